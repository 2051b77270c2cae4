//! Systems built around a known answer, on both sides of each point where the method changes.

use based_numbers::fields::{Deg11_25, Deg22_5};
use based_numbers::linalg::{Matrix, Scalar, Solution};
use based_numbers::{Based, BigInt, Rat, basis};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::properties::apply;
use crate::{Cubic, Fractional, Word, rat};

/// The prime that systems are factored modulo.
const PRIME: i64 = (1 << 60) - 93;

basis! {
    /// The norm of 2³⁰ + √93 is that prime.
    struct Sqrt93 = [1, sqrt(93)];
}

/// Never zero.
fn rational(rng: &mut StdRng, bits: u32) -> Rat {
    let magnitude = (BigInt::from(1) << bits) + rng.random_range(0..3);
    let sign = if rng.random() { 1 } else { -1 };
    Rat::new(magnitude * sign, rng.random_range(1..4).into())
}

pub fn based<T: Based>(rng: &mut StdRng, bits: u32) -> T {
    let coefficients: Vec<_> = (0..T::DEGREE).map(|_| rational(rng, bits)).collect();
    T::new(coefficients.try_into().unwrap())
}

pub fn product<T: Scalar>(left: &Matrix<T>, right: &Matrix<T>) -> Matrix<T> {
    let columns = right.transpose();
    Matrix::from_rows(left.rows().map(|row| apply(&columns, row)))
}

/// L·U with its first two rows exchanged, and its determinant.
pub fn regular<T: Scalar>(size: usize, mut draw: impl FnMut() -> T) -> (Matrix<T>, T) {
    let mut triangle = |i, j| if i <= j { draw() } else { T::zero() };
    let upper = Matrix::from_fn(size, size, &mut triangle);
    let lower = Matrix::from_fn(size, size, |i, j| match if i < 2 { 1 - i } else { i } {
        i if i == j => T::one(),
        i => triangle(j, i),
    });
    let determinant = (0..size).fold(-T::one(), |product, k| product * &upper[(k, k)]);
    (product(&lower, &upper), determinant)
}

fn check_regular<T: Scalar>(size: usize, mut draw: impl FnMut() -> T) {
    let (m, determinant) = regular(size, &mut draw);
    assert_eq!(m.det(), determinant);
    assert_eq!(m.rank(), size);
    assert_eq!(&m * &m, product(&m, &m));
    assert_eq!(product(&m, &m.inverse().unwrap()), Matrix::identity(size));

    let x: Vec<_> = (0..size).map(|_| draw()).collect();
    assert_eq!(&m * &x, apply(&m, &x));
    assert_eq!(m.solve(&apply(&m, &x)), Solution::Unique(x));
}

/// Each odd column is a multiple of the one before it, and one row depends on the others.
fn check_deficient<T: Scalar>(rank: usize, mut draw: impl FnMut() -> T) {
    let (square, _) = regular(rank + 1, &mut draw);
    let multiples: Vec<_> = (0..rank).map(|_| draw()).collect();
    let m = Matrix::from_fn(rank + 1, 2 * rank, |i, j| match j % 2 {
        0 => square[(i, j / 2)].clone(),
        _ => square[(i, j / 2)].clone() * &multiples[j / 2],
    });
    let nullspace = (0..rank).map(|k| {
        let mut vector = vec![T::zero(); 2 * rank];
        (vector[2 * k], vector[2 * k + 1]) = (-multiples[k].clone(), T::one());
        vector
    });
    let particular: Vec<_> = (0..rank).flat_map(|_| [draw(), T::zero()]).collect();
    assert_eq!((m.rank(), m.transpose().rank()), (rank, rank));
    assert_eq!(
        m.solve(&apply(&m, &particular)),
        Solution::Many {
            particular,
            nullspace: nullspace.collect()
        }
    );
    let outside: Vec<_> = square.rows().map(|row| row[rank].clone()).collect();
    assert_eq!(m.solve(&outside), Solution::None);
}

fn check_sizes<T: Scalar>(largest: usize, scalar: fn(&mut StdRng, u32) -> T) {
    let rng = &mut StdRng::seed_from_u64(0);
    for size in 2..=largest {
        for bits in [0, 6, 70] {
            check_regular(size, || scalar(rng, bits));
            check_deficient(size, || scalar(rng, bits));
        }
    }
}

