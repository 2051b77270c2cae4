//! Ties vertices to their mirror images and rotated copies.

use based_numbers::Based;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::construction::{Assumption, Construction, variables};
use crate::graph::VertexId;
use crate::vector::{Bounds, Point};

/// The symmetries of a square other than the identity, as matrices by rows.
const SYMMETRIES: [[[i32; 2]; 2]; 7] = [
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
pub(super) fn tie_images<T: Based>(construction: &mut Construction<'_, T>) {
    let (drawn, slack): (Vec<Point>, f64) = (construction.drawn.clone(), construction.noise[1]);
    let located =
        |(vertex, point): (VertexId, &Point)| GeomWithData::new([point.x, point.y], vertex);
    let tree: RTree<GeomWithData<[f64; 2], VertexId>> =
        RTree::bulk_load(drawn.iter().enumerate().map(located).collect());
    let bounds: Bounds = Bounds::around(&drawn);
    let centre: Point = bounds.min.plus(&bounds.max).scaled(&0.5);

    for matrix in SYMMETRIES {
        let with_image = |vertex: VertexId| {
            let arm: Point = drawn[vertex].minus(&centre);
            let [x, y] = matrix.map(|[a, b]| f64::from(a) * arm.x + f64::from(b) * arm.y);
            let mut near = tree.locate_within_distance([centre.x + x, centre.y + y], slack * slack);
            Some([vertex, near.next()?.data])
        };
        let (placed, open): (Vec<[VertexId; 2]>, Vec<[VertexId; 2]>) = (0..drawn.len())
            .filter_map(with_image)
            .partition(|pair| pair.iter().all(|vertex| construction.is_placed(*vertex)));
        // Measured from a pair that is already placed, the relation needs no exact centre.
        let Some(&[base, base_image]) = placed.first() else {
            continue;
        };
        for [vertex, image] in open {
            let relation = |axis: usize| {
                let [a, b] = matrix[axis];
                let ([x, y], [base_x, base_y]) = (variables(vertex), variables(base));
                let images = [
                    (variables(image)[axis], -1),
                    (variables(base_image)[axis], 1),
                ];
                let terms = [(x, a), (base_x, -a), (y, b), (base_y, -b)]
                    .into_iter()
                    .chain(images);
                terms
                    .map(|(variable, weight)| (variable, T::from(weight)))
                    .collect()
            };
            construction.settle(Assumption::Relations(vec![relation(0), relation(1)]));
        }
    }
}
