//! The feature `nalgebra`.

use based_numbers::linalg::Matrix;
use based_numbers::nalgebra_ext::{MatrixExt, QuaternionExt};
use based_numbers::reexports::nalgebra::Matrix2;
use based_numbers::{Rat, RationalFn};
use nalgebra::{DMatrix, Point2, Quaternion, U2, Vector2};

use crate::{Q2, Word, rat};

const ROOT: Q2 = Q2::from_ints([0, 1]);

implements!(Matrix2<Word>: MatrixExt<Word, U2, U2>);
implements!(Matrix2<RationalFn<Rat>>: MatrixExt<RationalFn<Rat>, U2, U2>);
implements!(Quaternion<Word>: QuaternionExt<Word>);

fn matrix([a, b, c, d]: [i64; 4]) -> Matrix2<Q2> {
    Matrix2::new(a, b, c, d).map(Q2::from)
}

fn quaternion([w, i, j, k]: [i64; 4]) -> Quaternion<Q2> {
    Quaternion::new(w.into(), i.into(), j.into(), k.into())
}

#[test]
fn a_scalar_multiplies_from_the_left() {
    macro_rules! doubles {
        ($($x:expr => $doubled:expr,)+) => {$(
            let two = Q2::from(2);
            for product in [&two * $x, &two * &$x, two.clone() * $x, two * &$x] {
                assert_eq!(product, $doubled);
            }
        )+};
    }
    doubles! {
        matrix([1, 2, 3, 4]) => matrix([2, 4, 6, 8]),
        Point2::new(ROOT, Q2::ZERO) => Point2::new(ROOT + ROOT, Q2::ZERO),
        quaternion([1, 2, 3, 4]) => quaternion([2, 4, 6, 8]),
    }
}

#[test]
fn matrices_have_exact_methods() {
    let (regular, singular) = (matrix([2, 1, 3, 2]), matrix([1, 2, 2, 4]));
    assert_eq!(regular.determinant(), Q2::ONE);
    assert_eq!(regular.try_inverse(), Some(matrix([2, -1, -3, 2])));
    assert_eq!(singular.try_inverse(), None);
    let image = Vector2::new(4, 7).map(Q2::from);
    assert_eq!(
        regular.solve(&image),
        Some(Vector2::new(1, 2).map(Q2::from))
    );
    assert_eq!(singular.solve(&singular), None);
    assert_eq!(Vector2::new(ROOT, Q2::ONE).squared_norm(), Q2::from(3));
    let halves = DMatrix::from_element(2, 2, rat(1, 2));
    assert_eq!(halves.determinant(), rat(0, 1));
}

#[test]
fn matrices_convert_both_ways() {
    let theirs = Matrix2::new(1, 2, 3, 4);
    let ours = Matrix::from_rows([[1, 2], [3, 4]]);
    assert!(Matrix::from(&theirs) == ours && Matrix::from(theirs) == ours);
    assert_eq!(Matrix::from(theirs.row(1)), Matrix::from_rows([[3, 4]]));
    assert!(DMatrix::from(&ours) == theirs && DMatrix::from(ours.clone()) == theirs);
    assert_eq!(Matrix2::try_from(ours.clone()), Ok(theirs));
    assert_eq!(Vector2::try_from(ours.clone()), Err(ours));
}

#[test]
fn quaternions_have_exact_methods() {
    let q = quaternion([1, 2, 3, 4]);
    assert_eq!(q.mul(&quaternion([0, 1, 0, 0])), quaternion([-2, 1, 4, -3]));
    assert_eq!(q.conjugate(), quaternion([1, -2, -3, -4]));
    assert_eq!(q.norm_squared(), Q2::from(30));
    assert_eq!(Q2::from(30) * q.try_inverse().unwrap(), q.conjugate());
    assert_eq!(quaternion([0; 4]).try_inverse(), None);
}
