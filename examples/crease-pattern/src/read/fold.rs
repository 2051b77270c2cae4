//! The graph in a FOLD frame.

use indexmap::IndexSet;

use super::claim::Claim;
use super::error::excerpt;
use super::frame::{View, choose_frame};
use super::{Drawing, ReadError, faces, limits};
use crate::document::{
    ASSIGNMENTS, COORDS, Document, EDGES, EXACT_COORDS, FACES, FOLD_ANGLES, LOOSE_LINES,
    OLD_FOLD_ANGLES,
};
use crate::field::Arithmetic;
use crate::graph::{Assignment, Edge, Graph, VertexId, unordered};
use crate::vector::{Bounds, Point};

/// A third coordinate below this share of the sheet's width is rounding error.
const FLATNESS: f64 = 1e-9;

const POINT: &str = "a point such as [0.5, 1]";

/// Exact coordinates are read in the first of the `fields` that holds them.
pub(super) fn drawing(document: Document, fields: &[Arithmetic]) -> Result<Drawing, ReadError> {
    let document = choose_frame(document)?;
    let view = View::new(&document, document.chosen)?;
    let claim = Claim::read(&view, fields)?;
    let (vertices, flat_axis) = match view.list(COORDS, POINT, &limits::VERTICES)? {
        Some(rows) => vertices(&view, COORDS, &rows)?,
        None => vertices(
            &view,
            EXACT_COORDS,
            &claim.as_ref().map(Claim::rounded).unwrap_or_default(),
        )?,
    };
    let count = vertices.len();
    let (ends, fold_angles, assignments) = match listed_edges(&view, count)? {
        Some(ends) => {
            let (angles, assignments) = folds(&view, ends.len())?;
            (ends, angles, assignments)
        }
        None => (implied_edges(&view, count)?, Vec::new(), Vec::new()),
    };
    let edge = |(index, ends)| Edge {
        ends,
        assignment: assignments
            .get(index)
            .copied()
            .unwrap_or(Assignment::Unassigned),
        source: Some(index),
    };
    let graph = Graph {
        vertices,
        edges: ends.into_iter().enumerate().map(edge).collect(),
    };
    if graph.edges.is_empty() {
        return Err(ReadError::NoPattern(format!("{EDGES} is missing or empty")));
    }
    let faces: Vec<Vec<VertexId>> = faces::listed(&view, &graph);
    if !view.has_class("creasePattern")
        && !view.is_empty(FACES)
        && let Some(face) = faces::folded_over(&faces, &graph)
    {
        return Err(view.error_in(
            FACES,
            face,
            "lies on its neighbour, so this is a folded form, not a crease pattern",
        ));
    }
    Ok(Drawing {
        winding: faces::winding(&faces, &graph),
        faces,
        loose_lines: loose_lines(&document)?,
        graph,
        title: view.title(),
        notes: Vec::new(),
        fold_angles,
        flat_axis,
        claim: claim
            .map(|claim| claim.placement(&view, count, flat_axis))
            .transpose()?,
        document: Some(document),
    })
}

/// The points in their plane, and the axis that this leaves out if that is x or y.
fn vertices(
    view: &View<'_>,
    key: &str,
    rows: &[Vec<f64>],
) -> Result<(Vec<Point>, Option<usize>), ReadError> {
    for (vertex, row) in rows.iter().enumerate() {
        let located = |cause: String| view.error_in(key, vertex, cause);
        if row.len() < 2 {
            return Err(located("a point needs both x and y".into()));
        }
        row.iter()
            .try_for_each(|value| limits::coordinate(*value).map(drop))
            .map_err(located)?;
    }
    let in_plane = |[x, y, flat]: [usize; 3]| {
        let part = |row: &Vec<f64>, axis| row.get(axis).copied().unwrap_or(0.0);
        let points: Vec<Point> = rows
            .iter()
            .map(|row| Point::new(part(row, x), part(row, y)))
            .collect();
        let slack = FLATNESS * Bounds::around(&points).width();
        for (vertex, row) in rows.iter().enumerate() {
            if let Some(z) = row
                .get(flat)
                .into_iter()
                .chain(row.iter().skip(3))
                .find(|z| z.abs() > slack)
            {
                let cause =
                    format!("z is {z}, so this is a folded form in 3D, not a crease pattern");
                return Err(view.error_in(key, vertex, cause));
            }
        }
        Ok((points, (flat < 2).then_some(flat)))
    };
    in_plane([0, 1, 2]).or_else(|error| {
        in_plane([0, 2, 1])
            .or_else(|_| in_plane([1, 2, 0]))
            .or(Err(error))
    })
}

