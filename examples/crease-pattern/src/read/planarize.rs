//! Turns loose segments into a plane graph: edges meet only at vertices that they share.

use std::collections::HashMap;

use indexmap::IndexMap;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::{ReadError, limits};
use crate::graph::{Assignment, Edge, Graph, VertexId, unordered};
use crate::vector::{Bounds, Point};

/// How many times edges are searched for places to split them. Real drawings take two or three.
const ROUNDS: usize = 16;

pub(super) struct Plane {
    pub graph: Graph,
    /// What each of the loose vertices has become.
    pub merged: Vec<VertexId>,
}

/// Merges vertices within `reach` of each other, and splits edges where they cross or touch.
pub(super) fn planarize(loose: &Graph, reach: f64) -> Result<Plane, ReadError> {
    let mut merger: Merger = Merger::new(loose.vertices[0], reach);
    let merged: Vec<VertexId> = loose
        .vertices
        .iter()
        .map(|point| merger.vertex_at(*point))
        .collect::<Result<_, _>>()?;
    let mut edges: Vec<Edge> = distinct(loose.edges.iter().map(|edge| Edge {
        ends: edge.ends.map(|end| merged[end]),
        ..*edge
    }))?;
    // Splitting an edge at a nearby vertex bends it a little, which can make it meet others.
    for round in 1.. {
        let stops: Vec<Vec<VertexId>> = stops_along(&edges, &mut merger)?;
        let Some(split) = stops.iter().find(|stops| stops.len() > 2) else {
            break;
        };
        if round == ROUNDS {
            let Point { x, y } = merger.vertices[split[1]];
            return Err(ReadError::at(
                format!("near ({x}, {y})"),
                "edges run too close together to tell where they meet",
            ));
        }
        edges = distinct(edges.iter().zip(&stops).flat_map(|(edge, stops)| {
            stops.windows(2).map(|pair| Edge {
                ends: [pair[0], pair[1]],
                ..*edge
            })
        }))?;
    }
    let graph: Graph = Graph {
        edges,
        vertices: merger.vertices,
    };
    Ok(Plane { graph, merged })
}

/// Drops edges of no length, and keeps one of each set that join the same two vertices.
fn distinct(edges: impl Iterator<Item = Edge>) -> Result<Vec<Edge>, ReadError> {
    let mut kept: IndexMap<[VertexId; 2], Edge> = IndexMap::new();
    for edge in edges.filter(|edge| edge.ends[0] != edge.ends[1]) {
        let first: &mut Edge = kept.entry(unordered(edge.ends)).or_insert(edge);
        first.assignment = match (first.assignment, edge.assignment) {
            (Assignment::Mountain, Assignment::Valley)
            | (Assignment::Valley, Assignment::Mountain) => Assignment::Unassigned,
            (one, other) => one.max(other),
        };
        limits::EDGES.check(kept.len())?;
    }
    Ok(kept.into_values().collect())
}

/// For each edge, the vertices on it from one end to the other.
fn stops_along(edges: &[Edge], merger: &mut Merger) -> Result<Vec<Vec<VertexId>>, ReadError> {
    type Boxed = GeomWithData<Rectangle<[f64; 2]>, usize>;
    let reach: f64 = merger.reach;
    let boxed = |(index, edge): (usize, &Edge)| {
        let Bounds { min, max } = Bounds::around(&edge.ends.map(|end| merger.vertices[end]));
        let corners: [[f64; 2]; 2] = [[min.x - reach, min.y - reach], [max.x, max.y]];
        Boxed::new(Rectangle::from_corners(corners[0], corners[1]), index)
    };
    let tree: RTree<Boxed> = RTree::bulk_load(edges.iter().enumerate().map(boxed).collect());

    let mut stops: Vec<Vec<VertexId>> = edges.iter().map(|edge| edge.ends.to_vec()).collect();
    let pairs = || {
        tree.intersection_candidates_with_other_tree(&tree)
            .filter(|(a, b)| a.data < b.data)
    };
    limits::CLOSE_PAIRS.check(pairs().take(limits::CLOSE_PAIRS.most + 1).count())?;
    for (a, b) in pairs() {
        let mut touching: bool = false;
        for (this, other) in [(a.data, b.data), (b.data, a.data)] {
            for end in edges[other].ends {
                if edges[this].ends.contains(&end) {
                    touching = true;
                } else if merger.lies_on(end, &edges[this]) {
                    touching = true;
                    add_stop(&mut stops[this], end);
                }
            }
        }
        let ends = |index: usize| edges[index].ends.map(|end| merger.vertices[end]);
        if !touching && let Some(point) = crossing(ends(a.data), ends(b.data)) {
            let vertex: VertexId = merger.vertex_at(point)?;
            add_stop(&mut stops[a.data], vertex);
            add_stop(&mut stops[b.data], vertex);
        }
    }
    for (edge, stops) in edges.iter().zip(&mut stops) {
        let [start, end] = edge.ends.map(|end| merger.vertices[end]);
        let progress =
            |stop: &VertexId| merger.vertices[*stop].minus(&start).dot(&end.minus(&start));
        stops.sort_by(|a, b| progress(a).total_cmp(&progress(b)).then(a.cmp(b)));
        stops.dedup();
    }
    Ok(stops)
}

/// Many edges can report the same stop, so repeats go before the list is allowed to grow.
fn add_stop(stops: &mut Vec<VertexId>, stop: VertexId) {
    if stops.len() == stops.capacity() {
        stops.sort_unstable();
        stops.dedup();
        stops.reserve(stops.len());
    }
    stops.push(stop);
}

fn crossing([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Option<Point> {
    let (first, second, gap): (Point, Point, Point) = (b.minus(&a), d.minus(&c), c.minus(&a));
    let along_first: f64 = gap.cross(&second) / first.cross(&second);
    let along_second: f64 = gap.cross(&first) / first.cross(&second);
    let inside = |share: f64| 0.0 < share && share < 1.0;
    (inside(along_first) && inside(along_second)).then(|| a.plus(&first.scaled(&along_first)))
}

/// Gives nearby points one vertex, placed at the first of them.
struct Merger {
    vertices: Vec<Point>,
    /// Cells are `reach` wide, so a match is in the same cell or one of the eight around it.
    cells: HashMap<[i64; 2], Vec<VertexId>>,
    origin: Point,
    reach: f64,
}

impl Merger {
    fn new(origin: Point, reach: f64) -> Self {
        Self {
            vertices: Vec::new(),
            cells: HashMap::new(),
            origin,
            reach,
        }
    }

    fn vertex_at(&mut self, point: Point) -> Result<VertexId, ReadError> {
        let cell = point
            .minus(&self.origin)
            .map(|value| (value / self.reach).floor() as i64);
        let around = [0, -1, 1]
            .into_iter()
            .flat_map(|i| [0, -1, 1].map(|j| [cell.x + i, cell.y + j]));
        let near: Option<&VertexId> = around
            .filter_map(|cell| self.cells.get(&cell))
            .flatten()
            .find(|vertex| self.vertices[**vertex].distance(&point) <= self.reach);
        if let Some(vertex) = near {
            return Ok(*vertex);
        }
        let vertex: VertexId = self.vertices.len();
        limits::VERTICES.check(vertex + 1)?;
        self.cells.entry([cell.x, cell.y]).or_default().push(vertex);
        self.vertices.push(point);
        Ok(vertex)
    }

    fn lies_on(&self, vertex: VertexId, edge: &Edge) -> bool {
        let [start, end] = edge.ends.map(|end| self.vertices[end]);
        self.vertices[vertex].distance_to_segment(&start, &end) <= self.reach
    }
}
