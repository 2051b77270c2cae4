//! `Matrix`: against FLINT, and against what one would write with the operators.

use based_numbers::Rat;
use based_numbers::fields::{BoxPleat, Deg22_5 as K};
use based_numbers::linalg::{Matrix, Scalar, Solution};
use rand::rngs::StdRng;

use crate::contest::operands::numbers;
use crate::contest::{Contest, Rival, Side, coefficients};

const PRODUCT_SIZE: usize = 16;

pub fn all() -> Vec<Contest> {
    let systems = [30, 100].map(|size| {
        let name = format!("rational system, {size} unknowns");
        Contest::new(name, Rival::Cpp("FLINT"), move |rng| {
            rational_system(rng, size)
        })
        .target(0.67)
    });
    let name = format!("{PRODUCT_SIZE}×{PRODUCT_SIZE} matrix product");
    let product = Contest::new(name, Rival::Rust("a plain loop"), product).target(1.0);
    let cramer = Rival::Rust("Cramer's rule");
    let small = Contest::new("3×3 system", cramer, small_system).target(0.67);
    systems.into_iter().chain([product, small]).collect()
}

/// Solves the regular system that has the right-hand side at the end of each row.
fn solving<T: Scalar + 'static>(
    entries: &[T],
    size: usize,
    results: fn(Vec<T>) -> Vec<Rat>,
) -> Side {
    let entry = |row: usize, column: usize| entries[row * (size + 1) + column].clone();
    let side: Vec<T> = (0..size).map(|row| entry(row, size)).collect();
    let unique = |solution: Solution<T>| match solution {
        Solution::Unique(unknowns) => results(unknowns),
        _ => panic!("the seed gives a regular system"),
    };
    let system = (Matrix::from_fn(size, size, entry), side);
    Side::rust(system, |(matrix, side)| matrix.solve(side), unique)
}

fn rational_system(rng: &mut StdRng, size: usize) -> [Side; 2] {
    let entries = coefficients(numbers::<BoxPleat>(rng, size * (size + 1), 3, 2));
    let theirs = Side::cpp("system", size, &entries);
    [solving(&entries, size, |unknowns| unknowns), theirs]
}

fn product(rng: &mut StdRng) -> [Side; 2] {
    let row = |_| numbers(rng, PRODUCT_SIZE, 3, 2);
    let rows: Vec<Vec<K>> = (0..PRODUCT_SIZE).map(row).collect();
    let entries = |product: Matrix<K>| product.rows().flat_map(coefficients).collect();
    let ours = Side::rust(Matrix::from_rows(rows.clone()), |m| m * m, entries);
    let by_loop = |rows: &Vec<Vec<K>>| -> Vec<K> {
        let entry = |place: usize| {
            let (i, j) = (place / PRODUCT_SIZE, place % PRODUCT_SIZE);
            (0..PRODUCT_SIZE).fold(K::ZERO, |sum, k| sum + &rows[i][k] * &rows[k][j])
        };
        (0..PRODUCT_SIZE * PRODUCT_SIZE).map(entry).collect()
    };
    [ours, Side::rust(rows, by_loop, coefficients)]
}

fn small_system(rng: &mut StdRng) -> [Side; 2] {
    let entries: Vec<K> = numbers(rng, 12, 3, 2);
    let ours = solving(&entries, 3, coefficients);
    let cramer = |entries: &Vec<K>| -> Vec<K> {
        let (rows, _) = entries.as_chunks::<4>();
        let minor = |i: usize, j: usize| &rows[1][i] * &rows[2][j] - &rows[1][j] * &rows[2][i];
        let det = |[i, j, k]: [usize; 3]| {
            minor(j, k) * &rows[0][i] - minor(i, k) * &rows[0][j] + minor(i, j) * &rows[0][k]
        };
        let whole = det([0, 1, 2]);
        let replaced = [[3, 1, 2], [0, 3, 2], [0, 1, 3]];
        replaced.map(|columns| det(columns) / &whole).into()
    };
    [ours, Side::rust(entries, cramer, coefficients)]
}
