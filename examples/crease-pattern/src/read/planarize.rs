//! Turns loose segments into a plane graph: edges meet only at vertices that they share.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::{ReadError, limits};
use crate::graph::{Assignment, Edge, Graph, VertexId, unordered};
use crate::vector::{Point, Vector};

/// How many times edges are searched for places to split them. Real drawings take two or three.
const ROUNDS: usize = 16;

/// How surely a point is where it was meant to be. Points are merged at the surest of them.
type Support = usize;

/// That of a point that only auxiliary lines have.
const AUXILIARY: Support = 0;
/// That of a point where two creases or sides meet. A point with less moves onto an edge that it
/// touches, and does not bend it.
const FIRM: Support = 2;

pub(crate) struct Plane {
    pub graph: Graph,
    /// What each of the loose vertices has become.
    pub merged: Vec<VertexId>,
    /// How the vertices got their places, in order.
    pub steps: Vec<(VertexId, Step)>,
}

/// A way to place a vertex. An edge is given by its ends, as they are at that step.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    /// Where this loose vertex is.
    Drawn(VertexId),
    Crossing([VertexId; 2], [VertexId; 2]),
    /// Moved to the nearest point of this edge.
    Foot([VertexId; 2]),
}

/// Merges vertices within `reach` of each other, and splits edges where they cross or touch.
///
/// An auxiliary line gives way to a crease or a boundary, and never bends or shifts one.
pub(crate) fn planarize(loose: &Graph, reach: f64) -> Result<Plane, ReadError> {
    let mut support: Vec<Support> = vec![AUXILIARY; loose.vertices.len()];
    for vertex in loose.without_auxiliary().vertices_in_use() {
        support[vertex] = FIRM;
    }
    planarize_by(loose, &support, reach)
}

/// As [`planarize`], for a drawing in which some ends have slipped. Each gives way to a point at
/// which more ends agree, to within `agreement`.
pub(super) fn close_gaps(loose: &Graph, agreement: f64, reach: f64) -> Result<Plane, ReadError> {
    let mut support: Vec<Support> = vec![AUXILIARY; loose.vertices.len()];
    let spots: Vec<VertexId> = Merger::new(loose.vertices[0], agreement).merge(loose, &support)?;
    for end in (loose.without_auxiliary().edges.iter()).flat_map(|edge| edge.ends) {
        support[spots[end]] += 1;
    }
    let support: Vec<Support> = spots.iter().map(|spot| support[*spot]).collect();
    planarize_by(loose, &support, reach)
}

fn planarize_by(loose: &Graph, support: &[Support], reach: f64) -> Result<Plane, ReadError> {
    let mut merger: Merger = Merger::new(loose.vertices[0], reach);
    let merged: Vec<VertexId> = merger.merge(loose, support)?;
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
    Ok(Plane {
        graph,
        merged,
        steps: merger.steps,
    })
}

/// Drops edges of no length, and keeps one of each set that join the same two vertices.
fn distinct(edges: impl Iterator<Item = Edge>) -> Result<Vec<Edge>, ReadError> {
    let mut kept: IndexMap<[VertexId; 2], Edge> = IndexMap::new();
    for edge in edges.filter(|edge| edge.ends[0] != edge.ends[1]) {
        let overlay = |first: &mut Edge| {
            if edge.assignment > first.assignment {
                first.source = edge.source;
            }
            first.assignment = first.assignment.over(edge.assignment);
        };
        kept.entry(unordered(edge.ends))
            .and_modify(overlay)
            .or_insert(edge);
        limits::EDGES.check(kept.len())?;
    }
    Ok(kept.into_values().collect())
}

