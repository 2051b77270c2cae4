//! Identities on seeded random input, checked with the scalars' own arithmetic.

use based_numbers::fields::{Deg5_625, Deg22_5};
use based_numbers::linalg::{Coefficient, Matrix, Scalar, Solution};
use based_numbers::{Based, Rat, RationalFn};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::{Cubic, Fractional, rat};

/// Often zero, so that pivots go missing, and sometimes longer than a word.
fn rational(rng: &mut StdRng) -> Rat {
    match rng.random_range(0..20) {
        0..6 => rat(0, 1),
        6 => rat(rng.random(), rng.random_range(1..1000)) * rat(rng.random(), 1),
        _ => rat(rng.random_range(-9..10), rng.random_range(1..5)),
    }
}

fn based<T: Based>(rng: &mut StdRng) -> T {
    T::new(
        (0..T::DEGREE)
            .map(|_| rational(rng))
            .collect::<Vec<_>>()
            .try_into()
            .unwrap(),
    )
}

/// A product of linear factors, drawn from so few that functions often share one.
fn function<T: Coefficient>(rng: &mut StdRng, number: fn(&mut StdRng) -> T) -> RationalFn<T> {
    let mut function = RationalFn::from(number(rng));
    for _ in 0..rng.random_range(0..3) {
        let root = number(&mut StdRng::seed_from_u64(rng.random_range(0..4)));
        function *= (RationalFn::<T>::symbol() - root).pow(rng.random_range(-1..2));
    }
    function
}

fn dot<T: Scalar>(left: &[T], right: &[T]) -> T {
    left.iter()
        .zip(right)
        .fold(T::zero(), |sum, (x, y)| sum + x.clone() * y)
}

pub fn apply<T: Scalar>(m: &Matrix<T>, x: &[T]) -> Vec<T> {
    m.rows().map(|row| dot(row, x)).collect()
}

fn laplace<T: Scalar>(m: &Matrix<T>) -> T {
    let Some(n) = m.nrows().checked_sub(1) else {
        return T::one();
    };
    (0..=n).rfold(T::zero(), |later, k| {
        let minor = Matrix::from_fn(n, n, |i, j| m[(i + 1, j + usize::from(j >= k))].clone());
        laplace(&minor) * &m[(0, k)] - &later
    })
}

fn check_matrices<T: Scalar>(cases: u64, largest: usize, scalar: impl Fn(&mut StdRng) -> T) {
    for seed in 0..cases {
        let rng = &mut StdRng::seed_from_u64(seed);
        let [rows, inner, columns] = [(); 3].map(|()| rng.random_range(1..=largest));
        let left = Matrix::from_fn(rows, inner, |_, _| scalar(rng));
        let right = Matrix::from_fn(inner, columns, |_, _| scalar(rng));
        let m = &left * &right;
        let by_hand = right
            .transpose()
            .rows()
            .map(|column| apply(&left, column))
            .collect::<Vec<_>>();
        assert_eq!(m.transpose(), Matrix::from_rows(by_hand));

        let (rank, nullspace) = (m.rank(), m.nullspace());
        assert!(rank <= inner);
        assert_eq!(rank, m.transpose().rank());
        assert_eq!(rank + nullspace.len(), columns);
        assert_eq!(Matrix::from_rows(nullspace.clone()).rank(), nullspace.len());
        assert!(
            nullspace
                .iter()
                .flat_map(|x| apply(&m, x))
                .all(|y| y.is_zero())
        );

        let reachable = apply(&m, &(0..columns).map(|_| scalar(rng)).collect::<Vec<_>>());
        for rhs in [reachable, (0..rows).map(|_| scalar(rng)).collect()] {
            match m.solve(&rhs) {
                Solution::Unique(x) => assert_eq!((apply(&m, &x), rank), (rhs, columns)),
                Solution::Many {
                    particular,
                    nullspace: found,
                } => {
                    assert!(rank < columns);
                    assert_eq!((apply(&m, &particular), &found), (rhs, &nullspace));
                }
                // Some combination of the equations must read 0 = something else.
                Solution::None => {
                    assert!(
                        m.transpose()
                            .nullspace()
                            .iter()
                            .any(|y| !dot(y, &rhs).is_zero())
                    );
                }
            }
        }

        let square = Matrix::from_fn(rows, rows, |_, _| scalar(rng));
        let determinant = laplace(&square);
        assert_eq!(square.det(), determinant);
        let product = square.inverse().map(|inverse| inverse * &square);
        assert_eq!(
            product,
            (!determinant.is_zero()).then(|| Matrix::identity(rows))
        );
    }
}

fn check_functions<T: Coefficient + Scalar>(number: fn(&mut StdRng) -> T) {
    for seed in 0..40 {
        let rng = &mut StdRng::seed_from_u64(seed);
        let [f, g, h] = [(); 3].map(|()| function(rng, number) + function(rng, number));
        assert_eq!((&f + &g) - &g, f);
        assert_eq!((&f + &g) * &h, &f * &h + &g * &h);
        assert_eq!(f.pow(3), &f * &f * &f);
        assert_eq!(
            (&f * &g).checked_div(&g),
            g.checked_recip().map(|_| f.clone())
        );

        let point = number(rng);
        let horner = |terms: Vec<T>| terms.iter().rfold(T::zero(), |sum, c| sum * &point + c);
        let (above, below) = (horner(f.numer()), horner(f.denom()));
        assert!(
            !above.is_zero() || !below.is_zero(),
            "{f} is not in lowest terms"
        );
        assert_eq!(
            f.eval(&point).map(|y| y * &below),
            (!below.is_zero()).then_some(above)
        );
        if let (Some(y), Some(z)) = (f.eval(&point), g.eval(&point)) {
            assert_eq!((&f - &g).eval(&point), Some(y.clone() - &z));
            assert_eq!((&f * &g).eval(&point), Some(y * z));
        }
    }
}

#[test]
fn matrices_of_rationals() {
    check_matrices(100, 5, rational);
}

#[test]
fn matrices_over_fields() {
    check_matrices(60, 5, based::<Deg22_5>);
    check_matrices(30, 4, based::<Cubic>);
    check_matrices(30, 4, based::<Fractional>);
    check_matrices(10, 3, based::<Deg5_625>);
}

#[test]
fn matrices_of_functions() {
    check_matrices(30, 4, |rng| function(rng, rational));
    check_matrices(15, 3, |rng| function(rng, based::<Fractional>));
    check_matrices(10, 3, |rng| function(rng, based::<Cubic>));
}

#[test]
fn functions_form_a_field_and_evaluate() {
    check_functions(rational);
    check_functions(based::<Deg22_5>);
    check_functions(based::<Cubic>);
    check_functions(based::<Fractional>);
}
