//! The trait for code that is generic over every exact number type.

mod wide;

use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::based::Based;
use crate::number::Twin;
use crate::number::formula::Formula;
pub use wide::Wide;

/// A number type that geometry can use: any declared type, or a `Constructible` over one.
///
/// As a bound, it gives generic code `sign!`, `fused!` and the operators `+ - * /`. The left operand
/// of an operator must be an owned number, and the right one may be a number, a reference to a
/// number or an `i64`. The trait is not meant to be implemented outside this library.
///
/// ```
/// use based_numbers::geometry::{Coordinate, Point};
/// use based_numbers::{fields::Deg22_5, fused};
///
/// fn midpoint<T: Coordinate>(p: &Point<T>, q: &Point<T>) -> Point<T> {
///     Point::from(fused!([(p.x + q.x) / 2, (p.y + q.y) / 2]))
/// }
///
/// let [p, q] = [[0, 0], [3, 4]].map(|pair| Point::from(pair.map(Deg22_5::from)));
/// assert_eq!(midpoint(&p, &q).to_string(), "(3/2, 2)");
/// ```
pub trait Coordinate:
    'static
    + Clone
    + Send
    + Sync
    + Ord
    + Hash
    + Debug
    + Display
    + From<i64>
    + Neg<Output = Self>
    + Operators<Self>
    + for<'a> Operators<&'a Self>
    + Operators<i64>
{
    /// The same numbers with no limit on size, for steps that can be far longer than their result.
    #[doc(hidden)]
    type __Wide: Coordinate;

    /// Zero.
    #[doc(hidden)]
    const __ZERO: Self;
    /// One.
    #[doc(hidden)]
    const __ONE: Self;

    /// What `sign!` calls.
    #[doc(hidden)]
    #[track_caller]
    fn __sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering;
    /// What `fused!` calls.
    #[doc(hidden)]
    #[track_caller]
    fn __values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R];
    /// The square root, if the type holds it.
    #[doc(hidden)]
    #[track_caller]
    fn __sqrt(&self) -> Option<Self>;
    /// The same number.
    #[doc(hidden)]
    fn __widen(self) -> Self::__Wide;
    /// The same number. Panics if a fixed type cannot hold it.
    #[doc(hidden)]
    #[track_caller]
    fn __narrow(wide: Self::__Wide) -> Self;
    /// May multiply the numbers by one positive factor, if that makes them cheaper to work with.
    #[doc(hidden)]
    fn __clear_denominators(_numbers: &mut [Self]) {}
}

impl<K: Based> Coordinate for K {
    type __Wide = Wide<K>;

    const __ZERO: Self = K::ZERO;
    const __ONE: Self = K::ONE;

    #[inline(always)]
    fn __sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering {
        K::__sign::<F, M>(operands)
    }

    #[inline(always)]
    fn __values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R] {
        K::__fused::<F, M, R>(operands)
    }

    fn __sqrt(&self) -> Option<Self> {
        self.sqrt()
    }

    fn __widen(self) -> Wide<K> {
        Wide(Twin::from_declared(self))
    }

    fn __narrow(wide: Wide<K>) -> Self {
        wide.0.to_declared()
    }
}

/// `+ - * /` with this right operand.
#[doc(hidden)]
pub trait Operators<Right>:
    Sized
    + Add<Right, Output = Self>
    + Sub<Right, Output = Self>
    + Mul<Right, Output = Self>
    + Div<Right, Output = Self>
{
}

impl<T, Right> Operators<Right> for T where
    T: Add<Right, Output = T>
        + Sub<Right, Output = T>
        + Mul<Right, Output = T>
        + Div<Right, Output = T>
{
}
