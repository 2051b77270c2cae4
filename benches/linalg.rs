//! Times `Matrix::solve` beside textbook Gaussian elimination on the same scalars.
//!
//! ```text
//! cargo bench --bench linalg               # everything
//! cargo bench --bench linalg -- Deg22_5    # the systems whose name holds this
//! ```

mod timing;

use std::hint::black_box;

use based_numbers::fields::{Deg5_625, Deg22_5};
use based_numbers::linalg::{Matrix, Scalar, Solution};
use based_numbers::{Based, Rat, RationalFn};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use timing::{duration, figure};

fn main() {
    if !timing::is_benchmarking() {
        return;
    }
    println!("| system | `solve` | Gaussian elimination | ratio |\n| --- | ---: | ---: | ---: |");
    compare("100×100, `Rat`", rational, |draw| random(100, draw));
    compare("30×30, `Deg22_5`", based::<Deg22_5>, |draw| {
        random(30, draw)
    });
    compare("12×12, `Deg5_625`", based::<Deg5_625>, |draw| {
        random(12, draw)
    });
    compare("12×12, `RationalFn<Rat>`", linear, |draw| random(12, draw));
    compare("3×3, `Deg22_5`", based::<Deg22_5>, |draw| random(3, draw));
    // These two swell under Bareiss's method, which cancels only what it can foresee.
    compare("100×100 Hilbert matrix, `Rat`", rational, |_| {
        Matrix::from_fn(100, 100, |i, j| Rat::new(1.into(), (i + j + 1).into()))
    });
    compare("inverse of a 30×30, `Deg22_5`", based::<Deg22_5>, |draw| {
        random(30, draw)
            .inverse()
            .expect("the seed gives a regular matrix")
    });
}

/// A numerator of 3 bits over a denominator of 2.
fn rational(rng: &mut StdRng) -> Rat {
    Rat::new(
        rng.random_range(-7..=7).into(),
        rng.random_range(1..=3).into(),
    )
}

fn based<T: Based>(rng: &mut StdRng) -> T {
    let numerator: T = T::BASIS
        .into_iter()
        .map(|own| own * rng.random_range(-7_i64..=7))
        .sum();
    numerator / rng.random_range(1_i64..=3)
}

fn linear(rng: &mut StdRng) -> RationalFn<Rat> {
    RationalFn::symbol() * rational(rng) + rational(rng)
}

fn random<T>(size: usize, draw: &mut dyn FnMut() -> T) -> Matrix<T> {
    Matrix::from_fn(size, size, |_, _| draw())
}

fn compare<T: Scalar>(
    name: &str,
    scalar: fn(&mut StdRng) -> T,
    build: fn(&mut dyn FnMut() -> T) -> Matrix<T>,
) {
    if !timing::filter().iter().all(|word| name.contains(word)) {
        return;
    }
    let mut rng: StdRng = StdRng::seed_from_u64(0);
    let matrix: Matrix<T> = build(&mut || scalar(&mut rng));
    let rhs: Vec<T> = matrix.rows().map(|_| scalar(&mut rng)).collect();

    let mut solution: Solution<T> = Solution::None;
    let mut textbook: Vec<T> = Vec::new();
    let mut ours = || solution = black_box(&matrix).solve(&rhs);
    let mut theirs = || textbook = gauss(black_box(&matrix), &rhs);
    let times: Vec<f64> = timing::race(&mut [&mut ours, &mut theirs]);
    assert!(
        solution == Solution::Unique(textbook),
        "{name}: the solutions differ"
    );
    let cells: [String; 3] = [
        duration(times[0]),
        duration(times[1]),
        figure(times[1] / times[0]),
    ];
    println!("| {name} | {} |", cells.join(" | "));
}

/// Solves a regular system with the scalar's own operators.
fn gauss<T: Scalar>(matrix: &Matrix<T>, rhs: &[T]) -> Vec<T> {
    let size: usize = rhs.len();
    let mut rows: Vec<Vec<T>> = matrix
        .rows()
        .zip(rhs.chunks(1))
        .map(|(row, value)| [row, value].concat())
        .collect();
    for k in 0..size {
        let pivot: usize = (k..size)
            .find(|&i| !rows[i][k].is_zero())
            .expect("a regular matrix");
        rows.swap(k, pivot);
        let (pivot_row, below) = rows[k..].split_first_mut().expect("row k exists");
        let scale: T = T::one() / &pivot_row[k];
        for row in below {
            let factor: T = row[k].clone() * &scale;
            for (entry, above) in row.iter_mut().zip(&*pivot_row).skip(k + 1) {
                *entry -= &(factor.clone() * above);
            }
        }
    }
    let mut solution: Vec<T> = vec![T::zero(); size];
    for (k, row) in rows.iter().enumerate().rev() {
        let rest: T = (k + 1..size).fold(row[size].clone(), |rest, j| {
            rest - &(row[j].clone() * &solution[j])
        });
        solution[k] = rest / &row[k];
    }
    solution
}
