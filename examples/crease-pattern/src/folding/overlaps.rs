//! Counts the pairs of folded faces that share area.

use std::collections::HashMap;

use super::shape::{Shape, Spot, Turn, share_area, spots};
use crate::mesh::Mesh;
use crate::number::Exact;
use crate::vector::box_tree;

/// Faces that land on the same polygon are tested as one, and only against those whose bounding
/// boxes share area with theirs.
pub(crate) fn overlaps(mesh: &Mesh, points: &[Exact], flipped: &[bool], turn: Turn<'_>) -> u64 {
    let spots: Vec<Spot> = spots(points);
    let mut stacks: HashMap<Shape, u64> = HashMap::new();
    for (rings, &flipped) in mesh.faces.iter().zip(flipped) {
        *stacks
            .entry(Shape::new(rings, &spots, flipped))
            .or_default() += 1;
    }
    let (shapes, layers): (Vec<Shape>, Vec<u64>) = stacks.into_iter().unzip();
    let tree = box_tree(shapes.iter().map(Shape::bounds).enumerate().collect());
    let between: u64 = (tree.intersection_candidates_with_other_tree(&tree))
        .map(|(a, b)| (a.data, b.data))
        .filter(|&(a, b)| a < b && share_area(&shapes[a], &shapes[b], turn))
        .map(|(a, b)| layers[a] * layers[b])
        .sum();
    between
        + layers
            .iter()
            .map(|count| count * (count - 1) / 2)
            .sum::<u64>()
}
