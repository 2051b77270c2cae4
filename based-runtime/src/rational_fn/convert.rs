//! Constants as rational functions.

use core::borrow::Borrow;

use based_algebra::field::Element;
use based_algebra::function::Fraction;
use dashu_int::IBig;
use num_bigint::BigInt;

use super::{Coefficient, RationalFn};
use crate::based::Based;
use crate::number::{Rat, convert};

impl<T: Coefficient> RationalFn<T> {
    fn rational(numerator: IBig, denominator: IBig) -> Self {
        let value = Element::rational(T::__TABLE.degree, numerator, denominator);
        Self::new(Fraction::constant(T::__TABLE, value))
    }

    pub(super) fn from_rat(constant: impl Borrow<Rat>) -> Self {
        let constant = constant.borrow();
        Self::rational(
            convert::from_bigint(constant.numer()),
            convert::from_bigint(constant.denom()),
        )
    }
}

impl<T: Coefficient> From<&Self> for RationalFn<T> {
    fn from(function: &Self) -> Self {
        Self::new(function.fraction.clone())
    }
}

impl<T: Coefficient> From<&T> for RationalFn<T> {
    fn from(constant: &T) -> Self {
        Self::new(Fraction::constant(T::__TABLE, constant.__lower()))
    }
}

impl<T: Coefficient> From<T> for RationalFn<T> {
    fn from(constant: T) -> Self {
        Self::from(&constant)
    }
}

impl<T: Based> From<&Rat> for RationalFn<T> {
    fn from(constant: &Rat) -> Self {
        Self::from_rat(constant)
    }
}

impl<T: Based> From<Rat> for RationalFn<T> {
    fn from(constant: Rat) -> Self {
        Self::from_rat(constant)
    }
}

impl<T: Coefficient> From<BigInt> for RationalFn<T> {
    fn from(constant: BigInt) -> Self {
        Self::rational(convert::from_bigint(&constant), IBig::ONE)
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl<T: Coefficient> From<$integer> for RationalFn<T> {
            fn from(constant: $integer) -> Self {
                Self::rational(constant.into(), IBig::ONE)
            }
        }
    )*};
}
from_integers!(
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
);
