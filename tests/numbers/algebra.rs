//! Powers, roots, and what the matrix of a number says about it.

use based_numbers::{Based, Rat};
use num_bigint::BigInt;

use crate::fields::*;
use crate::operands::{for_all, small};

in_every_field!(
    matrix_columns_are_products_with_the_basis,
    invariants_obey_their_laws,
    roots_undo_powers
);

fn matrix_columns_are_products_with_the_basis<T: Based>() {
    for_all::<T, _>(10, small::<T>(), |a| {
        let rows = a.matrix();
        for (column, element) in T::BASIS.into_iter().enumerate() {
            let entries: Vec<Rat> = rows
                .as_ref()
                .iter()
                .map(|row| row[column].clone())
                .collect();
            assert_eq!(entries, (element * &a).coeffs().as_ref());
        }
    });
}

fn invariants_obey_their_laws<T: Based>() {
    for_all::<T, _>(20, (small::<T>(), small::<T>()), |(a, b)| {
        assert_eq!((a.clone() * &b).norm(), a.norm() * b.norm());
        assert_eq!((a.clone() + &b).trace(), a.trace() + b.trace());
        let polynomial = a.min_poly();
        assert_eq!(T::DEGREE % (polynomial.len() - 1), 0);
        assert!(
            polynomial
                .into_iter()
                .rev()
                .fold(T::ZERO, |sum, term| sum * &a + Rat::from(term))
                .is_zero()
        );
    });
}

fn roots_undo_powers<T: Based>() {
    for_all::<T, _>(10, small::<T>(), |a| {
        assert_eq!(a.pow(3), a.clone() * &a * &a);
        assert_eq!(a.pow(2).sqrt(), Some(a.abs()));
        assert_eq!(a.pow(3).nth_root(3), Some(a.clone()));
        if !a.is_zero() {
            assert_eq!(a.pow(-2) * a.pow(2), a.pow(0));
            assert_eq!((a.pow(2) * 11).sqrt(), None);
        }
    });
}

#[test]
fn minimal_polynomials_are_the_textbook_ones() {
    let polynomial = |terms: &[i32]| terms.iter().copied().map(BigInt::from).collect::<Vec<_>>();
    assert_eq!(
        Deg7_5::from_ints([0, 1, 1, 0]).min_poly(),
        polynomial(&[1, 0, -10, 0, 1])
    );
    assert_eq!(
        Deg7_5::from_ints([0, 0, 0, 1]).min_poly(),
        polynomial(&[-6, 0, 1])
    );
    assert_eq!(
        Deg7_5::from_fraction([-6, 0, 0, 0], 8).min_poly(),
        polynomial(&[3, 4])
    );
    assert_eq!(Deg7_5::ZERO.min_poly(), polynomial(&[0, 1]));
    assert_eq!(Heptagon::BASIS[1].min_poly(), polynomial(&[-1, -4, 4, 8]));
}

#[test]
fn conjugation_negates_the_square_root_in_any_basis() {
    assert_eq!(
        Deg22_5::from_fraction([3, -2], 4).conjugate(),
        Deg22_5::from_fraction([3, 2], 4)
    );
    assert_eq!(Golden::BASIS[1].conjugate(), Golden::from_ints([1, -1]));
    assert_eq!(
        Deg22_5::from_ints([0, i64::MIN]).conjugate(),
        &Deg22_5::BASIS[1] * (1_u64 << 63)
    );
    assert_eq!(
        Word2::from_ints([1, 1]).conjugate(),
        Word2::from_ints([1, -1])
    );
}

#[test]
fn the_extreme_exponents_work() {
    assert_eq!(Deg22_5::from(-1).pow(i32::MIN), Deg22_5::ONE);
    assert_eq!(Deg22_5::from(-1).pow(i32::MAX), Deg22_5::from(-1));
    assert_eq!(Deg22_5::ZERO.pow(0), Deg22_5::ONE);
}