#[test]
fn rational_systems_of_every_size() {
    check_sizes(9, rational);
}

#[test]
fn systems_of_every_size_over_fields() {
    check_sizes(9, based::<Deg22_5>);
    check_sizes(6, based::<Cubic>);
    check_sizes(6, based::<Fractional>);
    check_sizes(6, based::<Deg11_25>);
}

/// Hadamard's matrices have the greatest determinants for their entries.
#[test]
fn sums_on_the_edge_of_a_word_do_not_overflow() {
    for bits in 0..64 {
        let x = Deg22_5::from_ints([i64::MIN >> bits; 2]);
        for (size, determinant) in [(2, -2), (4, 16), (8, 4096)] {
            let signs = Matrix::from_fn(size, size, |i, j| {
                Deg22_5::from(if (i & j).count_ones() % 2 == 0 { 1 } else { -1 })
            });
            let m = &signs * &x;
            assert_eq!(m.det(), x.pow(size as i32) * determinant);
            assert_eq!(&m * &m, Matrix::identity(size) * (x.pow(2) * size as i64));
            assert_eq!(m.inverse(), Some(signs * (&x * size as i64).recip()));
        }
    }
}

#[test]
fn a_fixed_type_holds_a_short_solution_to_a_long_system() {
    let rng = &mut StdRng::seed_from_u64(0);
    for size in 2..12 {
        for bits in [8, 20, 40] {
            let mut word =
                |bits: u32| Word::from_ints([(); 2].map(|()| rng.random_range(1..1 << bits)));
            let m = Matrix::from_fn(size, size, |_, _| word(bits));
            let x: Vec<_> = (0..size).map(|_| word(8)).collect();
            assert_eq!(m.solve(&apply(&m, &x)), Solution::Unique(x));
        }
    }
}

#[test]
fn a_sum_of_hundreds_of_residues_does_not_overflow() {
    // Modulo the prime, every multiplier and every entry of the solution is −1.
    let size = 300;
    let m = Matrix::from_fn(size, size, |i, j| {
        Rat::from_integer(u8::from(j <= i).into())
    });
    let rhs: Vec<_> = (1..=300).map(|count| rat(-count, 1)).collect();
    assert_eq!(m.solve(&rhs), Solution::Unique(vec![rat(-1, 1); size]));
}

/// `unlucky` is not zero, but has no reciprocal modulo the prime.
fn check_unlucky<T: Scalar>(unlucky: T) {
    let size = 10;
    let mut m = Matrix::identity(size);
    m[(3, 3)] = unlucky.clone();
    let mut x = vec![T::one(); size];
    x[3] /= &unlucky;
    assert_eq!((m.rank(), m.det()), (size, unlucky.clone()));
    assert_eq!(m.solve(&vec![T::one(); size]), Solution::Unique(x));

    // The rank is right modulo the prime, but the pivot is in the wrong column.
    let mut wide = Matrix::from_rows(m.rows().take(4).map(|row| row[..5].to_vec()));
    wide[(3, 4)] = T::one();
    let mut vector = vec![T::zero(); 5];
    (vector[3], vector[4]) = (-T::one() / &unlucky, T::one());
    assert_eq!(wide.nullspace(), [vector]);

    // The equations agree modulo the prime.
    let mut tall = Matrix::from_fn(size + 1, size, |_, _| T::zero());
    (0..=size).for_each(|row| tall[(row, row % size)] = T::one());
    let mut rhs = vec![T::one(); size + 1];
    rhs[size] += &unlucky;
    assert_eq!(tall.solve(&rhs), Solution::None);
}

#[test]
fn an_unlucky_prime_changes_no_answer() {
    check_unlucky(rat(PRIME, 1));
    check_unlucky(rat(PRIME, 1).pow(5));
    check_unlucky(Sqrt93::from_ints([1 << 30, 1]));
}

/// Such a fraction has the same digit in every place, so its residue never stops looking short.
#[test]
fn a_denominator_may_divide_the_prime_less_one() {
    let mut m = Matrix::<Rat>::identity(10);
    m[(0, 0)] = rat(PRIME - 1, 1);
    m[(1, 1)] = rat(7, 1).pow(20);
    let x: Vec<_> = (0..10).map(|k| m[(k, k)].recip()).collect();
    assert_eq!(m.solve(&vec![rat(1, 1); 10]), Solution::Unique(x));
}
