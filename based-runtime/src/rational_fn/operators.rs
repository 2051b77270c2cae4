//! The operators, and the traits that are arithmetic under another name.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use based_algebra::function::Fraction;
use num_traits::{Inv, One, Zero};

use super::{Coefficient, RationalFn};
use crate::number::Rat;

/// Every form of one operator. A single impl serves all right operands, so that the type of
/// `&x * 2` is known before that of the `2`.
macro_rules! operator {
    ($Trait:ident $method:ident, $Assign:ident $assign:ident, |$right:ident| $operator:tt $operand:expr) => {
        /// # Panics
        /// Division panics if the divisor is zero. The other operators do not panic.
        impl<T: Coefficient, Right: Into<RationalFn<T>>> $Trait<Right> for &RationalFn<T> {
            type Output = RationalFn<T>;

            #[track_caller]
            #[allow(clippy::suspicious_arithmetic_impl, reason = "a quotient is a product")]
            fn $method(self, right: Right) -> RationalFn<T> {
                let $right: RationalFn<T> = right.into();
                RationalFn::new(&self.fraction $operator &$operand.fraction)
            }
        }

        /// # Panics
        /// Division panics if the divisor is zero. The other operators do not panic.
        impl<T: Coefficient, Right: Into<Self>> $Trait<Right> for RationalFn<T> {
            type Output = Self;

            #[track_caller]
            fn $method(self, right: Right) -> Self {
                $Trait::$method(&self, right)
            }
        }

        /// # Panics
        /// Division panics if the divisor is zero. The other operators do not panic.
        impl<T: Coefficient, Right: Into<Self>> $Assign<Right> for RationalFn<T> {
            #[track_caller]
            fn $assign(&mut self, right: Right) {
                *self = $Trait::$method(&*self, right);
            }
        }

        on_the_left!($Trait $method, i64: RationalFn::<T>::from);
        on_the_left!($Trait $method, Rat: RationalFn::<T>::from_rat);
        on_the_left!($Trait $method, &Rat: RationalFn::<T>::from_rat);
    };
}

macro_rules! on_the_left {
    ($Trait:ident $method:ident, $Left:ty: $convert:expr) => {
        /// # Panics
        /// Division panics if the divisor is zero. The other operators do not panic.
        impl<T: Coefficient> $Trait<&RationalFn<T>> for $Left {
            type Output = RationalFn<T>;

            #[track_caller]
            fn $method(self, right: &RationalFn<T>) -> RationalFn<T> {
                $Trait::$method($convert(self), right)
            }
        }

        /// # Panics
        /// Division panics if the divisor is zero. The other operators do not panic.
        impl<T: Coefficient> $Trait<RationalFn<T>> for $Left {
            type Output = RationalFn<T>;

            #[track_caller]
            fn $method(self, right: RationalFn<T>) -> RationalFn<T> {
                $Trait::$method($convert(self), right)
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, |right| + right);
operator!(Sub sub, SubAssign sub_assign, |right| + -right);
operator!(Mul mul, MulAssign mul_assign, |right| * right);
operator!(Div div, DivAssign div_assign, |right| * right.recip());

impl<T: Coefficient> Neg for RationalFn<T> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.fraction)
    }
}

impl<T: Coefficient> Neg for &RationalFn<T> {
    type Output = RationalFn<T>;

    fn neg(self) -> RationalFn<T> {
        -RationalFn::from(self)
    }
}

impl<T: Coefficient> Zero for RationalFn<T> {
    fn zero() -> Self {
        Self::new(Fraction::zero(T::__TABLE))
    }

    fn is_zero(&self) -> bool {
        self.fraction.is_zero()
    }
}

impl<T: Coefficient> One for RationalFn<T> {
    fn one() -> Self {
        Self::new(Fraction::one(T::__TABLE))
    }
}

/// The default is the zero function.
impl<T: Coefficient> Default for RationalFn<T> {
    fn default() -> Self {
        Self::zero()
    }
}

/// # Panics
/// Panics if the function is zero.
impl<T: Coefficient> Inv for RationalFn<T> {
    type Output = Self;

    #[track_caller]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<T: Coefficient, Term: Into<Self>> Sum<Term> for RationalFn<T> {
    fn sum<Terms: Iterator<Item = Term>>(terms: Terms) -> Self {
        terms.fold(Self::zero(), Add::add)
    }
}

impl<T: Coefficient, Factor: Into<Self>> Product<Factor> for RationalFn<T> {
    fn product<Factors: Iterator<Item = Factor>>(factors: Factors) -> Self {
        factors.fold(Self::one(), Mul::mul)
    }
}
