//! The graph in a FOLD frame.

use indexmap::IndexSet;

use super::error::excerpt;
use super::frame::View;
use super::{ReadError, limits};
use crate::document::{ASSIGNMENTS, COORDS, EDGES};
use crate::graph::{Assignment, Edge, Graph, VertexId, unordered};
use crate::vector::{Bounds, Point};

/// A third coordinate below this share of the sheet's width is rounding error.
const FLATNESS: f64 = 1e-9;

pub(super) fn graph(view: &View<'_>) -> Result<Graph, ReadError> {
    let vertices: Vec<Point> = vertices(view)?;
    let edges: Vec<Edge> = match listed_edges(view, vertices.len())? {
        Some(ends) => {
            let assignments: Vec<Assignment> = assignments(view, ends.len())?;
            let edge = |(ends, assignment)| Edge { ends, assignment };
            ends.into_iter().zip(assignments).map(edge).collect()
        }
        None => implied_edges(view, vertices.len())?,
    };
    if edges.is_empty() {
        return Err(ReadError::NoPattern(format!("{EDGES} is missing or empty")));
    }
    Ok(Graph { vertices, edges })
}

fn vertices(view: &View<'_>) -> Result<Vec<Point>, ReadError> {
    let rows: Vec<Vec<f64>> = view
        .list(COORDS, "a point such as [0.5, 1]", &limits::VERTICES)?
        .unwrap_or_default();
    let point = |(vertex, row): (usize, &Vec<f64>)| {
        let checked =
            |value| limits::coordinate(value).map_err(|e| view.error_in(COORDS, vertex, e));
        match row[..] {
            [x, y, ..] => Ok(Point::new(checked(x)?, checked(y)?)),
            _ => Err(view.error_in(COORDS, vertex, "a point needs both x and y")),
        }
    };
    let points: Vec<Point> = rows
        .iter()
        .enumerate()
        .map(point)
        .collect::<Result<_, _>>()?;
    let flat: f64 = FLATNESS * Bounds::around(&points).width();
    for (vertex, row) in rows.iter().enumerate() {
        if let Some(z) = row[2..].iter().find(|z| z.abs() > flat) {
            let cause: String =
                format!("z is {z}, so this is a folded form in 3D, not a crease pattern");
            return Err(view.error_in(COORDS, vertex, cause));
        }
    }
    Ok(points)
}

fn listed_edges(view: &View<'_>, count: usize) -> Result<Option<Vec<[VertexId; 2]>>, ReadError> {
    let Some(rows) = view.list::<[f64; 2]>(EDGES, "a pair of vertex indices", &limits::EDGES)?
    else {
        return Ok(None);
    };
    let ends = |[u, v]: [f64; 2]| match [index(u, count)?, index(v, count)?] {
        [u, v] if u == v => Err(format!("joins vertex {u} to itself")),
        ends => Ok(ends),
    };
    let located = |(edge, row)| ends(row).map_err(|cause| view.error_in(EDGES, edge, cause));
    rows.into_iter()
        .enumerate()
        .map(located)
        .collect::<Result<_, _>>()
        .map(Some)
}

/// Unassigned edges, from the faces or the neighbours of a frame that lists no edges.
fn implied_edges(view: &View<'_>, count: usize) -> Result<Vec<Edge>, ReadError> {
    const FACES: &str = "faces_vertices";
    const NEIGHBOURS: &str = "vertices_vertices";
    let mut pairs: IndexSet<[VertexId; 2]> = IndexSet::new();
    for key in [FACES, NEIGHBOURS] {
        let rows: Option<Vec<Vec<f64>>> =
            view.list(key, "a list of vertex indices", &limits::EDGES)?;
        for (item, row) in rows.unwrap_or_default().iter().enumerate() {
            let checked = |value| index(value, count).map_err(|e| view.error_in(key, item, e));
            for (position, &to) in row.iter().enumerate() {
                let from: f64 = if key == FACES {
                    row[(position + 1) % row.len()]
                } else {
                    item as f64
                };
                pairs.insert(unordered([checked(from)?, checked(to)?]));
                limits::EDGES.check(pairs.len())?;
            }
        }
    }
    let proper = pairs.into_iter().filter(|[u, v]| u != v);
    Ok(proper
        .map(|ends| Edge {
            ends,
            assignment: Assignment::Unassigned,
        })
        .collect())
}

/// JSON has one kind of number, so `3.0` is as good an index as `3`.
fn index(value: f64, count: usize) -> Result<VertexId, String> {
    if value.fract() != 0.0 {
        Err(format!("vertex index {value} is not a whole number"))
    } else if (0.0..count as f64).contains(&value) {
        Ok(value as VertexId)
    } else {
        Err(format!(
            "vertex index {value} is out of range: there are {count} vertices, from 0"
        ))
    }
}

fn assignments(view: &View<'_>, count: usize) -> Result<Vec<Assignment>, ReadError> {
    let letters: Option<Vec<Option<String>>> = match view.is_empty(ASSIGNMENTS) {
        true => None,
        false => view.parallel_list(ASSIGNMENTS, "a letter in quotes", count)?,
    };
    let Some(letters) = letters else {
        return assignments_from_angles(view, count);
    };
    let assignment = |(edge, letter): (usize, Option<String>)| match letter
        .unwrap_or_default()
        .trim()
        .to_ascii_uppercase()
        .as_str()
    {
        "B" | "C" => Ok(Assignment::Boundary),
        "M" => Ok(Assignment::Mountain),
        "V" => Ok(Assignment::Valley),
        "F" | "J" => Ok(Assignment::Flat),
        "U" | "" => Ok(Assignment::Unassigned),
        other => {
            let cause: String = format!("{} is not B, M, V, F, U, C or J", excerpt(other));
            Err(view.error_in(ASSIGNMENTS, edge, cause))
        }
    };
    letters.into_iter().enumerate().map(assignment).collect()
}

fn assignments_from_angles(view: &View<'_>, count: usize) -> Result<Vec<Assignment>, ReadError> {
    let angles: Vec<Option<f64>> = view
        .parallel_list("edges_foldAngle", "an angle", count)?
        .unwrap_or_default();
    // Zero stands for flat and for unassigned alike. Beside real angles, it means flat.
    if angles.iter().flatten().all(|angle| *angle == 0.0) {
        return Ok(vec![Assignment::Unassigned; count]);
    }
    let assignment = |angle: Option<f64>| match angle {
        None => Assignment::Unassigned,
        Some(0.0) => Assignment::Flat,
        Some(..0.0) => Assignment::Mountain,
        Some(_) => Assignment::Valley,
    };
    Ok(angles.into_iter().map(assignment).collect())
}
