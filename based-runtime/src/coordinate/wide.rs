//! A declared type's numbers as coordinates that never overflow.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter};
use core::ops::{Add, Div, Mul, Neg, Sub};

use based_algebra::field::Element;
use based_algebra::integer::lcm;
use based_algebra::roots::polynomial_roots;
use dashu_int::IBig;

use super::Coordinate;
use crate::based::Based;
use crate::number::BaseNumber;
use crate::number::formula::Formula;
use crate::text;

/// A number of `K`'s field, of any size.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wide<K: Based>(pub(super) K::__Unbounded);

impl<K: Based> Wide<K> {
    /// [`Based::roots`], or `None` for the zero polynomial.
    pub fn roots(coefficients: &[Self]) -> Option<Vec<Self>> {
        let coefficients: Vec<Element> =
            coefficients.iter().map(|own| own.0.to_element()).collect();
        let roots = polynomial_roots(K::FIELD, &coefficients)?.into_iter();
        Some(
            roots
                .map(|root| Self(BaseNumber::from_element(root)))
                .collect(),
        )
    }
}

impl<K: Based> Coordinate for Wide<K> {
    type __Wide = Self;

    const __ZERO: Self = Self(BaseNumber::ZERO);
    const __ONE: Self = Self(BaseNumber::ONE);

    #[inline]
    fn __sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering {
        K::__Unbounded::sign_of::<F, M>(&operands.map(|own| &own.0))
    }

    #[inline]
    fn __values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R] {
        K::__Unbounded::values_of::<F, M, R>(&operands.map(|own| &own.0)).map(Self)
    }

    fn __sqrt(&self) -> Option<Self> {
        self.0.sqrt().map(Self)
    }

    fn __widen(self) -> Self {
        self
    }

    fn __narrow(wide: Self) -> Self {
        wide
    }

    fn __clear_denominators(numbers: &mut [Self]) {
        let denominator = |common: IBig, own: &Self| lcm([&common, &own.0.content()[1]]);
        let factor = BaseNumber::fraction(numbers.iter().fold(IBig::ONE, denominator), IBig::ONE);
        numbers.iter_mut().for_each(|own| own.0.multiply(&factor));
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $in_place:ident),*) => {$(
        operators!($Trait $method $in_place, Self, |right| &right.0);
        operators!($Trait $method $in_place, &Self, |right| &right.0);
        operators!($Trait $method $in_place, i64, |right| &BaseNumber::integer(right));
    )*};
    ($Trait:ident $method:ident $in_place:ident, $Right:ty, |$right:ident| $number:expr) => {
        impl<K: Based> $Trait<$Right> for Wide<K> {
            type Output = Self;

            #[inline]
            fn $method(mut self, $right: $Right) -> Self {
                BaseNumber::$in_place(&mut self.0, $number);
                self
            }
        }
    };
}

operators!(Add add add, Sub sub subtract, Mul mul multiply, Div div divide);

impl<K: Based> Neg for Wide<K> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.negated())
    }
}

impl<K: Based> From<i64> for Wide<K> {
    fn from(integer: i64) -> Self {
        Self(BaseNumber::integer(integer))
    }
}

impl<K: Based> Display for Wide<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        text::display(
            K::FIELD,
            K::__OWN_NAMES.elements,
            &self.0.to_element(),
            formatter,
        )
    }
}

impl<K: Based> Debug for Wide<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}
