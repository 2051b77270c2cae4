//! `Based` for a declared type: the methods that work in machine words, and so need the degree.

use crate::number::{self, Basis, Growing, Rounding, Storage};

/// Implements `Based`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_based {
    ($name:ident, $degree:tt) => {
        impl Based for $name {
            type Array<Item: Clone + fmt::Debug + Eq> = [Item; $degree];
            type __Unbounded = number::Unbounded<Self, $degree>;

            const DEGREE: usize = $degree;
            const ZERO: Self = Self::ZERO;
            const ONE: Self = Self::ONE;
            const BASIS: [Self; $degree] = Self::BASIS;
            const FIELD: &'static Field = &FIELD;
            const NAMES: &'static [Name] = &NAMES;
            const __OWN_NAMES: &'static text::OwnNames = &OWN_NAMES;

            #[inline]
            fn to_element(&self) -> Element {
                Basis::view(self).to_element()
            }
            #[inline]
            fn from_element(element: Element) -> Option<Self> {
                Basis::try_store(Growing::from_element(element))
            }
            #[inline(always)]
            fn __sign<__F: Formula<__M, 1>, const __M: usize>(operands: &[&Self; __M]) -> Ordering {
                formula::sign::<Self, $degree, __F, __M>(operands)
            }
            #[inline(always)]
            fn __fused<__F: Formula<__M, __R>, const __M: usize, const __R: usize>(
                operands: &[&Self; __M],
            ) -> [Self; __R] {
                formula::fused::<Self, $degree, __F, __M, __R>(operands)
            }
            #[inline]
            fn __dots(left: &[Self], right: &[Self], depth: usize) -> Option<Vec<Self>> {
                rows::product::<Self, $degree>(left, right, depth)
            }
            #[inline]
            fn __cramer(
                question: Question,
                entries: &[Self],
                last: &[Self],
            ) -> Result<Vec<Self>, Declined> {
                rows::cramer::<Self, $degree>(question, entries, last)
            }
            #[inline]
            fn __image(&self, symmetry: &number::Symmetry) -> Self {
                Basis::store(symmetry.apply::<$degree>(Basis::view(self)))
            }
            #[inline]
            fn dot(left: &[Self], right: &[Self]) -> Self {
                formula::dot::<Self, $degree>(left, right)
            }
            #[inline]
            fn from_ints(numerators: [i64; $degree]) -> Self {
                Self::from_ints(numerators)
            }
            #[inline]
            fn from_fraction(numerators: [i64; $degree], denominator: u64) -> Self {
                Self::from_fraction(numerators, denominator)
            }
            #[inline]
            fn recognize(x: f64, tolerance: f64) -> Option<Self> {
                Self::from_element(recognize::in_field(&FIELD, x, tolerance)?)
            }
            #[inline]
            fn to_f64(&self) -> f64 {
                number::to_f64::<Self, $degree>(Basis::view(self))
            }
            #[inline]
            fn pow(&self, exponent: i32) -> Self {
                Basis::store(number::power::<Self, $degree>(Basis::view(self), exponent))
            }
            #[inline]
            fn recip(&self) -> Self {
                Basis::store(number::reciprocal::<Self, $degree>(Basis::view(self)))
            }
            #[inline]
            fn checked_recip(&self) -> Option<Self> {
                Basis::try_store(number::reciprocal::<Self, $degree>(
                    Basis::view(self).non_zero()?,
                ))
            }
            #[inline]
            fn checked_div(&self, divisor: &Self) -> Option<Self> {
                Basis::try_store(number::divide::<Self, $degree>(
                    Basis::view(self),
                    Basis::view(divisor).non_zero()?,
                ))
            }
            #[inline]
            fn sign(&self) -> Ordering {
                number::sign::<Self, $degree>(Basis::view(self))
            }
            #[inline]
            fn abs(&self) -> Self {
                based::abs(self)
            }
            #[inline]
            fn floor(&self) -> Self {
                based::round(self, Rounding::Floor)
            }
            #[inline]
            fn ceil(&self) -> Self {
                based::round(self, Rounding::Ceil)
            }
            #[inline]
            fn round(&self) -> Self {
                based::round(self, Rounding::Nearest)
            }
            #[inline]
            fn trunc(&self) -> Self {
                based::round(self, Rounding::Trunc)
            }
            #[inline]
            fn fract(&self) -> Self {
                based::fract(self)
            }
        }
    };
}

/// The absolute value.
#[inline]
#[track_caller]
pub fn abs<B: Basis<N>, const N: usize>(value: &B) -> B {
    if number::sign::<B, N>(value.view()).is_lt() {
        B::store(number::negate(value.view()))
    } else {
        value.clone()
    }
}

/// A neighbouring integer.
#[inline]
#[track_caller]
pub fn round<B: Basis<N>, const N: usize>(value: &B, rounding: Rounding) -> B {
    B::store(Growing::whole(number::round::<B, N>(
        value.view(),
        rounding,
    )))
}

/// The number less its integer part.
#[track_caller]
pub fn fract<B: Basis<N>, const N: usize>(value: &B) -> B {
    let whole = Growing::whole(number::round::<B, N>(value.view(), Rounding::Trunc));
    B::store(number::subtract(value.view(), whole.view()))
}
