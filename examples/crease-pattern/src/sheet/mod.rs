//! A plane graph seen as a sheet of paper: its boundary, its sides and its interior.

mod outline;
mod runs;

use std::collections::HashMap;

pub(crate) use runs::{Role, Run};

use crate::graph::{Assignment, Edge, Graph, Spoke, VertexId, unordered};
use crate::vector::{Bounds, Point};

/// Points closer than this share of the sheet's width count as coinciding.
pub(crate) const COINCIDENT: f64 = 1e-5;

/// Edges that turn by more than this, in radians, make a corner however short they are.
const LARGEST_STRAIGHT_TURN: f64 = 1e-2;

#[derive(Clone, Debug)]
pub(crate) struct Sheet {
    /// Every step around the paper is a boundary edge here, whether or not the file has it.
    pub graph: Graph,
    pub stars: Vec<Vec<Spoke>>,
    pub bounds: Bounds,
    /// How many of the edges, from the first, were drawn.
    pub drawn_edges: usize,
    /// Whether any of the boundary had to be inferred.
    pub inferred_boundary: bool,
}

impl Sheet {
    /// `None` if the graph encloses no area.
    pub fn new(mut graph: Graph) -> Option<Self> {
        let bounds: Bounds = Bounds::around(&graph.vertices);
        let drawn_edges: usize = graph.edges.len();
        let missing: Vec<[VertexId; 2]> =
            outline::missing_boundary(&graph, COINCIDENT * bounds.width())?;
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
                    }),
                }
            }
        }
        Some(Self {
            stars: graph.stars(),
            graph,
            bounds,
            drawn_edges,
            inferred_boundary: !missing.is_empty(),
        })
    }

    pub fn vertices(&self) -> std::ops::Range<VertexId> {
        0..self.stars.len()
    }

    pub fn width(&self) -> f64 {
        self.bounds.width()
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
            .filter(|spoke| spoke.assignment == Assignment::Boundary)
    }

    /// Whether creases meet here with paper all around, so that the local conditions apply.
    pub fn is_interior(&self, vertex: VertexId) -> bool {
        self.boundary(vertex).next().is_none() && self.creases(vertex).next().is_some()
    }

    /// Whether the middle vertex is drawn between the others, to within `slack` of the width.
    fn is_straight(&self, [from, via, to]: [VertexId; 3], slack: f64) -> bool {
        let [start, middle, end] = [from, via, to].map(|vertex| self.graph.vertices[vertex]);
        let turn: Point = end.minus(&middle).turned_back_by(&middle.minus(&start));
        turn.angle().abs() <= LARGEST_STRAIGHT_TURN
            && middle.distance_to_segment(&start, &end) <= slack * self.width()
    }
}
