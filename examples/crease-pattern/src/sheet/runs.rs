//! Straight runs of edges.

use super::Sheet;
use crate::graph::{Assignment, Spoke, VertexId};
use crate::vector::Point;

/// Edges of one role that continue each other in a straight line.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub role: Role,
    /// From one end to the other.
    pub vertices: Vec<VertexId>,
    pub edges: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Side,
    Crease,
    Flat,
}

impl Role {
    fn of(assignment: Assignment) -> Self {
        match assignment {
            Assignment::Boundary | Assignment::Cut => Self::Side,
            Assignment::Flat => Self::Flat,
            _ => Self::Crease,
        }
    }
}

impl Run {
    pub fn ends(&self) -> [VertexId; 2] {
        [self.vertices[0], self.vertices[self.edges.len()]]
    }
}

impl Sheet {
    /// The sides of the paper, each from a corner to the next.
    pub fn sides(&self) -> Vec<Run> {
        self.runs(Role::Side, self.slack)
    }

    /// Every edge of the role, in runs that are straight to within `slack` of the width.
    pub fn runs(&self, role: Role, slack: f64) -> Vec<Run> {
        let stars: Vec<Vec<Spoke>> = (self.stars.iter())
            .map(|star| {
                star.iter()
                    .copied()
                    .filter(|s| Role::of(s.assignment) == role)
                    .collect()
            })
            .collect();
        let mut taken: Vec<bool> = vec![false; self.graph.edges.len()];
        let mut runs: Vec<Run> = Vec::new();
        for (index, edge) in self.graph.edges.iter().enumerate() {
            if taken[index] || Role::of(edge.assignment) != role {
                continue;
            }
            taken[index] = true;
            let mut run: Run = Run {
                role,
                vertices: edge.ends.to_vec(),
                edges: vec![index],
            };
            for _each_end in 0..2 {
                while let [.., from, via] = run.vertices[..]
                    && let Some(next) = self.straight_on(from, via, &stars[via], slack)
                    && !std::mem::replace(&mut taken[next.edge], true)
                {
                    run.vertices.push(next.to);
                    run.edges.push(next.edge);
                }
                run.vertices.reverse();
                run.edges.reverse();
            }
            runs.push(run);
        }
        runs
    }

    /// The spoke of `via`'s sorted star that continues the step from `from`.
    fn straight_on(
        &self,
        from: VertexId,
        via: VertexId,
        star: &[Spoke],
        slack: f64,
    ) -> Option<Spoke> {
        let heading: f64 = self.graph.offset(from, via).angle();
        let after: usize = star.partition_point(|s| self.graph.offset(via, s.to).angle() < heading);
        let either_side = [after, after + star.len() - 1].map(|i| star[i % star.len()]);
        either_side
            .into_iter()
            .find(|spoke| self.is_straight([from, via, spoke.to], slack))
    }

    /// The axis, `[1, 0]` or `[0, 1]`, along which a run is drawn.
    pub fn axis_of(&self, run: &Run) -> Option<[i64; 2]> {
        let [start, end] = run.ends();
        let extent: Point = self.graph.offset(start, end).map(|value| value.abs());
        let level = |along: f64, across: f64| {
            across <= (self.slack * self.width()).min(super::LARGEST_STRAIGHT_TURN * along)
        };
        if level(extent.x, extent.y) {
            Some([1, 0])
        } else {
            level(extent.y, extent.x).then_some([0, 1])
        }
    }
}
