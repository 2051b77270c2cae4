//! Ties vertices to their mirror images and rotated copies.

use super::construction::{Assumption, Construction, Relation, variables};
use super::drawn::Drawn;
use crate::graph::VertexId;
use crate::vector::{Bounds, box_tree};

/// A linear map, by rows.
type Matrix = [[i32; 2]; 2];
/// A vertex and its image.
type Pair = [VertexId; 2];

/// The symmetries of a square other than the identity.
const SYMMETRIES: [Matrix; 7] = [
    [[-1, 0], [0, 1]],
    [[1, 0], [0, -1]],
    [[0, 1], [1, 0]],
    [[0, -1], [-1, 0]],
    [[-1, 0], [0, -1]],
    [[0, -1], [1, 0]],
    [[0, 1], [-1, 0]],
];

/// Wherever a symmetry about the sheet's centre takes an unplaced vertex to within the noise
/// of another, assumes that it does so exactly.
pub(super) fn tie_images(construction: &mut Construction<'_>) {
    for (matrix, pairs) in images(&construction.drawn) {
        let is_placed = |pair: &&Pair| pair.iter().all(|vertex| construction.is_placed(*vertex));
        // Measured from a pair that is already placed, the relation needs no exact centre.
        let Some(&base) = pairs.iter().find(is_placed) else {
            continue;
        };
        let open: Vec<&Pair> = pairs.iter().filter(|pair| !is_placed(pair)).collect();
        for &pair in open {
            construction.settle(Assumption::Relations(relations(matrix, base, pair)));
        }
    }
}

/// Each symmetry, with the vertices that it takes to within the noise of another.
fn images(drawn: &Drawn) -> [(Matrix, Vec<Pair>); SYMMETRIES.len()] {
    let (points, slack) = (&drawn.points, drawn.noise[1]);
    let spots = points.iter().map(|point| Bounds::around(&[*point]));
    let (tree, centre) = (box_tree(spots.enumerate().collect()), drawn.centre);
    SYMMETRIES.map(|matrix| {
        let with_image = |vertex: VertexId| {
            let arm = points[vertex].minus(&centre);
            let [x, y] = matrix.map(|[a, b]| f64::from(a) * arm.x + f64::from(b) * arm.y);
            let mut near = tree.locate_within_distance([centre.x + x, centre.y + y], slack * slack);
            Some([vertex, near.next()?.data])
        };
        (matrix, (0..points.len()).filter_map(with_image).collect())
    })
}

/// For each axis, the terms of `matrix·(vertex - base) - (image - base_image)`.
fn relations(matrix: Matrix, [base, base_image]: Pair, [vertex, image]: Pair) -> Vec<Relation> {
    let ([x, y], [base_x, base_y]) = (variables(vertex), variables(base));
    let relation = |axis: usize| {
        let [a, b] = matrix[axis];
        let [to, base_to] = [image, base_image].map(|end| variables(end)[axis]);
        vec![
            (x, a),
            (base_x, -a),
            (y, b),
            (base_y, -b),
            (to, -1),
            (base_to, 1),
        ]
    };
    vec![relation(0), relation(1)]
}
