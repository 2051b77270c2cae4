//! An exact pattern as editors and the folding need it: a plane graph with faces, in which the
//! paper is opened along each cut.

mod layout;

pub(crate) use layout::Layout;

use crate::graph::{Assignment, Dart, Edge, Graph, Spoke, VertexId};
use crate::number::Exact;
use crate::sheet::Faces;

pub(crate) struct Mesh {
    pub layout: Layout,
    /// Each face of the paper: its outline, anticlockwise, and then the rings within it.
    pub faces: Vec<Vec<Vec<VertexId>>>,
    /// For each edge, the faces of the paper on its left and on its right.
    pub sides: Vec<[Option<usize>; 2]>,
}

impl Mesh {
    /// The layout's edges must meet only at their ends.
    pub fn new(layout: Layout) -> Self {
        let Layout {
            graph,
            mut points,
            arithmetic,
        } = layout;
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
        let ring = |darts: &Vec<Dart>| darts.iter().map(|dart| corners[*dart]).collect();
        Self {
            layout: Layout::new(points, edges, arithmetic),
            faces: (faces.of_paper())
                .map(|rings| rings.iter().map(ring).collect())
                .collect(),
            sides,
        }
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
