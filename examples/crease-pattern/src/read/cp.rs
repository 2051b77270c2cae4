//! The `.cp` format: one segment a line, as `kind x1 y1 x2 y2`.

use super::error::excerpt;
use super::{ReadError, limits};
use crate::graph::{Assignment, Edge, Graph, VertexId};
use crate::vector::Point;

/// The segments of a file, each with two vertices of its own.
pub(super) fn segments(text: &str) -> Result<Graph, ReadError> {
    let mut graph: Graph = Graph::default();
    let lines = text.lines().flat_map(|line| line.split('\r'));
    for (index, line) in lines
        .enumerate()
        .filter(|(_, line)| !line.trim().is_empty())
    {
        push_segment(&mut graph, line)
            .map_err(|cause| ReadError::at(format!("line {}", index + 1), cause))?;
        limits::EDGES.check(graph.edges.len())?;
    }
    Ok(graph)
}

fn push_segment(graph: &mut Graph, line: &str) -> Result<(), String> {
    let words: Vec<&str> = line.split_whitespace().take(6).collect();
    let [kind, x1, y1, x2, y2] = words[..] else {
        let amount: &str = if words.len() < 5 {
            "is cut short"
        } else {
            "has too much"
        };
        return Err(format!(
            "{} {amount}; a line is `kind x1 y1 x2 y2`",
            excerpt(line)
        ));
    };
    let assignment: Assignment = match kind.parse::<f64>() {
        Ok(1.0) => Assignment::Boundary,
        Ok(2.0) => Assignment::Mountain,
        Ok(3.0) => Assignment::Valley,
        Ok(4.0) => Assignment::Flat,
        _ => {
            return Err(format!(
                "the kind {} is not 1 (boundary), 2 (mountain), 3 (valley) or 4 (auxiliary)",
                excerpt(kind)
            ));
        }
    };
    let start: VertexId = graph.vertices.len();
    graph
        .vertices
        .push(Point::new(coordinate(x1)?, coordinate(y1)?));
    graph
        .vertices
        .push(Point::new(coordinate(x2)?, coordinate(y2)?));
    graph.edges.push(Edge {
        ends: [start, start + 1],
        assignment,
    });
    Ok(())
}

fn coordinate(word: &str) -> Result<f64, String> {
    let value: f64 = word
        .parse()
        .map_err(|_| format!("{} is not a number such as -12.5", excerpt(word)))?;
    limits::coordinate(value)
}
