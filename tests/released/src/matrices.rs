//! `linalg`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use based_numbers::linalg::{Matrix, Scalar, ShapeError, Solution};
use based_numbers::{Based, Rat, RationalFn};

use crate::{Q2, Word, panics, rat};

implements!(Matrix<Q2>, Matrix<Rat>, Matrix<char>: Clone + Eq + Hash + Debug + Display);
implements!(Solution<Q2>, Solution<char>: Clone + Eq + Hash + Debug);
implements!(ShapeError: Error + Clone + Eq);

#[test]
fn a_matrix_holds_anything() -> Result<(), ShapeError> {
    let mut m = Matrix::from_fn(2, 3, |row: usize, column: usize| 3 * row + column);
    assert_eq!(m, Matrix::from_rows([0..3, 3..6]));
    assert_eq!(m, Matrix::try_from_rows(vec![[0, 1, 2], [3, 4, 5]])?);
    assert!(Matrix::try_from_rows([0..3, 3..5]).is_err());
    assert_eq!((m.nrows(), m.ncols(), m.rows().len()), (2, 3, 2));
    m[(1, 0)] = m[(0, 2)];
    assert_eq!(m.rows().next_back(), Some(&[2, 4, 5][..]));
    shows!(m => "[0  1  2]\n[2  4  5]");
    assert!(panics(|| m[(0, 3)]));
    Ok(())
}

fn arithmetic<T: Scalar>(number: fn(i64) -> T) {
    let a = Matrix::from_rows([[2, 1], [3, 2]].map(|row| row.map(number)));
    let (b, two) = (a.transpose(), number(2));
    in_every_form!(a + b => "[4  4]\n[4  4]");
    in_every_form!(a - b => "[0  -2]\n[2   0]");
    in_every_form!(a * b => "[5   8]\n[8  13]");
    in_every_form!(a * two => "[4  2]\n[6  4]");
    assert_eq!(-&a, Matrix::zeros(2, 2) - &a);
    assert_eq!(-a.clone(), -&a);
    assert_eq!(a.try_mul(&Matrix::identity(2)), Ok(a.clone()));
    assert!(a.try_mul(&Matrix::identity(3)).is_err());

    let (v, image) = ([1, 2].map(number), Vec::from([4, 7].map(number)));
    macro_rules! images {
        ($($vector:expr),+) => {$(
            assert_eq!(&a * $vector, image);
            assert_eq!(a.clone() * $vector, image);
        )+};
    }
    images!(v.clone(), &v, &v[..], v.to_vec(), &v.to_vec());

    let mut x = (two.clone() + &two - &T::one()) * &two / &two;
    x += &(two.clone() * two.clone() + T::one());
    x -= &(two.clone() - T::one());
    x *= &(-two.clone() / T::one());
    x /= &two;
    assert!(x == number(-7) && !x.is_zero() && T::zero().is_zero());
}

fn systems<T: Scalar>(number: fn(i64) -> T) {
    let matrix = |rows: [[i64; 2]; 2]| Matrix::from_rows(rows.map(|row| row.map(number)));
    let vector = |entries: [i64; 2]| Vec::from(entries.map(number));
    let (regular, singular) = (matrix([[2, 1], [3, 2]]), matrix([[1, 2], [2, 4]]));
    assert_eq!((regular.det(), singular.rank()), (number(1), 1_usize));
    assert_eq!(regular.inverse(), Some(matrix([[2, -1], [-3, 2]])));
    assert_eq!(singular.inverse(), None);
    assert_eq!(singular.nullspace(), vec![vector([-2, 1])]);

    // `Solution` is exhaustive, and so is its variant `Many`.
    let vectors = |solution| match solution {
        Solution::Unique(x) => vec![x],
        Solution::Many {
            particular,
            nullspace,
        } => [vec![particular], nullspace].concat(),
        Solution::None => vec![],
    };
    assert_eq!(vectors(regular.solve(&vector([4, 7]))), [vector([1, 2])]);
    let many = singular.solve(&vector([3, 6]));
    assert_eq!(vectors(many), [[3, 0], [-2, 1]].map(vector));
    assert_eq!(singular.try_solve(&vector([3, 7])), Ok(Solution::None));
    assert!(singular.try_solve(&[]).is_err());
}

#[test]
fn every_scalar_has_arithmetic_and_systems() {
    fn both<T: Scalar>(number: fn(i64) -> T) {
        arithmetic(number);
        systems(number);
    }
    fn based_implies_scalar<T: Based>() {
        both::<T>(T::from);
        both::<RationalFn<T>>(RationalFn::from);
    }
    both(|whole| rat(whole, 1));
    both(RationalFn::<Rat>::from);
    both(Word::from);
    based_implies_scalar::<Q2>();
}
