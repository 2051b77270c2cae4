//! Edges between exact points.

use crate::field::Arithmetic;
use crate::graph::{Assignment, Edge, Graph, VertexId};
use crate::number::Exact;
use crate::read::{Plane, Step, planarize};
use crate::sheet::Sheet;
use crate::write::WriteError;

/// The share of the sheet's reach within which points still coincide, now that they have moved.
const NARROWING: f64 = 0.25;

#[derive(Clone)]
pub(crate) struct Layout {
    /// Its vertices are the nearest floats to the points.
    pub graph: Graph,
    pub points: Vec<Exact>,
    pub arithmetic: Arithmetic,
}

impl Layout {
    pub fn new(points: Vec<Exact>, edges: Vec<Edge>, arithmetic: Arithmetic) -> Self {
        Self {
            graph: Self::graph_of(&points, edges),
            points,
            arithmetic,
        }
    }

    /// The sheet with every edge split where it is met. A FOLD file may run auxiliary lines
    /// across creases, or list an edge twice, and its sheet keeps that numbering.
    ///
    /// An `Arrangement` would not do: the sheet does not record that an auxiliary line ends on a
    /// crease, so the exact end may just miss it. The edges are split in floats, which close such
    /// gaps, and each step is repeated exactly. Afterwards every vertex is clear of the edges that
    /// it does not end. The clearance is far above the rounding of the points, so the floats have
    /// the same faces as the exact graph.
    pub fn plane(
        sheet: &Sheet,
        points: &[Exact],
        arithmetic: Arithmetic,
    ) -> Result<Self, WriteError> {
        let rounded = Self::graph_of(points, sheet.graph.edges.clone());
        let Plane {
            graph,
            steps,
            merged,
        } = planarize(&rounded, Self::clearance(sheet))
            .map_err(|error| WriteError::Tangled(error.to_string()))?;
        let mut placed: Vec<Exact> = Vec::new();
        for (vertex, step) in steps {
            let line = |ends: [VertexId; 2]| ends.map(|end| &placed[end]);
            let point = match step {
                Step::Drawn(loose) => points[loose].clone(),
                Step::Crossing(first, second) => Exact::crossing(line(first), line(second)),
                Step::Foot(edge) => placed[vertex].foot_on(line(edge)),
            };
            match placed.get_mut(vertex) {
                Some(old) => *old = point,
                None => placed.push(point),
            }
        }
        // What was proved must stay as it is.
        let folded = sheet
            .graph
            .edges
            .iter()
            .filter(|edge| edge.assignment != Assignment::Flat);
        match folded
            .flat_map(|edge| edge.ends)
            .find(|end| placed[merged[*end]] != points[*end])
        {
            Some(vertex) => Err(WriteError::Tangled(format!(
                "vertex {vertex} is too close to another"
            ))),
            None => Ok(Self {
                graph,
                points: placed,
                arithmetic,
            }),
        }
    }

    pub fn clearance(sheet: &Sheet) -> f64 {
        NARROWING * sheet.reach
    }

    fn graph_of(points: &[Exact], edges: Vec<Edge>) -> Graph {
        Graph {
            vertices: points.iter().map(Exact::rounded).collect(),
            edges,
        }
    }

    /// Drops the vertices that have no edge, here and from the rings, and renumbers the rest.
    pub fn compact<'a>(&mut self, rings: impl IntoIterator<Item = &'a mut Vec<VertexId>>) {
        let used: Vec<VertexId> = self.graph.vertices_in_use();
        let number = |vertex: &VertexId| used.binary_search(vertex).ok();
        for ring in rings {
            *ring = ring.iter().filter_map(number).collect();
        }
        for end in self.graph.edges.iter_mut().flat_map(|edge| &mut edge.ends) {
            *end = number(end).expect("an end is in use");
        }
        self.graph.vertices = used.iter().map(|v| self.graph.vertices[*v]).collect();
        self.points = used.iter().map(|v| self.points[*v].clone()).collect();
    }
}
