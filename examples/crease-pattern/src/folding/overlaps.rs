//! Counts the pairs of folded faces that share area.

use std::collections::HashMap;

use super::Landing;
use super::shape::{Grid, Shape};
use crate::mesh::Mesh;
use crate::vector::{Bounds, Point, box_tree};

/// Faces that land on the same polygon are tested as one, and only against those whose bounding
/// boxes share area with theirs.
pub(crate) fn overlaps(mesh: &Mesh, landing: &Landing) -> u64 {
    let (grid, spots) = Grid::through(&landing.points);
    let mut stacks: HashMap<Shape, u64> = HashMap::new();
    for (rings, &flipped) in mesh.faces.iter().zip(&landing.flipped) {
        *stacks
            .entry(Shape::new(rings, &spots, flipped))
            .or_default() += 1;
    }
    let (shapes, layers): (Vec<Shape>, Vec<u64>) = stacks.into_iter().unzip();
    // The corners are whole numbers, so shrinking each box parts just those that only touch.
    let inside = |shape: &Shape| {
        let Bounds { min, max } = shape.bounds();
        Bounds {
            min,
            max: max.minus(&Point::new(0.5, 0.5)),
        }
    };
    let tree = box_tree(shapes.iter().map(inside).enumerate().collect());
    let between: u64 = (tree.intersection_candidates_with_other_tree(&tree))
        .map(|(a, b)| (a.data, b.data))
        .filter(|&(a, b)| a < b && grid.share_area(&shapes[a], &shapes[b]))
        .map(|(a, b)| layers[a] * layers[b])
        .sum();
    between
        + layers
            .iter()
            .map(|count| count * (count - 1) / 2)
            .sum::<u64>()
}