/// The lines that an earlier repair moved to a frame of their own, which inherits nothing.
fn loose_lines(document: &Document) -> Result<Vec<([Point; 2], Assignment)>, ReadError> {
    let mut lines: Vec<([Point; 2], Assignment)> = Vec::new();
    for frame in (0..document.frames.len()).filter(|frame| *frame != document.chosen) {
        let view = View::alone(document, frame);
        if view.has_class(LOOSE_LINES) {
            let rows = view.list(COORDS, POINT, &limits::VERTICES)?;
            let (points, _) = vertices(&view, COORDS, &rows.unwrap_or_default())?;
            let ends = listed_edges(&view, points.len())?.unwrap_or_default();
            let (_, assignments) = folds(&view, ends.len())?;
            let segments = ends.iter().map(|ends| ends.map(|end| points[end]));
            lines.extend(segments.zip(assignments));
            limits::EDGES.check(lines.len())?;
        }
    }
    Ok(lines)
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

/// The edges of the faces or the neighbours of a frame that lists no edges.
fn implied_edges(view: &View<'_>, count: usize) -> Result<Vec<[VertexId; 2]>, ReadError> {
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
    Ok(pairs.into_iter().filter(|[u, v]| u != v).collect())
}

/// JSON has one kind of number, so `3.0` is as good an index as `3`.
pub(super) fn index(value: f64, count: usize) -> Result<VertexId, String> {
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

/// The edges' fold angles and assignments. Either list may be empty.
fn folds(view: &View<'_>, count: usize) -> Result<(Vec<Option<f64>>, Vec<Assignment>), ReadError> {
    let key = if view.has(FOLD_ANGLES) {
        FOLD_ANGLES
    } else {
        OLD_FOLD_ANGLES
    };
    let angles = view
        .parallel_list(key, "an angle", count)
        .map(Option::unwrap_or_default);
    let letters: Option<Vec<Option<String>>> = match view.is_empty(ASSIGNMENTS) {
        true => None,
        false => view.parallel_list(ASSIGNMENTS, "a letter in quotes", count)?,
    };
    let Some(letters) = letters else {
        let angles = angles?;
        let assignments = assignments_from_angles(&angles);
        return Ok((angles, assignments));
    };
    let assignment = |(edge, letter): (usize, Option<String>)| match letter
        .unwrap_or_default()
        .trim()
        .to_ascii_uppercase()
        .as_str()
    {
        "B" => Ok(Assignment::Boundary),
        "C" => Ok(Assignment::Cut),
        "M" => Ok(Assignment::Mountain),
        "V" => Ok(Assignment::Valley),
        "F" | "J" => Ok(Assignment::Flat),
        "U" | "" => Ok(Assignment::Unassigned),
        other => {
            let cause: String = format!("{} is not B, M, V, F, U, C or J", excerpt(other));
            Err(view.error_in(ASSIGNMENTS, edge, cause))
        }
    };
    let assignments = letters.into_iter().enumerate().map(assignment);
    // The letters are enough, so angles that cannot be read do no harm.
    Ok((
        angles.unwrap_or_default(),
        assignments.collect::<Result<_, _>>()?,
    ))
}

fn assignments_from_angles(angles: &[Option<f64>]) -> Vec<Assignment> {
    // Zero stands for flat and for unassigned alike. Beside real angles, it means flat.
    if angles.iter().flatten().all(|angle| *angle == 0.0) {
        return Vec::new();
    }
    let assignment = |angle: Option<f64>| match angle {
        None => Assignment::Unassigned,
        Some(0.0) => Assignment::Flat,
        Some(..0.0) => Assignment::Mountain,
        Some(_) => Assignment::Valley,
    };
    angles.iter().copied().map(assignment).collect()
}
