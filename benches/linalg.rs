//! Times `Matrix::solve` beside textbook Gaussian elimination on the same scalars, and then other
//! general calls beside something that should cost about as much.
//!
//! ```text
//! cargo bench --bench linalg               # everything
//! cargo bench --bench linalg -- Deg22_5    # the rows whose name holds this
//! ```

mod timing;

use std::hint::black_box;

use based_numbers::fields::{BoxPleat, Deg5_625, Deg22_5};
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

    println!("\n| call | time | beside | time | ratio |\n| --- | ---: | --- | ---: | ---: |");
    let mut rng: StdRng = StdRng::seed_from_u64(0);
    determinants("80×80, `Deg22_5`", 80, &mut || based::<Deg22_5>(&mut rng));
    determinants("20×20, `Deg5_625`", 20, &mut || {
        based::<Deg5_625>(&mut rng)
    });
    determinants("60×60, floats", 60, &mut || float(&mut rng));
    quadratics(&mut || based(&mut rng));
}

/// A determinant beside a solution, and those of singular matrices beside it. A singular one keeps
/// the first rows, and each other row is the difference of two of those.
fn determinants<T: Scalar>(name: &str, size: usize, draw: &mut dyn FnMut() -> T) {
    let (regular, rhs): (Matrix<T>, Vec<T>) = (random(size, draw), vec![T::one(); size]);
    let det = ("`det`", || regular.det());
    beside(name, det, ("`solve`", || regular.solve(&rhs)));
    for rank in [size - 1, size / 2, 2] {
        let singular: Matrix<T> = Matrix::from_fn(size, size, |i, j| match i < rank {
            true => regular[(i, j)].clone(),
            false => regular[(i % rank, j)].clone() - &regular[((i + 1) % rank, j)],
        });
        assert!(singular.rank() == rank && singular.det().is_zero());
        let (name, det) = (format!("{name}, rank {rank}"), ("a regular `det`", det.1));
        beside(&name, ("`det`", || singular.det()), det);
        beside(&name, ("`rank`", || singular.rank()), det);
    }
}

/// Half of the polynomials are built from their roots, and few of the others have any.
fn quadratics(draw: &mut dyn FnMut() -> Deg22_5) {
    let polynomial = |index: i64| {
        let (first, second): (Deg22_5, Deg22_5) = (draw(), draw());
        [&first * &second + index % 2, -first - second, Deg22_5::ONE]
    };
    let all: Vec<[Deg22_5; 3]> = (0..64).map(polynomial).collect();
    let by_formula = |[c, b, _]: &[Deg22_5; 3]| match (b * b - 4 * c).sqrt() {
        Some(root) => vec![(-b - &root) / 2, (root - b) / 2],
        None => Vec::new(),
    };
    let ours = || Vec::from_iter(all.iter().map(|own| Deg22_5::roots(own)));
    let theirs = || Vec::from_iter(all.iter().map(by_formula));
    assert!(ours() == theirs(), "the roots differ");
    beside(
        "64 quadratics, `Deg22_5`",
        ("`roots`", ours),
        ("the formula", theirs),
    );
}

fn beside<A, B>(name: &str, ours: (&str, impl Fn() -> A), theirs: (&str, impl Fn() -> B)) {
    let name: String = format!("{} of {name}", ours.0);
    if is_chosen(&name) {
        let mut first = || drop(black_box(ours.1()));
        let mut second = || drop(black_box(theirs.1()));
        let times: Vec<f64> = timing::race(&mut [&mut first, &mut second]);
        let [first, second]: [String; 2] = [times[0], times[1]].map(duration);
        let ratio: String = figure(times[1] / times[0]);
        println!("| {name} | {first} | {} | {second} | {ratio} |", theirs.0);
    }
}

fn is_chosen(name: &str) -> bool {
    timing::filter().iter().all(|word| name.contains(word))
}

/// An `f64` between 0 and 1.
fn float(rng: &mut StdRng) -> BoxPleat {
    BoxPleat::from_fraction([rng.random_range(0..1 << 53)], 1 << 53)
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
    if !is_chosen(name) {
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
