//! Folds an exact pattern flat, by reflecting its faces across its creases.

mod overlaps;
mod shape;

use std::collections::VecDeque;

use crate::graph::{Edge, VertexId};
use crate::mesh::Mesh;
use crate::number::Exact;
use crate::vector::Point;

pub(crate) use overlaps::overlaps;

/// A vertex lands in two places.
pub(crate) struct Tear {
    /// Where it is in the pattern.
    pub position: Point,
    /// The distance between the places. Infinite if a face would lie both ways up.
    pub gap: f64,
}

/// Where the paper lies once it is folded.
pub(crate) struct Landing {
    /// `None` for a vertex that is not on the paper.
    pub points: Vec<Option<Exact>>,
    /// Whether each face is turned over.
    pub flipped: Vec<bool>,
}

/// `z ↦ turn·z + shift` on complex numbers, with `z` conjugated first if `flipped`.
#[derive(Clone)]
struct Motion {
    turn: Exact,
    shift: Exact,
    flipped: bool,
}

impl Motion {
    fn turned(&self, vector: &Exact) -> Exact {
        match self.flipped {
            true => self.turn.turned_back_by(vector),
            false => self.turn.turned_by(vector),
        }
    }

    fn apply(&self, point: &Exact) -> Exact {
        self.turned(point).plus(&self.shift)
    }

    /// The motion of the face beyond a crease: reflect in the crease, and then move as this.
    fn beyond(&self, [start, end]: [&Exact; 2]) -> Self {
        let along = end.minus(start);
        let scale = along
            .dot(&along)
            .checked_recip()
            .expect("no edge has collapsed");
        let mut motion = Self {
            turn: self.turned(&along.turned_by(&along).scaled(&scale)),
            shift: self.apply(start),
            flipped: !self.flipped,
        };
        motion.shift = motion.shift.minus(&motion.turned(start));
        motion
    }
}

/// Folds the mesh, and proves that each face lands in one place whichever way it is reached.
///
/// Two motions that agree at both ends of an edge differ by the reflection in it, or by nothing.
/// So it is enough that each vertex has one place, and that just the creases turn the paper over.
pub(crate) fn fold(mesh: &Mesh) -> Result<Landing, Tear> {
    let motions = motions(mesh);
    let tear = |vertex: VertexId, gap| Tear {
        position: mesh.layout.graph.vertices[vertex],
        gap,
    };
    let mut points: Vec<Option<Exact>> = vec![None; mesh.layout.points.len()];
    for (rings, motion) in mesh.faces.iter().zip(&motions) {
        for &vertex in rings.iter().flatten() {
            let place = motion.apply(&mesh.layout.points[vertex]);
            let first = points[vertex].get_or_insert_with(|| place.clone());
            if *first != place {
                return Err(tear(vertex, first.minus(&place).rounded().length()));
            }
        }
    }
    let flipped: Vec<bool> = motions.iter().map(|motion| motion.flipped).collect();
    match hinges(mesh)
        .find(|(edge, [a, b])| edge.assignment.is_crease() == (flipped[*a] == flipped[*b]))
    {
        Some((edge, _)) => Err(tear(edge.ends[0], f64::INFINITY)),
        None => Ok(Landing { points, flipped }),
    }
}

/// The edges that have paper on both sides, with those faces.
fn hinges(mesh: &Mesh) -> impl Iterator<Item = (&Edge, [usize; 2])> {
    let edges = mesh.layout.graph.edges.iter().zip(&mesh.sides);
    edges.filter_map(|(edge, [left, right])| Some((edge, [(*left)?, (*right)?])))
}

/// Each face's motion along the shortest way to it. The first face of each piece stays put.
fn motions(mesh: &Mesh) -> Vec<Motion> {
    let mut neighbours = vec![Vec::new(); mesh.faces.len()];
    for (edge, [left, right]) in hinges(mesh) {
        neighbours[left].push((edge, right));
        neighbours[right].push((edge, left));
    }
    let rest = Motion {
        turn: mesh.layout.arithmetic.vector([1, 0]),
        shift: mesh.layout.arithmetic.vector([0, 0]),
        flipped: false,
    };
    let mut motions = vec![rest; mesh.faces.len()];
    let mut reached = vec![false; mesh.faces.len()];
    for seed in 0..mesh.faces.len() {
        let mut pending = VecDeque::new();
        pending.extend((!std::mem::replace(&mut reached[seed], true)).then_some(seed));
        while let Some(face) = pending.pop_front() {
            for &(edge, other) in &neighbours[face] {
                if !std::mem::replace(&mut reached[other], true) {
                    motions[other] = match edge.assignment.is_crease() {
                        true => motions[face].beyond(edge.ends.map(|end| &mesh.layout.points[end])),
                        false => motions[face].clone(),
                    };
                    pending.push_back(other);
                }
            }
        }
    }
    motions
}
