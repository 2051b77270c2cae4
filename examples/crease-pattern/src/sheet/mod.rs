//! A plane graph seen as a sheet of paper: its boundary, its sides and its interior.

mod faces;
mod outline;
mod runs;

use std::collections::HashMap;

pub(crate) use faces::Faces;
pub(crate) use runs::{Role, Run};

use crate::graph::{Assignment, Dart, Edge, Graph, Spoke, VertexId, unordered};
use crate::report::Problem;
use crate::vector::{Bounds, Point};
use crate::winding::Winding;

/// Points closer than this share of the sheet's width coincide, unless the tolerance is smaller.
pub(crate) const COINCIDENT: f64 = 1e-5;

/// Edges that turn by more than this, in radians, make a corner however short they are.
const LARGEST_STRAIGHT_TURN: f64 = 1e-2;

#[derive(Clone, Debug)]
pub(crate) struct Sheet {
    /// Every step around the paper is a boundary edge here, whether or not the file has it.
    pub graph: Graph,
    pub stars: Vec<Vec<Spoke>>,
    /// Around the paper, which auxiliary lines may leave.
    pub bounds: Bounds,
    /// The distance within which points were taken to coincide.
    pub reach: f64,
    /// How far a straight line may be drawn from straight, as a share of the width.
    slack: f64,
    /// The boundary edges that have paper on both sides, and are not cuts.
    pub strays: Vec<usize>,
    /// The creases that have no paper on either side.
    off_paper: Vec<usize>,
    /// How many of the edges, from the first, were drawn.
    pub drawn_edges: usize,
    /// Whether any of the boundary had to be inferred.
    pub inferred_boundary: bool,
}

impl Sheet {
    /// `None` if the graph encloses no area.
    pub fn new(mut graph: Graph, reach: f64, slack: f64) -> Option<Self> {
        let drawn_edges = graph.edges.len();
        let missing =
            outline::missing_boundary(&graph, reach.max(slack * graph.paper_bounds().width()))?;
        if !missing.is_empty() {
            let existing: HashMap<[VertexId; 2], usize> = graph
                .edges
                .iter()
                .enumerate()
                .map(|(i, edge)| (unordered(edge.ends), i))
                .collect();
            for &ends in &missing {
                match existing.get(&unordered(ends)) {
                    Some(edge) => graph.edges[*edge].assignment = Assignment::Boundary,
                    None => graph.edges.push(Edge {
                        ends,
                        assignment: Assignment::Boundary,
                        source: None,
                    }),
                }
            }
        }
        let faces = Faces::new(&graph, &folded_stars(&graph));
        let (mut strays, mut off_paper) = (Vec::new(), Vec::new());
        for (index, Edge { assignment, .. }) in graph.edges.iter_mut().enumerate() {
            match (*assignment, faces.paper_sides(index)) {
                (Assignment::Boundary, 2) => strays.push(index),
                (Assignment::Cut, 0 | 1) => *assignment = Assignment::Boundary,
                (kind, 0) if kind.is_crease() => off_paper.push(index),
                _ => {}
            }
        }
        let bounds: Bounds = graph.paper_bounds();
        Some(Self {
            stars: graph.stars(),
            slack: slack.max(reach / bounds.width()),
            bounds,
            graph,
            reach,
            strays,
            off_paper,
            drawn_edges,
            inferred_boundary: !missing.is_empty(),
        })
    }

    /// Whether creases lie along the outside or beyond it.
    pub fn is_ill_bounded(&self) -> bool {
        self.inferred_boundary || !self.off_paper.is_empty()
    }

    /// Marks the ends of the lines that cannot be where they are drawn.
    pub fn blame_misplaced_lines(&self, problems: &mut [Option<Problem>]) {
        for (edges, problem) in [
            (&self.strays, Problem::StrayBoundary),
            (&self.off_paper, Problem::OffPaper),
        ] {
            for end in edges.iter().flat_map(|edge| self.graph.edges[*edge].ends) {
                problems[end].get_or_insert(problem);
            }
        }
    }

    pub fn vertices(&self) -> std::ops::Range<VertexId> {
        0..self.stars.len()
    }

    pub fn width(&self) -> f64 {
        self.bounds.width()
    }

    /// The vertices around each face of the paper. No drawn edges may cross.
    pub fn outlines(&self, winding: Winding) -> Vec<Vec<VertexId>> {
        // Auxiliary lines may still cross the edges that were added to the boundary.
        let stars: Vec<Vec<Spoke>> = match self.graph.edges.len() > self.drawn_edges {
            true => folded_stars(&self.graph),
            false => self.stars.clone(),
        };
        let start = |dart: &Dart| self.graph.start_of(*dart);
        let outline = |rings: &[Vec<Dart>]| {
            winding.applied_to(&rings[0].iter().map(start).collect::<Vec<VertexId>>())
        };
        Faces::new(&self.graph, &stars)
            .of_paper()
            .map(outline)
            .collect()
    }

    /// The creases at a vertex, anticlockwise.
    pub fn creases(&self, vertex: VertexId) -> impl Iterator<Item = &Spoke> {
        self.stars[vertex]
            .iter()
            .filter(|spoke| spoke.assignment.is_crease())
    }

    pub fn boundary(&self, vertex: VertexId) -> impl Iterator<Item = &Spoke> {
        self.stars[vertex]
            .iter()
            .filter(|spoke| spoke.assignment.is_boundary())
    }

    /// Whether creases meet here with paper all around, so that the local conditions apply.
    pub fn is_interior(&self, vertex: VertexId) -> bool {
        self.boundary(vertex).next().is_none() && self.creases(vertex).next().is_some()
    }

    /// Whether a crease or a side ends or turns here. Other vertices serve only auxiliary lines.
    pub fn is_essential(&self, vertex: VertexId) -> bool {
        let mut folded = self.stars[vertex]
            .iter()
            .filter(|spoke| spoke.assignment != Assignment::Flat);
        match [folded.next(), folded.next(), folded.next()] {
            [None, ..] => false,
            [Some(a), Some(b), None] => {
                a.assignment != b.assignment || !self.is_straight([a.to, vertex, b.to], self.slack)
            }
            _ => true,
        }
    }

    /// How far, in radians, the sum of every second drawn angle is from a half turn. `None` if
    /// an odd number of creases meet.
    pub fn kawasaki_error(&self, vertex: VertexId) -> Option<f64> {
        let angle = |spoke: &Spoke| self.graph.offset(vertex, spoke.to).angle();
        let angles: Vec<f64> = self.creases(vertex).map(angle).collect();
        let (pairs, []) = angles.as_chunks() else {
            return None;
        };
        let sum: f64 = pairs.iter().map(|[first, second]| second - first).sum();
        Some((sum - std::f64::consts::PI).abs())
    }

    /// Whether the middle vertex is drawn between the others, to within `slack` of the width.
    fn is_straight(&self, [from, via, to]: [VertexId; 3], slack: f64) -> bool {
        let [start, middle, end] = [from, via, to].map(|vertex| self.graph.vertices[vertex]);
        let turn: Point = end.minus(&middle).turned_back_by(&middle.minus(&start));
        turn.angle().abs() <= LARGEST_STRAIGHT_TURN
            && middle.distance_to_segment(&start, &end) <= slack * self.width()
    }
}

/// The creases and the boundary around each vertex.
fn folded_stars(graph: &Graph) -> Vec<Vec<Spoke>> {
    let mut stars: Vec<Vec<Spoke>> = graph.stars();
    for star in &mut stars {
        star.retain(|spoke| spoke.assignment != Assignment::Flat);
    }
    stars
}
