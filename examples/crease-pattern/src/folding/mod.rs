//! Folds an exact pattern flat, by reflecting its faces across its creases.

mod overlaps;
mod shape;

use std::collections::VecDeque;
use std::mem::replace;

use based_numbers::Based;
use based_numbers::geometry::{Isometry, Line, Point, orientation};

use crate::graph::{Edge, VertexId};
use crate::mesh::Mesh;
use crate::number::Exact;
use overlaps::overlaps;

/// A vertex lands in two places.
pub(crate) struct Tear {
    pub vertex: VertexId,
    /// The distance between the places. Infinite if a face would lie both ways up.
    pub gap: f64,
}

/// Where the paper lies once it is folded.
pub(crate) struct Landing {
    /// A vertex that is not on the paper stays put.
    pub points: Vec<Exact>,
    /// Whether each face is turned over.
    pub flipped: Vec<bool>,
    /// How many pairs of faces share area.
    pub overlaps: u64,
}

/// Folds the mesh, and proves that each face lands in one place whichever way it is reached.
///
/// Two motions that agree at both ends of an edge differ by the reflection in it, or by nothing.
/// So it is enough that each vertex has one place, and that just the creases turn the paper over.
///
/// This is compiled for each field, so what needs no arithmetic is in functions that are not generic.
pub(crate) fn fold<T: Based>(mesh: &Mesh) -> Result<Landing, Tear> {
    let flat: Vec<Point<T>> = mesh.layout.points.iter().map(Exact::typed).collect();
    let mut motions: Vec<Isometry<T>> = vec![Isometry::IDENTITY; mesh.faces.len()];
    for (from, edge, to) in shortest_ways(mesh) {
        motions[to] = if edge.assignment.is_crease() {
            let crease = Line::through(&flat[edge.ends[0]], &flat[edge.ends[1]]);
            &motions[from] * Isometry::reflection(&crease.expect("no edge has collapsed"))
        } else {
            motions[from].clone()
        };
    }
    let mut folded: Vec<Point<T>> = flat.clone();
    let mut has_landed: Vec<bool> = vec![false; flat.len()];
    for (rings, motion) in mesh.faces.iter().zip(&motions) {
        for &vertex in rings.iter().flatten() {
            let place: Point<T> = motion.apply(&flat[vertex]);
            if replace(&mut has_landed[vertex], true) && place != folded[vertex] {
                let gap: f64 = Exact::erased(place - &folded[vertex]).rounded().length();
                return Err(Tear { vertex, gap });
            }
            folded[vertex] = place;
        }
    }
    let flipped: Vec<bool> = motions.iter().map(Isometry::is_reflection).collect();
    for (edge, [a, b]) in hinges(mesh) {
        if edge.assignment.is_crease() == (flipped[a] == flipped[b]) {
            let (vertex, gap) = (edge.ends[0], f64::INFINITY);
            return Err(Tear { vertex, gap });
        }
    }
    let points: Vec<Exact> = folded.iter().cloned().map(Exact::erased).collect();
    let turn =
        |a: VertexId, b: VertexId, c: VertexId| orientation(&folded[a], &folded[b], &folded[c]);
    let overlaps: u64 = overlaps(mesh, &points, &flipped, &turn);
    Ok(Landing {
        points,
        flipped,
        overlaps,
    })
}

/// The edges that have paper on both sides, with those faces.
fn hinges(mesh: &Mesh) -> impl Iterator<Item = (&Edge, [usize; 2])> {
    let edges = mesh.layout.graph.edges.iter().zip(&mesh.sides);
    edges.filter_map(|(edge, [left, right])| Some((edge, [(*left)?, (*right)?])))
}

/// Steps from a face, over an edge, to a new face. They start at the first face of each piece.
fn shortest_ways(mesh: &Mesh) -> Vec<(usize, &Edge, usize)> {
    let mut neighbours = vec![Vec::new(); mesh.faces.len()];
    for (edge, [left, right]) in hinges(mesh) {
        neighbours[left].push((edge, right));
        neighbours[right].push((edge, left));
    }
    let mut steps = Vec::new();
    let mut reached = vec![false; mesh.faces.len()];
    for seed in 0..mesh.faces.len() {
        let mut pending = VecDeque::new();
        pending.extend((!replace(&mut reached[seed], true)).then_some(seed));
        while let Some(face) = pending.pop_front() {
            for &(edge, other) in &neighbours[face] {
                if !replace(&mut reached[other], true) {
                    steps.push((face, edge, other));
                    pending.push_back(other);
                }
            }
        }
    }
    steps
}
