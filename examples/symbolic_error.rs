//! Carries the error of one measurement, as a symbol, through a determinant and an inverse.

use based_numbers::linalg::Matrix;
use based_numbers::{Rat, RationalFn};

fn main() {
    let measured: [[i32; 5]; 5] = [
        [0, 3, -7, 9, -11],
        [0, 0, 5, 5, -3],
        [1, -3, 1, 7, 8],
        [0, 0, 1, 0, 1],
        [1, 2, 1, 2, 1],
    ];
    let mut matrix: Matrix<RationalFn<Rat>> =
        Matrix::from_rows(measured.map(|row| row.map(RationalFn::from)));
    matrix[(2, 3)] += RationalFn::symbol();
    println!("{matrix}\n\ndeterminant: {}", matrix.det());

    let inverse = matrix.inverse().expect("the determinant is not zero");
    let entry = &inverse[(0, 2)];
    println!("entry (0, 2) of the inverse: {entry}");
    for text in ["0", "1/100", "-485/24"] {
        let error: Rat = text.parse().expect("a fraction");
        match entry.eval(&error) {
            Some(value) => println!("  at x = {error}: {value}"),
            None => println!("  at x = {error}: a pole, where the matrix is singular"),
        }
    }
}
