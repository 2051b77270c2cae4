//! Makes one edge of two that continue each other, where nothing else meets them.

use crate::graph::{Edge, VertexId};
use crate::mesh::Layout;
use crate::read::Drawing;

#[derive(Default)]
pub(super) struct Joins {
    pub pairs: Vec<[Edge; 2]>,
    /// The vertices that stay between two creases that fold differently.
    pub clashes: Vec<VertexId>,
}

/// The vertices between joined edges stay, with no edge.
pub(super) fn join_straight_edges(layout: &mut Layout, drawing: &Drawing) -> Joins {
    let Layout { graph, points, .. } = layout;
    let mut edges_at: Vec<Vec<usize>> = vec![Vec::new(); points.len()];
    for (index, edge) in graph.edges.iter().enumerate() {
        edge.ends.iter().for_each(|end| edges_at[*end].push(index));
    }
    let mut is_gone: Vec<bool> = vec![false; graph.edges.len()];
    let mut joins = Joins::default();
    for vertex in 0..points.len() {
        let [a, b] = edges_at[vertex][..] else {
            continue;
        };
        let [kept, dropped] = [a.min(b), a.max(b)];
        let pair: [Edge; 2] = [graph.edges[kept], graph.edges[dropped]];
        let far: [VertexId; 2] = pair.map(|edge| edge.other_end(vertex));
        let [back, forth] = far.map(|end| points[end].minus(&points[vertex]));
        if !back.cross(&forth).is_zero() || back.dot(&forth).sign().is_gt() {
            continue;
        }
        let Some(whole) = prevailing(pair, drawing) else {
            if pair.iter().all(|edge| edge.assignment.is_crease()) {
                joins.clashes.push(vertex);
            }
            continue;
        };
        let ends = (pair[0].ends).map(|end| if end == vertex { far[1] } else { end });
        graph.edges[kept] = Edge { ends, ..whole };
        edges_at[far[1]].retain(|edge| *edge != dropped);
        edges_at[far[1]].push(kept);
        is_gone[dropped] = true;
        joins.pairs.push(pair);
    }
    let mut is_gone = is_gone.into_iter();
    graph.edges.retain(|_| is_gone.next() == Some(false));
    joins
}

/// The half that says how the whole edge folds. Both lie between the same two faces, so one that
/// is unassigned can only fold as the other does.
fn prevailing([first, second]: [Edge; 2], drawing: &Drawing) -> Option<Edge> {
    let fold = |edge: &Edge| (edge.assignment.letter(), drawing.partial_fold(edge));
    let yields = |edge: &Edge, other: &Edge| {
        fold(edge) == fold(other) || fold(edge) == ('U', None) && other.assignment.is_crease()
    };
    (yields(&second, &first).then_some(first)).or(yields(&first, &second).then_some(second))
}