/// For each edge, the vertices on it from one end to the other.
fn stops_along(edges: &[Edge], merger: &mut Merger) -> Result<Vec<Vec<VertexId>>, ReadError> {
    let graph = Graph {
        vertices: merger.vertices.clone(),
        edges: edges.to_vec(),
    };
    let tree = graph.edge_tree(0..edges.len(), merger.reach);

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
                    merger.settle_on(end, &edges[this]);
                    add_stop(&mut stops[this], end);
                }
            }
        }
        let ends = |index: usize| edges[index].ends.map(|end| merger.vertices[end]);
        if !touching && let Some(point) = crossing(ends(a.data), ends(b.data)) {
            let [first, second] = [a.data, b.data].map(|index| edges[index]);
            let support: Support = match first.assignment.max(second.assignment) {
                Assignment::Flat => AUXILIARY,
                _ => FIRM,
            };
            let vertex =
                merger.vertex_at(point, Step::Crossing(first.ends, second.ends), support)?;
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

/// Where two segments cross, other than at an end.
pub(crate) fn crossing([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Option<Point> {
    let (first, second, gap): (Point, Point, Point) = (b.minus(&a), d.minus(&c), c.minus(&a));
    let along_first: f64 = gap.cross(&second) / first.cross(&second);
    let along_second: f64 = gap.cross(&first) / first.cross(&second);
    let inside = |share: f64| 0.0 < share && share < 1.0;
    (inside(along_first) && inside(along_second)).then(|| a.plus(&first.scaled(&along_first)))
}

/// Gives nearby points one vertex, placed at the first of those with the most support.
struct Merger {
    vertices: Vec<Point>,
    support: Vec<Support>,
    steps: Vec<(VertexId, Step)>,
    /// Cells are `reach` wide, so a match is in the same cell or one of the eight around it.
    cells: HashMap<[i64; 2], Vec<VertexId>>,
    origin: Point,
    reach: f64,
}

impl Merger {
    fn new(origin: Point, reach: f64) -> Self {
        Self {
            vertices: Vec::new(),
            support: Vec::new(),
            steps: Vec::new(),
            cells: HashMap::new(),
            origin,
            reach,
        }
    }

    /// The vertex for each of the loose ones.
    fn merge(&mut self, loose: &Graph, support: &[Support]) -> Result<Vec<VertexId>, ReadError> {
        (loose.vertices.iter().enumerate())
            .map(|(vertex, point)| self.vertex_at(*point, Step::Drawn(vertex), support[vertex]))
            .collect()
    }

    fn cell(&self, point: Point) -> Vector<i64> {
        point
            .minus(&self.origin)
            .map(|value| (value / self.reach).floor() as i64)
    }

    fn vertex_at(
        &mut self,
        point: Point,
        step: Step,
        support: Support,
    ) -> Result<VertexId, ReadError> {
        let cell = self.cell(point);
        let around = [0, -1, 1]
            .into_iter()
            .flat_map(|i| [0, -1, 1].map(|j| [cell.x.saturating_add(i), cell.y.saturating_add(j)]));
        let near: Option<&VertexId> = around
            .filter_map(|cell| self.cells.get(&cell))
            .flatten()
            .find(|vertex| self.vertices[**vertex].distance(&point) <= self.reach);
        let vertex = near.copied().unwrap_or(self.vertices.len());
        if near.is_none() {
            limits::VERTICES.check(vertex + 1)?;
            self.vertices.push(point);
            self.support.push(support);
        } else if self.support[vertex] >= support {
            return Ok(vertex);
        }
        self.place(vertex, point, step, support);
        Ok(vertex)
    }

    fn place(&mut self, vertex: VertexId, point: Point, step: Step, support: Support) {
        let Vector { x, y } = self.cell(point);
        self.cells.entry([x, y]).or_default().push(vertex);
        (self.vertices[vertex], self.support[vertex]) = (point, support);
        self.steps.push((vertex, step));
    }

    /// Moves a vertex that is not firm onto the crease or boundary that it touches.
    fn settle_on(&mut self, vertex: VertexId, edge: &Edge) {
        if self.support[vertex] < FIRM && edge.assignment != Assignment::Flat {
            let foot = self.vertices[vertex].foot_on(edge.ends.map(|end| &self.vertices[end]));
            self.place(vertex, foot, Step::Foot(edge.ends), FIRM);
        }
    }

    fn lies_on(&self, vertex: VertexId, edge: &Edge) -> bool {
        let [start, end] = edge.ends.map(|end| self.vertices[end]);
        self.vertices[vertex].distance_to_segment(&start, &end) <= self.reach
    }
}
