//! The exact determinant of a matrix of floats, against FLINT in `cpp/determinant.hpp`.

use based_numbers::fields::BoxPleat as Q;
use based_numbers::linalg::Matrix;
use rand::RngExt;
use rand::rngs::StdRng;

use crate::contest::{Contest, Rival, Side, coefficients};

const SIZE: usize = 60;

pub fn all() -> Vec<Contest> {
    let name = format!("`det` of {SIZE}×{SIZE} floats");
    vec![Contest::new(name, Rival::Cpp("FLINT"), sides).target(0.67)]
}

fn sides(rng: &mut StdRng) -> [Side; 2] {
    let float = |_, _| Q::try_from(rng.random::<f64>()).expect("a finite number");
    let matrix: Matrix<Q> = Matrix::from_fn(SIZE, SIZE, float);
    let entries: Vec<_> = matrix.rows().flat_map(coefficients).collect();
    [
        Side::rust(matrix, Matrix::det, |det| coefficients([det])),
        Side::cpp("determinant", SIZE, &entries),
    ]
}
