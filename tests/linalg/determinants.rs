//! Determinants and ranks that are known in closed form, at sizes that take many primes.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg22_5};
use based_numbers::linalg::{Matrix, Scalar};
use based_numbers::{Based, basis};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::methods::{based, product, regular};
use crate::{Cubic, Fractional, Word};

basis! {
    /// Only one prime in 120 splits into factors of degree 1.
    struct Quintic = span(root_of(x^5 - x - 1, near = 1));
    /// The first prime divides the denominator of its table.
    struct OverPrime = [1, sqrt(2) / 1152921504606846883];
}

fn check_vandermonde<T: Based>(size: usize) {
    let last = T::BASIS.into_iter().last().unwrap();
    let node = |i: usize| (last.clone() * (i * i) as i64 + i as i64 - 3_i64) / 2_i64;
    let m = Matrix::from_fn(size, size, |i, j| node(i).pow(j as i32));
    let pairs = (0..size).flat_map(|j| (0..j).map(move |i| (i, j)));
    let determinant = pairs.fold(T::ONE, |all, (i, j)| all * (node(j) - node(i)));
    assert_eq!(m.det(), determinant);
    assert_eq!(m.transpose().det(), determinant);
}

#[test]
fn vandermonde_determinants() {
    check_vandermonde::<BoxPleat>(20);
    check_vandermonde::<Deg22_5>(16);
    check_vandermonde::<Fractional>(12);
    check_vandermonde::<OverPrime>(9);
    check_vandermonde::<Cubic>(12);
    check_vandermonde::<Quintic>(10);
    check_vandermonde::<Deg5_625>(9);
}

/// A regular matrix's first columns times its first rows has as high a rank as their number.
fn check_ranks<T: Scalar>(size: usize, draw: impl FnMut() -> T) {
    let (m, determinant) = regular(size, draw);
    assert_eq!((m.rank(), m.det()), (size, determinant));
    for rank in [1, 2, size / 2, size - 1] {
        let columns = Matrix::from_fn(size, rank, |i, j| m[(i, j)].clone());
        let low = product(
            &columns,
            &Matrix::from_fn(rank, size, |i, j| m[(i, j)].clone()),
        );
        assert_eq!((low.rank(), low.det()), (rank, T::zero()));
        let wide = Matrix::from_fn(size, 2 * size, |i, j| low[(i, j / 2)].clone());
        assert_eq!((wide.rank(), wide.transpose().rank()), (rank, rank));
    }
    let zeros = Matrix::<T>::zeros(size, size);
    assert_eq!((zeros.rank(), zeros.det()), (0, T::zero()));
}

#[test]
fn products_of_triangles_and_of_thin_matrices() {
    let rng = &mut StdRng::seed_from_u64(0);
    for bits in [2, 90] {
        check_ranks(34, || based::<BoxPleat>(rng, bits / 2 + 7));
        check_ranks(14, || based::<Deg22_5>(rng, bits));
        check_ranks(10, || based::<Fractional>(rng, bits));
        check_ranks(9, || based::<OverPrime>(rng, bits));
        check_ranks(9, || based::<Quintic>(rng, bits));
    }
}

#[test]
fn floats_whose_rows_and_columns_differ_in_exponent() {
    let rng = &mut StdRng::seed_from_u64(0);
    let two = BoxPleat::from(2);
    for size in [8, 36] {
        let (m, determinant) = regular(size, || BoxPleat::from(rng.random_range(1..1 << 24)));
        let mut exponents =
            || -> Vec<i32> { (0..size).map(|_| rng.random_range(-450..450)).collect() };
        let (rows, columns) = (exponents(), exponents());
        let scaled = Matrix::from_fn(size, size, |i, j| {
            two.pow(rows[i] + columns[j]) * &m[(i, j)]
        });
        assert_eq!(
            scaled.det(),
            determinant * two.pow(rows.iter().chain(&columns).sum())
        );
    }
}

/// The denominators of its solutions are far shorter than its determinant.
#[test]
fn a_large_hadamard_matrix() {
    let sign = |i: usize, j: usize| 1 - 2 * i64::from((i & j).count_ones() % 2);
    let x = 1_000_003;
    let m = Matrix::from_fn(64, 64, |i, j| {
        BoxPleat::from(sign(i, j) * x + i64::from(i + j == 0))
    });
    // The added 1 has the cofactor det/(64x).
    let determinant = BoxPleat::from(8 * x).pow(64);
    assert_eq!(m.det(), &determinant / (64 * x) + determinant);
}

#[test]
fn a_fixed_type_holds_a_short_determinant_of_long_entries() {
    let long = Word::from_ints([1 << 50, 3]);
    let m = Matrix::from_fn(12, 12, |i, j| match i.cmp(&j) {
        std::cmp::Ordering::Less => long,
        std::cmp::Ordering::Equal => Word::from_ints([0, 1]),
        std::cmp::Ordering::Greater => Word::ZERO,
    });
    assert_eq!(m.det(), Word::from(64));
}

/// Elimination finishes the first two, and gives the third up to the primes.
#[test]
fn long_entries_in_few_places_or_in_all() {
    let long = Deg22_5::from_ints([3, 1]).pow(2000);
    let upper = Matrix::from_fn(9, 9, |i, j| match i.cmp(&j) {
        std::cmp::Ordering::Less => &long + (i * j) as i64,
        std::cmp::Ordering::Equal => Deg22_5::from(2),
        std::cmp::Ordering::Greater => Deg22_5::ZERO,
    });
    for m in [&upper, &upper.transpose()] {
        assert_eq!(m.det(), Deg22_5::from(512));
    }
    assert_eq!(
        product(&upper.transpose(), &upper).det(),
        Deg22_5::from(512 * 512)
    );
}
