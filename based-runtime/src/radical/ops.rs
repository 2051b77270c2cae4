//! Products and quotients, which need no factoring and so cannot fail for size.

use core::convert::identity;
use core::iter::Product;
use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};

use dashu_int::{IBig, UBig};

use super::Radical;
use crate::rational::Rational;

impl Radical {
    /// The reciprocal, or `None` for zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ZERO.checked_recip(), None);
    /// ```
    pub fn checked_recip(&self) -> Option<Self> {
        // 1/pᵉ is p¹⁻ᵉ/p.
        let primes: UBig = self.roots.keys().product();
        let complement = |exponent: &Rational| &Rational::integer(IBig::ONE) + &-exponent.clone();
        Some(Self {
            coefficient: (&self.coefficient * &Rational::integer(primes.into())).recip()?,
            roots: self
                .roots
                .iter()
                .map(|(prime, exponent)| (prime.clone(), complement(exponent)))
                .collect(),
        })
    }

    /// The reciprocal.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!("√2".parse::<Radical>()?.recip().to_string(), "√2/2");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Panics
    /// If the number is zero.
    #[must_use]
    #[track_caller]
    pub fn recip(&self) -> Self {
        self.checked_recip().expect("attempt to divide by zero")
    }

    /// The quotient, or `None` when `divisor` is zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ONE.checked_div(&Radical::ZERO), None);
    /// ```
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        Some(divisor.checked_recip()? * self)
    }
}

impl MulAssign<&Radical> for Radical {
    fn mul_assign(&mut self, factor: &Radical) {
        self.coefficient = &self.coefficient * &factor.coefficient;
        if self.coefficient.is_zero() {
            return self.roots.clear();
        }
        for (prime, exponent) in &factor.roots {
            self.include_root(prime, exponent.clone());
        }
    }
}

impl DivAssign<&Radical> for Radical {
    #[track_caller]
    fn div_assign(&mut self, divisor: &Radical) {
        self.mul_assign(divisor.recip());
    }
}

/// Derives an operator's other forms from the one that assigns and takes a reference.
macro_rules! other_forms {
    ($Operator:ident $operate:ident, $Assign:ident $assign:ident) => {
        impl $Assign for Radical {
            #[track_caller]
            fn $assign(&mut self, right: Radical) {
                self.$assign(&right);
            }
        }
        other_forms!($Operator $operate $assign: Radical, Radical, identity);
        other_forms!($Operator $operate $assign: Radical, &Radical, identity);
        other_forms!($Operator $operate $assign: &Radical, Radical, Radical::clone);
        other_forms!($Operator $operate $assign: &Radical, &Radical, Radical::clone);
    };
    ($Operator:ident $operate:ident $assign:ident: $Left:ty, $Right:ty, $own:expr) => {
        impl $Operator<$Right> for $Left {
            type Output = Radical;
            #[track_caller]
            fn $operate(self, right: $Right) -> Radical {
                let mut result: Radical = $own(self);
                result.$assign(right);
                result
            }
        }
    };
}

other_forms!(Mul mul, MulAssign mul_assign);
other_forms!(Div div, DivAssign div_assign);

impl Neg for Radical {
    type Output = Radical;
    fn neg(self) -> Radical {
        Radical {
            coefficient: -self.coefficient,
            ..self
        }
    }
}

impl Neg for &Radical {
    type Output = Radical;
    fn neg(self) -> Radical {
        -self.clone()
    }
}

impl Product for Radical {
    fn product<I: Iterator<Item = Radical>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl<'a> Product<&'a Radical> for Radical {
    fn product<I: Iterator<Item = &'a Radical>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
