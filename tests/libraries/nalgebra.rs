//! The feature `nalgebra`.

use based_numbers::linalg::Matrix;
use based_numbers::nalgebra_ext::{MatrixExt, QuaternionExt};
use based_numbers::{Rat, RationalFn};
use nalgebra::{
    DMatrix, DVector, Matrix2, Matrix2x3, Matrix3, Matrix3x2, Matrix4, Point2, Quaternion, Vector2,
    Vector3, Vector4,
};

use crate::{Q2, Word, read};

const ROOT: Q2 = Q2::from_ints([0, 1]);

/// √2 on the diagonal and 1 beside it. The determinant is sin((n + 1)·45°)/sin 45°.
fn band(size: usize) -> DMatrix<Q2> {
    DMatrix::from_fn(size, size, |row, column| match row.abs_diff(column) {
        0 => ROOT,
        1 => Q2::ONE,
        _ => Q2::ZERO,
    })
}

fn quaternion([w, i, j, k]: [i64; 4]) -> Quaternion<Q2> {
    Quaternion::new(w.into(), i.into(), j.into(), k.into())
}

#[test]
fn a_scalar_multiplies_from_the_left() {
    let (root, v) = (ROOT, Vector2::new(Q2::ONE, ROOT));
    let scaled = Vector2::new(ROOT, Q2::from(2));
    assert_eq!(&root * &v, scaled);
    assert_eq!(&root * v.clone(), scaled);
    assert_eq!(ROOT * &v, scaled);
    assert_eq!(ROOT * Point2::from(v.clone()), Point2::from(scaled.clone()));
    assert_eq!(ROOT * band(2).column(1), scaled);
    assert_eq!(ROOT * v, scaled);
    assert_eq!(
        Q2::from(2) * quaternion([1, 2, 3, 4]),
        quaternion([2, 4, 6, 8])
    );
    assert_eq!(
        Word::from(3) * Matrix2::<Word>::identity(),
        Matrix2::new(3, 0, 0, 3).map(Word::from)
    );
}

#[test]
fn determinants_follow_chebyshev() {
    for (size, det) in ["1", "√2", "1", "0", "-1", "-√2", "-1", "0"]
        .into_iter()
        .enumerate()
    {
        let matrix = band(size);
        assert_eq!(matrix.determinant(), read(det));
        assert_eq!(
            matrix.try_inverse().map(|inverse| inverse * &matrix),
            (det != "0").then(|| DMatrix::identity(size, size))
        );
    }
    assert_eq!(band(6).fixed_view::<4, 4>(1, 1).determinant(), -Q2::ONE);
}

#[test]
fn an_inverse_is_not_transposed() {
    let shear = |by: Word| Matrix2::new(Word::ONE, by, Word::ZERO, Word::ONE);
    assert_eq!(shear(read("√2")).try_inverse(), Some(shear(read("-√2"))));
}

#[test]
fn rationals_and_functions_are_entries_too() {
    let hilbert = Matrix4::from_fn(|i, j| Rat::new(1.into(), (i + j + 1).into()));
    assert_eq!(hilbert.determinant().to_string(), "1/6048000");
    let x = RationalFn::<Rat>::symbol();
    let matrix = Matrix2::new(x.clone(), 1.into(), 1.into(), x.clone());
    assert_eq!(matrix.determinant(), x.pow(2) - 1);
}

#[test]
fn a_squared_norm_sums_every_entry() {
    assert_eq!(Vector2::new(3, 4).map(Word::from).squared_norm(), 25.into());
    assert_eq!(band(2).squared_norm(), Q2::from(6));
}

#[test]
fn only_a_unique_solution_is_given() {
    let tall = Matrix3x2::new(1, 2, 3, 4, 5, 6).map(Q2::from);
    let x = Matrix2::new(ROOT, Q2::ONE, Q2::from(7), -ROOT);
    assert_eq!(tall.solve(&(&tall * &x)), Some(x));
    assert_eq!(tall.solve(&Vector3::x()), None);
    assert_eq!(tall.transpose().solve(&Vector2::x()), None);
    assert_eq!(
        band(2).solve(&Vector2::x()),
        Some(DVector::from_vec(vec![ROOT, -Q2::ONE]))
    );
}

#[test]
#[should_panic(expected = "cannot solve a 2×2 system for a 3×1 right-hand side")]
fn a_dynamic_mismatch_names_both_shapes() {
    let _ = band(2).solve(&DVector::zeros(3));
}

#[test]
fn conversions_keep_rows_and_shapes() {
    let theirs = Matrix2x3::new(1, 2, 3, 4, 5, 6).map(Q2::from);
    let ours = Matrix::from_rows([[1, 2, 3], [4, 5, 6]].map(|row| row.map(Q2::from)));
    assert_eq!(Matrix::from(&theirs), ours);
    assert_eq!(DMatrix::from(&ours), theirs);
    assert_eq!(Matrix2x3::try_from(ours.clone()), Ok(theirs));
    assert_eq!(Matrix3::try_from(ours.clone()), Err(ours));
    let empty = DMatrix::from(Matrix::<Q2>::zeros(0, 3));
    assert_eq!(empty.shape(), (0, 3));
    assert_eq!(Matrix::from(empty), Matrix::zeros(0, 3));
}

#[test]
fn quaternions_follow_hamiltons_table() {
    let unit = |signed: i64| {
        quaternion([1, 2, 3, 4].map(|index| signed.signum() * i64::from(signed.abs() == index)))
    };
    // 1, i, j and k are numbered from 1.
    let table = [[1, 2, 3, 4], [2, -1, 4, -3], [3, -4, -1, 2], [4, 3, -2, -1]];
    for (left, row) in (1..).zip(table) {
        for (right, product) in (1..).zip(row) {
            assert_eq!(unit(left).mul(&unit(right)), unit(product));
        }
    }
}

#[test]
fn a_quaternion_inverts_through_its_conjugate_and_norm() {
    let q = quaternion([1, 2, 3, 4]);
    assert_eq!(q.conjugate(), quaternion([1, -2, -3, -4]));
    assert_eq!(q.norm_squared(), Q2::from(30));
    assert_eq!(
        q.try_inverse().unwrap().coords,
        Vector4::new("-1/15", "-1/10", "-2/15", "1/30").map(read::<Q2>)
    );
    assert_eq!(quaternion([0; 4]).try_inverse(), None);
}
