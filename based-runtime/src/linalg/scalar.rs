//! What a matrix can hold.

use alloc::vec::Vec;
use core::fmt::{Debug, Display};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use based_algebra::field::{Element, Table};
use based_algebra::function::Fraction;
use based_algebra::integer::word;
use based_algebra::linear::Row;
use based_algebra::linear::cramer::Question;
use num_traits::{One, Zero};

use super::{Matrix, laplace, product};
use crate::based::Based;
use crate::number::Rat;
use crate::number::rows::Declined;
use crate::rational_fn::{Coefficient, RationalFn};

/// A type that can be the entries of a [`Matrix`](super::Matrix): [`Rat`], any type declared with
/// `basis!`, or a [`RationalFn`] over either.
///
/// In generic code, this bound provides `+ - * /` with an owned left operand. The trait is not
/// meant to be implemented outside this library.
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
    Clone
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
    /// The field of the number, or of the function's coefficients.
    #[doc(hidden)]
    const __COEFFICIENTS: &'static Table;

    /// The value, for code that is shared by all scalars.
    #[doc(hidden)]
    fn __to_value(&self) -> Value;
    /// The scalar, unless it is of a fixed type that cannot hold the value.
    #[doc(hidden)]
    fn __from_value(value: Value) -> Option<Self>;
    /// The entries of `left` times the matrix that has `width` columns and the entries `right`.
    #[doc(hidden)]
    #[track_caller]
    fn __matrix_product(left: &Matrix<Self>, right: &[Self], width: usize) -> Vec<Self>;

    /// All the coefficients over one denominator, unless an entry depends on the symbol.
    #[doc(hidden)]
    fn __join(line: &[&Self]) -> Option<Element> {
        join_values(line)
    }

    /// The determinant of a square matrix, if there is a formula for its size.
    #[doc(hidden)]
    #[track_caller]
    fn __by_formula(_entries: &[Self]) -> Option<Self> {
        None
    }

    /// Cramer's rule in machine words.
    #[doc(hidden)]
    #[track_caller]
    fn __in_words(_: Question, _entries: &[Self], _last: &[Self]) -> Result<Vec<Self>, Declined> {
        Err(Declined::OutOfReach)
    }
}

impl Scalar for Rat {
    const __COEFFICIENTS: &'static Table = Self::__TABLE;

    fn __to_value(&self) -> Value {
        Value::Number(self.__lower())
    }

    fn __from_value(value: Value) -> Option<Self> {
        Self::__raise(value.into_number()?)
    }

    fn __matrix_product(left: &Matrix<Self>, right: &[Self], width: usize) -> Vec<Self> {
        product::of_rationals(left, right, width)
    }

    fn __join(line: &[&Self]) -> Option<Element> {
        join_words(line).or_else(|| join_values(line))
    }
}

impl<T: Based> Scalar for T {
    const __COEFFICIENTS: &'static Table = T::__TABLE;

    fn __to_value(&self) -> Value {
        Value::Number(self.to_element())
    }

    fn __from_value(value: Value) -> Option<Self> {
        T::from_element(value.into_number()?)
    }

    #[inline]
    fn __matrix_product(left: &Matrix<T>, right: &[T], width: usize) -> Vec<T> {
        product::of_based(left, right, width)
    }

    #[inline]
    fn __by_formula(entries: &[T]) -> Option<T> {
        laplace::determinant(entries)
    }

    fn __in_words(question: Question, entries: &[T], last: &[T]) -> Result<Vec<T>, Declined> {
        T::__cramer(question, entries, last)
    }
}

impl<T: Coefficient> Scalar for RationalFn<T> {
    const __COEFFICIENTS: &'static Table = T::__TABLE;

    fn __to_value(&self) -> Value {
        Value::Function(self.fraction.clone())
    }

    fn __from_value(value: Value) -> Option<Self> {
        Some(Self::new(value.into_fraction(T::__TABLE)))
    }

    fn __matrix_product(left: &Matrix<Self>, right: &[Self], width: usize) -> Vec<Self> {
        product::of_joined(left, right, width, to_row, |row, column| {
            Self::new(row.dot(column))
        })
    }
}

/// A scalar of any type.
pub enum Value {
    Number(Element),
    Function(Fraction<'static>),
}

impl Value {
    /// The value, if it does not depend on the symbol.
    #[inline]
    pub(super) fn into_number(self) -> Option<Element> {
        match self {
            Self::Number(element) => Some(element),
            Self::Function(fraction) => fraction.into_constant(),
        }
    }

    fn into_fraction(self, table: &'static Table) -> Fraction<'static> {
        match self {
            Self::Number(element) => Fraction::constant(table, element),
            Self::Function(fraction) => fraction,
        }
    }
}

fn join_values<T: Scalar>(line: &[&T]) -> Option<Element> {
    let numbers = line.iter().map(|entry| entry.__to_value().into_number());
    Some(Element::concatenate(&numbers.collect::<Option<Vec<_>>>()?))
}

/// Converting short fractions one at a time would take longer than solving a system of them.
fn join_words(line: &[&Rat]) -> Option<Element> {
    let below = |entry: &Rat| u64::try_from(entry.denom()).ok().filter(|&own| own != 0);
    let common = line
        .iter()
        .try_fold(1, |common, entry| word::lcm(common, below(entry)?))?;
    let mut numerators = Vec::with_capacity(line.len());
    for entry in line {
        let above = i128::from(i64::try_from(entry.numer()).ok()?);
        numerators.push((above * i128::from(common / below(entry)?)).into());
    }
    Some(Element::new(numerators, common.into()))
}

pub(super) fn to_row<'a, T: Scalar + 'a>(entries: impl IntoIterator<Item = &'a T>) -> Row<'static> {
    let fraction = |entry: &T| entry.__to_value().into_fraction(T::__COEFFICIENTS);
    let fractions: Vec<Fraction> = entries.into_iter().map(fraction).collect();
    Row::new(T::__COEFFICIENTS, &fractions)
}
