//! What a matrix can hold.

use alloc::vec::Vec;
use core::fmt::{Debug, Display};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use based_algebra::field::Table;
use num_traits::{One, Zero};

use crate::Based;
use crate::Rat;
use crate::rational_fn::fraction::{Fraction, Row};
use crate::rational_fn::{Coefficient, InField, RationalFn};

/// An entry of a [`Matrix`](super::Matrix): [`Rat`], any declared type, or a [`RationalFn`] of
/// either.
///
/// It is sealed. As a bound it gives `+ - * /` on an owned left operand.
///
/// ```
/// use based_numbers::linalg::{Matrix, Scalar};
///
/// fn is_singular<T: Scalar>(matrix: &Matrix<T>) -> bool {
///     matrix.det().is_zero()
/// }
/// assert!(is_singular(&Matrix::<based_numbers::Rat>::zeros(2, 2)));
/// ```
pub trait Scalar:
    Quotient
    + Clone
    + Eq
    + Debug
    + Display
    + Zero
    + One
    + Neg<Output = Self>
    + Sub<Output = Self>
    + Div<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
    + for<'a> DivAssign<&'a Self>
{
}

impl Scalar for Rat {}
impl<T: Based> Scalar for T {}
impl<T: Coefficient> Scalar for RationalFn<T> {}

/// A value that is a quotient of polynomials, if only of constant ones.
pub trait Quotient: Sized {
    /// The field of the polynomials' coefficients.
    const COEFFICIENTS: &'static Table;

    /// The quotient.
    fn to_quotient(&self) -> Fraction;
    /// The value, unless it is of a fixed type that cannot hold it.
    fn from_quotient(fraction: Fraction) -> Option<Self>;
}

impl<T: InField> Quotient for T {
    const COEFFICIENTS: &'static Table = T::TABLE;

    fn to_quotient(&self) -> Fraction {
        Fraction::constant(T::TABLE, self.lower())
    }

    fn from_quotient(fraction: Fraction) -> Option<Self> {
        T::raise(
            fraction
                .into_constant()
                .expect("arithmetic on constants gives constants"),
        )
    }
}

impl<T: Coefficient> Quotient for RationalFn<T> {
    const COEFFICIENTS: &'static Table = T::TABLE;

    fn to_quotient(&self) -> Fraction {
        self.fraction.clone()
    }

    fn from_quotient(fraction: Fraction) -> Option<Self> {
        Some(Self::new(fraction))
    }
}

pub(super) fn to_row<'a, T: Scalar + 'a>(entries: impl IntoIterator<Item = &'a T>) -> Row {
    let fractions: Vec<Fraction> = entries.into_iter().map(T::to_quotient).collect();
    Row::new(T::COEFFICIENTS, &fractions)
}

/// The values, unless one is of a fixed type that cannot hold it.
pub(super) fn to_scalars<T: Scalar>(
    fractions: impl IntoIterator<Item = Fraction>,
) -> Option<Vec<T>> {
    fractions.into_iter().map(T::from_quotient).collect()
}
