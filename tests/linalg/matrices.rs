//! Matrices whose answers are known.

use based_numbers::fields::Deg22_5;
use based_numbers::linalg::{Matrix, Solution};
use based_numbers::{Rat, RationalFn};
use num_bigint::BigInt;

use crate::{Word, rat};

const FIVE: [[i64; 5]; 5] = [
    [0, 3, -7, 9, -11],
    [0, 0, 5, 5, -3],
    [1, -3, 1, 7, 8],
    [0, 0, 1, 0, 1],
    [1, 2, 1, 2, 1],
];

fn whole<const R: usize, const C: usize>(rows: [[i64; C]; R]) -> Matrix<Rat> {
    Matrix::from_rows(rows.map(|row| row.map(|entry| rat(entry, 1))))
}

#[test]
fn inverse_with_zero_pivots() {
    assert_eq!(
        whole(FIVE).inverse().unwrap().rows().next().unwrap(),
        [
            rat(-46, 97),
            rat(164, 485),
            rat(56, 485),
            rat(-583, 97),
            rat(429, 485)
        ]
    );
}

#[test]
fn an_error_term_is_carried_through_the_inverse() {
    let e = RationalFn::<Rat>::symbol();
    let mut m = Matrix::from_rows(FIVE.map(|row| row.map(RationalFn::from)));
    m[(2, 3)] += &e;
    assert_eq!(m.det(), 485 + 24 * &e);
    let entry = &m.inverse().unwrap()[(0, 2)];
    assert_eq!(*entry, 56 / (485 + 24 * &e));
    assert_eq!(entry.eval(&rat(0, 1)), Some(rat(56, 485)));
    assert_eq!(entry.eval(&rat(-485, 24)), None);
}

#[test]
fn hilbert_matrix_has_its_classical_inverse() {
    let n = 24;
    let hilbert = Matrix::from_fn(n, n, |i, j| rat(1, (i + j + 1) as i64));
    let choose = |n: usize, k: usize| num_integer::binomial(BigInt::from(n), BigInt::from(k));
    let expected = Matrix::from_fn(n, n, |i, j| {
        let size = choose(n + i, n - j - 1) * choose(n + j, n - i - 1) * choose(i + j, i).pow(2);
        Rat::from(size * (i + j + 1) * if (i + j) % 2 == 0 { 1 } else { -1 })
    });
    assert_eq!(hilbert.inverse().as_ref(), Some(&expected));
    assert_eq!(expected.inverse(), Some(hilbert));
}

#[test]
fn vandermonde_determinant_is_the_product_of_the_differences() {
    let nodes: Vec<_> = (0..8)
        .map(|k| Deg22_5::from_fraction([k, k * k - 5], 1 + k as u64))
        .collect();
    let m = Matrix::from_fn(8, 8, |i, j| nodes[i].pow(j as i32));
    let differences = (0..8).flat_map(|j| (0..j).map(move |i| (i, j)));
    assert_eq!(
        m.det(),
        differences
            .map(|(i, j)| &nodes[j] - &nodes[i])
            .product::<Deg22_5>()
    );
}

#[test]
fn each_exchange_of_rows_changes_the_sign() {
    assert_eq!(whole([[0, 1], [1, 0]]).det(), rat(-1, 1));
    assert_eq!(whole([[0, 1, 0], [0, 0, 1], [1, 0, 0]]).det(), rat(1, 1));
}

#[test]
fn characteristic_polynomial_of_a_rotation() {
    let x = RationalFn::<Deg22_5>::symbol();
    let half = RationalFn::from(Deg22_5::from_fraction([0, 1], 2));
    let rotation = Matrix::from_rows([[half.clone(), -&half], [half.clone(), half]]);
    assert_eq!(
        (Matrix::identity(2) * x - rotation).det().to_string(),
        "1 - √2·x + x²"
    );
}

#[test]
fn operators_work_by_value_and_by_reference() {
    let a = whole([[1, 2, 3], [4, 5, 6]]);
    let b = whole([[7, 8], [9, 10], [11, 12]]);
    assert_eq!(&a * &b, whole([[58, 64], [139, 154]]));
    assert_eq!(&a + b.transpose(), whole([[8, 11, 14], [12, 15, 18]]));
    assert_eq!(b.transpose() - &a, whole([[6, 7, 8], [4, 5, 6]]));
    assert_eq!(-&a * rat(2, 1), whole([[-2, -4, -6], [-8, -10, -12]]));

    let vector = [rat(1, 2), rat(1, 3), rat(-1, 1)];
    let product = [rat(-11, 6), rat(-7, 3)];
    assert_eq!(&a * &vector, product);
    assert_eq!(&a * &vector[..], product);
    assert_eq!(a * vector.to_vec(), product);
}

