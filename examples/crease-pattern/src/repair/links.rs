//! Adds auxiliary edges where a hole, a cut or a vertex needs a link to the rest of the pattern.
//!
//! A FOLD face is one ring of vertices. Where a hole floats in a face, that ring runs in along the
//! link, around the hole and out again, so the paper has as many faces as before.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::graph::{Assignment, Edge, Graph, VertexId};
use crate::mesh::Layout;
use crate::number::Exact;
use crate::read::crossing;
use crate::report::place;
use crate::sheet::Faces;
use crate::vector::{Bounds, BoxTree, Point};
use crate::write::WriteError;

/// Adds the links, and counts them. The `clashes` are vertices that must stay in the middle of a
/// straight crease.
pub(super) fn add_links(
    plane: &mut Layout,
    clashes: &[VertexId],
    clearance: f64,
) -> Result<usize, WriteError> {
    let mut sight = Sight::new(&plane.graph, clearance);
    let before: usize = sight.walls.len();
    for &vertex in clashes {
        let target: Option<VertexId> = sight.nearest(plane.graph.vertices[vertex], |_| true);
        sight.link(&mut plane.graph, vertex, target)?;
    }
    for cut in lone_cuts(&plane.graph) {
        let ends: [Point; 2] = sight.walls[cut];
        let middle: VertexId = halve(plane, cut);
        let from: Point = plane.graph.vertices[middle];
        // A cut that floats is linked as a hole is, which adds no face.
        let target: Option<VertexId> = sight
            .nearest(from, |to| ends.iter().all(|end| is_left_of(to, *end)))
            .or_else(|| sight.nearest(from, |to| !ends.contains(&to)));
        sight.link(&mut plane.graph, middle, target)?;
    }
    sight.link_floating_parts(&mut plane.graph)?;
    Ok(sight.walls.len() - before)
}

/// The cuts that meet no other edge of the paper. The two sides of such a cut would be one edge
/// listed twice, unless one of them gets a vertex.
fn lone_cuts(graph: &Graph) -> Vec<usize> {
    let mut sides_at: Vec<usize> = vec![0; graph.vertices.len()];
    let sides =
        || (graph.edges.iter().enumerate()).filter(|(_, edge)| edge.assignment.is_boundary());
    sides()
        .flat_map(|(_, edge)| edge.ends)
        .for_each(|end| sides_at[end] += 1);
    let lone = sides().filter(|(_, edge)| edge.ends.map(|end| sides_at[end]) == [1, 1]);
    lone.map(|(index, _)| index).collect()
}

/// Or straight below.
fn is_left_of(point: Point, other: Point) -> bool {
    [point.x, point.y] < [other.x, other.y]
}

/// Gives an edge a vertex in its middle.
fn halve(plane: &mut Layout, edge: usize) -> VertexId {
    let whole: Edge = plane.graph.edges[edge];
    let [start, end] = whole.ends.map(|end| &plane.points[end]);
    let middle: Exact = (start.plus(end)).map(|sum| sum.clone() / &plane.arithmetic.integer(2));
    let vertex: VertexId = plane.points.len();
    plane.graph.vertices.push(middle.rounded());
    plane.points.push(middle);
    plane.graph.edges[edge].ends[1] = vertex;
    plane.graph.edges.push(Edge {
        ends: [vertex, whole.ends[1]],
        ..whole
    });
    vertex
}

/// Tells which vertices can be seen from where.
pub(crate) struct Sight {
    vertices: RTree<GeomWithData<[f64; 2], VertexId>>,
    walls: Vec<[Point; 2]>,
    boxes: BoxTree,
    clearance: f64,
}

impl Sight {
    pub fn new(graph: &Graph, clearance: f64) -> Self {
        let entry = |vertex: VertexId| {
            let Point { x, y } = graph.vertices[vertex];
            GeomWithData::new([x, y], vertex)
        };
        Self {
            vertices: RTree::bulk_load(graph.vertices_in_use().into_iter().map(entry).collect()),
            walls: graph.segments().collect(),
            boxes: graph.edge_tree(0..graph.edges.len(), 0.0),
            clearance,
        }
    }

    /// Leaves each face of the paper with one ring. Each link leads to a part that reaches further
    /// left, so the links form no ring, and end at an outline.
    pub fn link_floating_parts(&mut self, graph: &mut Graph) -> Result<(), WriteError> {
        let faces = Faces::new(graph, &graph.stars());
        for ring in faces.of_paper().flat_map(|rings| &rings[1..]) {
            let leftmost: VertexId = graph.start_of(ring[0]);
            let from: Point = graph.vertices[leftmost];
            let target: Option<VertexId> = self.nearest(from, |to| is_left_of(to, from));
            self.link(graph, leftmost, target)?;
        }
        Ok(())
    }

    /// Adds an auxiliary edge, which then blocks the view.
    fn link(
        &mut self,
        graph: &mut Graph,
        from: VertexId,
        to: Option<VertexId>,
    ) -> Result<(), WriteError> {
        let Point { x, y } = graph.vertices[from];
        let hemmed_in = || format!("no auxiliary edge can reach {}", place([x, y]));
        let ends: [VertexId; 2] = [from, to.ok_or_else(|| WriteError::Tangled(hemmed_in()))?];
        let wall: [Point; 2] = ends.map(|end| graph.vertices[end]);
        let extent = Rectangle::from_corners([x, y], [wall[1].x, wall[1].y]);
        self.vertices.insert(GeomWithData::new([x, y], from));
        self.boxes
            .insert(GeomWithData::new(extent, self.walls.len()));
        self.walls.push(wall);
        graph.edges.push(Edge {
            ends,
            assignment: Assignment::Flat,
            source: None,
        });
        Ok(())
    }

    /// The nearest of the wanted vertices that are in sight.
    fn nearest(&self, from: Point, is_wanted: impl Fn(Point) -> bool) -> Option<VertexId> {
        let is_found = |[x, y]: [f64; 2]| {
            let to = Point::new(x, y);
            to != from && is_wanted(to) && self.is_clear([from, to])
        };
        let mut near = self.vertices.nearest_neighbor_iter(&[from.x, from.y]);
        Some(near.find(|vertex| is_found(*vertex.geom()))?.data)
    }

    /// The clearance is far above the rounding of the points, so a link that is clear in floats
    /// is clear of the exact edges too.
    fn is_clear(&self, link: [Point; 2]) -> bool {
        let Bounds { min, max } = Bounds::around(&link);
        let area = AABB::from_corners(
            [min.x - self.clearance, min.y - self.clearance],
            [max.x + self.clearance, max.y + self.clearance],
        );
        let touches = |point: &Point, [start, end]: &[Point; 2]| {
            point.distance_to_segment(start, end) <= self.clearance
        };
        let blocks = |wall: [Point; 2]| {
            wall.iter().all(|end| link.contains(end))
                || wall
                    .iter()
                    .any(|end| !link.contains(end) && touches(end, &link))
                || !link.iter().any(|end| touches(end, &wall)) && crossing(link, wall).is_some()
        };
        let mut near = self.boxes.locate_in_envelope_intersecting(&area);
        !near.any(|wall| blocks(self.walls[wall.data]))
    }
}
