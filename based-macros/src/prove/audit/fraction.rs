//! Polynomials over ℚ, as those of `algebraics` over one denominator.

use std::ops::{Add, Mul, Neg, Sub};

use algebraics::polynomial::Polynomial;
use based_algebra::field::Element;
use based_algebra::integer::common_divisor;
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{from_bigint, to_bigint};

/// It is in lowest terms only on request, since most results are just compared.
#[derive(Clone)]
pub struct Fraction {
    pub numerator: Polynomial<BigInt>,
    /// Positive.
    pub denominator: BigInt,
}

impl Fraction {
    /// The constant term comes first.
    pub fn new(terms: &[IBig], denominator: &IBig) -> Self {
        Self::over(
            terms.iter().map(to_bigint).collect(),
            to_bigint(denominator),
        )
    }

    pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self::over(vec![numerator.into()].into(), denominator.into())
    }

    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self::ratio(value, 1)
    }

    pub fn over(numerator: Polynomial<BigInt>, denominator: BigInt) -> Self {
        assert!(!denominator.is_zero(), "a denominator is not zero");
        Self {
            numerator: if denominator.is_negative() {
                -numerator
            } else {
                numerator
            },
            denominator: denominator.abs(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The numerator and denominator of a constant, in lowest terms.
    pub fn to_ratio(&self) -> Option<(BigInt, BigInt)> {
        (self.numerator.len() <= 1).then(|| {
            let lowest = self.clone().reduced();
            (lowest.numerator.coefficient(0), lowest.denominator)
        })
    }

    /// The bits in the longest coefficient of the numerator.
    pub fn height(&self) -> usize {
        let lengths = self.numerator.iter().map(|term| term.bits() as usize);
        lengths.max().unwrap_or(0)
    }

    pub fn reduced(self) -> Self {
        if self.denominator.is_one() {
            return self;
        }
        let mut integers = self.numerator.into_coefficients();
        integers.push(self.denominator);
        let mut integers = cancelled(integers);
        Self {
            denominator: integers.pop().expect("the denominator was pushed"),
            numerator: integers.into(),
        }
    }

    /// The positive multiple whose coefficients are whole and share no factor.
    pub fn primitive(self) -> Self {
        Self::over(
            cancelled(self.numerator.into_coefficients()).into(),
            BigInt::one(),
        )
    }

    pub fn remainder(self, divisor: &Self) -> Self {
        let division = self.numerator.pseudo_div_rem(&divisor.numerator);
        Self::over(division.remainder, self.denominator * division.factor)
    }

    /// The sum of `values`, each times the coefficient in its place.
    pub fn weigh(&self, values: &[Self]) -> Self {
        assert!(
            self.numerator.len() <= values.len(),
            "each weight has a value"
        );
        let sum = (self.numerator.iter().zip(values))
            .filter(|(weight, _)| !weight.is_zero())
            .fold(Self::whole(0), |sum, (weight, value)| {
                &sum + &(value * &Self::whole(weight))
            });
        Self::over(sum.numerator, sum.denominator * &self.denominator)
    }

    /// A positive multiple of the value at `point`/2^`bits`: for a polynomial of degree n, the
    /// numerator's value times 2^(n·`bits`).
    pub fn scaled_at(&self, point: &BigInt, bits: usize) -> BigInt {
        (self.numerator.iter().rev().enumerate()).fold(BigInt::zero(), |sum, (step, term)| {
            sum * point + (term << (step * bits))
        })
    }

    pub fn derivative(&self) -> Self {
        Self::over(self.numerator.derivative(), self.denominator.clone())
    }
}

/// The integers over their greatest common divisor.
///
/// `num-bigint` takes far too long to find that, so `dashu` proposes it. A wrong proposal that
/// divides them all leaves their ratios as they were.
fn cancelled(integers: Vec<BigInt>) -> Vec<BigInt> {
    let copies: Vec<IBig> = integers.iter().map(from_bigint).collect();
    let Some((last, others)) = copies.split_last() else {
        return integers;
    };
    let divisor = to_bigint(&common_divisor(last, others)).abs();
    if divisor.is_one() {
        return integers;
    }
    let divide = |integer: &BigInt| {
        let quotient = integer / &divisor;
        (&quotient * &divisor == *integer).then_some(quotient)
    };
    let quotients: Option<Vec<BigInt>> = integers.iter().map(divide).collect();
    quotients.unwrap_or(integers)
}

impl From<&Element> for Fraction {
    fn from(coefficients: &Element) -> Self {
        Self::new(coefficients.numerators(), coefficients.denominator())
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        (self - other).is_zero()
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        if self.denominator == other.denominator {
            return Fraction::over(&self.numerator + &other.numerator, self.denominator.clone());
        }
        let shares = cancelled(vec![self.denominator.clone(), other.denominator.clone()]);
        Fraction::over(
            &self.numerator * &shares[1] + &other.numerator * &shares[0],
            &self.denominator * &shares[1],
        )
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        Fraction::over(-&self.numerator, self.denominator.clone())
    }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        self + &-other
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        Fraction::over(
            &self.numerator * &other.numerator,
            &self.denominator * &other.denominator,
        )
    }
}