#[test]
fn matrices_without_entries_follow_the_same_rules() {
    let empty = Matrix::<Rat>::zeros(0, 0);
    assert_eq!(empty.det(), rat(1, 1));
    assert_eq!(empty.inverse().as_ref(), Some(&empty));
    assert_eq!(empty.solve(&[]), Solution::Unique(vec![]));

    let no_equations = Matrix::<Rat>::zeros(0, 2);
    let no_unknowns = no_equations.transpose();
    assert_eq!(
        Matrix::from_rows(no_equations.nullspace()),
        Matrix::identity(2)
    );
    assert_eq!(
        no_unknowns.solve(&[rat(0, 1), rat(0, 1)]),
        Solution::Unique(vec![])
    );
    assert_eq!(no_unknowns.solve(&[rat(0, 1), rat(1, 1)]), Solution::None);
    assert_eq!(&no_unknowns * &no_equations, Matrix::zeros(2, 2));
}

#[test]
fn a_fixed_type_needs_room_only_for_the_result() {
    let n = 1 << 60;
    let m =
        Matrix::from_rows([[n + 1, n], [n, n - 1]].map(|row| row.map(|x| Word::from_ints([x, 0]))));
    assert_eq!(m.det(), -Word::ONE);
    assert_eq!(&m * m.inverse().unwrap(), Matrix::identity(2));
}

fn uneven_entries() -> Matrix<Deg22_5> {
    Matrix::from_rows([
        [Deg22_5::from_fraction([0, -1], 2), Deg22_5::ONE],
        [Deg22_5::ZERO, Deg22_5::from_ints([3, 1])],
    ])
}

#[test]
fn columns_are_aligned() {
    let m = uneven_entries();
    assert_eq!(format!("{m}"), "[-√2/2       1]\n[    0  3 + √2]");
    assert_eq!(
        format!("{m:#}"),
        "[-sqrt(2)/2            1]\n[         0  3 + sqrt(2)]"
    );
    assert_eq!(format!("{m:.2}"), "[-0.71  1.00]\n[ 0.00  4.41]");
}

#[test]
fn width_fill_and_sign_apply_to_each_entry() {
    let m = uneven_entries();
    assert_eq!(format!("{m:7}"), "[  -√2/2        1]\n[      0   3 + √2]");
    assert_eq!(format!("{m:<1}"), "[-√2/2  1     ]\n[0      3 + √2]");
    assert_eq!(format!("{m:·^+6}"), "[-√2/2·  ··+1···]\n[··+0··  +3 + √2]");
    assert_eq!(format!("{m:03}"), "[-√2/2     001]\n[  000  3 + √2]");
    assert_eq!(
        format!("{m:+#}"),
        "[-sqrt(2)/2            +1]\n[        +0  +3 + sqrt(2)]"
    );

    let fractions = Matrix::from_rows([[rat(1, 2), rat(-3, 1)]]);
    assert_eq!(format!("{fractions:+5}"), "[ +1/2     -3]");
    let x = RationalFn::<Rat>::symbol();
    let functions = Matrix::from_rows([[x.recip(), -x]]);
    assert_eq!(format!("{functions:_<+5}"), "[+1/x_  -x___]");
    let words = Matrix::from_rows([["a", "bc"]]);
    assert_eq!(format!("{words:+3}"), "[  a   bc]");
}

#[test]
fn rounded_entries_are_laid_out_as_floats_are() {
    let (a, b) = (0.25, -12.5);
    let fractions = Matrix::from_rows([[rat(1, 4), rat(-25, 2)]]);
    let words = Matrix::from_rows([[Word::ONE / 4, Word::from(-25) / 2]]);
    let floats = Matrix::from_rows([[a, b]]);
    macro_rules! assert_alike {
        ($($flags:literal)*: $matrices:tt) => {$(assert_alike!($flags, $matrices);)*};
        ($flags:literal, [$($matrix:ident)*]) => {
            let expected = format!(concat!("[", $flags, "  ", $flags, "]"), a, b);
            $(assert_eq!(format!($flags, $matrix), expected);)*
        };
    }
    assert_alike!("{:8.2}" "{:+.1}" "{:*<+9.3}" "{:^#8.2}" "{:+08.2}": [fractions words floats]);
    assert_alike!("{:+e}" "{:10.1e}" "{:*<+10.2E}" "{:010.2e}": [fractions words]);
}
