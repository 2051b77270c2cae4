//! An exact pattern as editors and the folding need it: a plane graph with faces.
//!
//! A FOLD file may run auxiliary lines across creases, or list an edge twice, and its sheet keeps
//! that numbering. Here every edge is split where it is met, and the paper is opened along each cut.

use crate::field::Arithmetic;
use crate::graph::{Assignment, Edge, Graph, Spoke, VertexId};
use crate::number::Exact;
use crate::read::{Plane, Step, planarize};
use crate::sheet::{Faces, Sheet};
use crate::write::WriteError;

/// The share of the sheet's reach within which points still coincide, now that they have moved.
const NARROWING: f64 = 0.25;

pub(crate) struct Mesh {
    /// Its vertices are the nearest floats to the points.
    pub graph: Graph,
    pub points: Vec<Exact>,
    pub arithmetic: Arithmetic,
    /// Each face of the paper: its outline, anticlockwise, and then the rings within it.
    pub faces: Vec<Vec<Vec<VertexId>>>,
    /// For each edge, the faces of the paper on its left and on its right.
    pub sides: Vec<[Option<usize>; 2]>,
}

impl Mesh {
    pub fn new(
        sheet: &Sheet,
        points: &[Exact],
        arithmetic: Arithmetic,
    ) -> Result<Self, WriteError> {
        let (graph, mut points) = plane(sheet, points)?;
        let stars = graph.stars();
        let faces = Faces::new(&graph, &stars);
        let corners = corners(&graph, &stars, &faces, &mut points);

        let mut numbers = 0..;
        let number: Vec<Option<usize>> = (faces.is_paper.iter())
            .map(|is_paper| is_paper.then(|| numbers.next()).flatten())
            .collect();
        let (mut edges, mut sides) = (Vec::new(), Vec::new());
        for (index, edge) in graph.edges.iter().enumerate() {
            let (forth, back) = (2 * index, 2 * index + 1);
            let [left, right] = [forth, back].map(|dart| number[faces.left[dart]]);
            let on_left = [forth, faces.next[forth]].map(|dart| corners[dart]);
            let on_right = [faces.next[back], back].map(|dart| corners[dart]);
            let copies = match (left, right) {
                (Some(_), Some(_)) if edge.assignment.is_boundary() => {
                    vec![(on_left, [left, None]), (on_right, [None, right])]
                }
                (Some(_), _) => vec![(on_left, [left, right])],
                (None, _) => vec![(on_right, [left, right])],
            };
            for (ends, faces) in copies {
                edges.push(Edge {
                    ends,
                    assignment: edge.assignment.min(Assignment::Boundary),
                    ..*edge
                });
                sides.push(faces);
            }
        }
        let ring = |darts: &Vec<usize>| darts.iter().map(|dart| corners[*dart]).collect();
        let paper = faces
            .rings
            .iter()
            .zip(&faces.is_paper)
            .filter(|(_, is_paper)| **is_paper);
        Ok(Self {
            graph: Graph {
                vertices: points.iter().map(Exact::rounded).collect(),
                edges,
            },
            points,
            arithmetic,
            faces: paper
                .map(|(rings, _)| rings.iter().map(ring).collect())
                .collect(),
            sides,
        })
    }
}

/// Splits the edges in floats, and repeats each step exactly.
///
/// Afterwards no vertex is within reach of an edge that it does not end. The reach is far above
/// the rounding of the points, so the floats have the same faces as the exact graph.
fn plane(sheet: &Sheet, points: &[Exact]) -> Result<(Graph, Vec<Exact>), WriteError> {
    let rounded = Graph {
        vertices: points.iter().map(Exact::rounded).collect(),
        edges: sheet.graph.edges.clone(),
    };
    let Plane {
        graph,
        steps,
        merged,
    } = planarize(&rounded, NARROWING * sheet.reach)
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
        None => Ok((graph, placed)),
    }
}

/// The vertex at which each dart starts, as seen from its left. Where boundaries part the paper
/// around a vertex, each part gets a copy, since it may fold to a place of its own.
fn corners(
    graph: &Graph,
    stars: &[Vec<Spoke>],
    faces: &Faces,
    points: &mut Vec<Exact>,
) -> Vec<VertexId> {
    let mut corners: Vec<VertexId> = graph.edges.iter().flat_map(|edge| edge.ends).collect();
    for (vertex, star) in stars.iter().enumerate() {
        let Some(first) = star.iter().position(|spoke| spoke.assignment.is_boundary()) else {
            continue;
        };
        let around = star[first..].iter().chain(&star[..first]);
        let mut copy = vertex;
        for (index, spoke) in around
            .filter(|spoke| faces.has_paper_left_of(spoke.dart))
            .enumerate()
        {
            if index > 0 && spoke.assignment.is_boundary() {
                copy = points.len();
                points.push(points[vertex].clone());
            }
            corners[spoke.dart] = copy;
        }
    }
    corners
}
