//! Quotients of polynomials over a number field.
//!
//! A rational, a based number and a `RationalFn` of either are all such quotients, so matrices and
//! rational functions are computed here, once, for every field.

use alloc::vec;
use core::ops::{Add, Mul, Neg};

use dashu_int::IBig;

use super::{Polynomial, make_primitive};
use crate::field::{Element, Table};

/// A quotient in its one normal form: the two polynomials are whole and share no factor, not even
/// an integer, and the denominator leads with a positive integer.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fraction<'a> {
    pub(crate) numerator: Polynomial<'a>,
    pub(crate) denominator: Polynomial<'a>,
}

impl<'a> Fraction<'a> {
    /// Reduces a quotient whose denominator is not zero.
    pub fn new(numerator: &Polynomial<'a>, denominator: &Polynomial<'a>) -> Self {
        let common = numerator.gcd(denominator);
        Self::from_coprime(numerator.over(&common), denominator.over(&common))
    }

    /// Normalises polynomials that share no factor but a constant.
    fn from_coprime(mut numerator: Polynomial<'a>, mut denominator: Polynomial<'a>) -> Self {
        if numerator.is_zero() {
            return Self::zero(numerator.table);
        }
        let rationaliser = denominator.rationaliser();
        if !rationaliser.is_one() {
            numerator = &numerator * &rationaliser;
            denominator = &denominator * &rationaliser;
        }
        make_primitive(vec![&mut denominator, &mut numerator]);
        Self {
            numerator,
            denominator,
        }
    }

    /// Zero.
    pub fn zero(table: &'a Table) -> Self {
        Self::constant(table, Element::zero(table.degree))
    }

    /// One.
    pub fn one(table: &'a Table) -> Self {
        Self::constant(table, Element::one(table.degree))
    }

    /// The function that has this value everywhere.
    pub fn constant(table: &'a Table, value: Element) -> Self {
        let (numerators, denominator) = value.into_parts();
        Self {
            numerator: Polynomial::new(table, numerators, IBig::ONE),
            denominator: Polynomial::monomial(table, denominator, 0),
        }
    }

    /// The function x.
    pub fn symbol(table: &'a Table) -> Self {
        Self {
            numerator: Polynomial::monomial(table, IBig::ONE, 1),
            denominator: Polynomial::one(table),
        }
    }

    /// The polynomial above the line.
    pub fn numerator(&self) -> &Polynomial<'a> {
        &self.numerator
    }

    /// The polynomial below the line.
    pub fn denominator(&self) -> &Polynomial<'a> {
        &self.denominator
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The value, if it does not depend on the symbol.
    pub fn into_constant(mut self) -> Option<Element> {
        (self.numerator.is_constant() && self.denominator.is_constant()).then(|| {
            self.numerator
                .numerators
                .resize(self.numerator.table.degree, IBig::ZERO);
            let denominator = self.denominator.numerators.swap_remove(0);
            Element::from_reduced(self.numerator.numerators, denominator)
        })
    }

    /// The reciprocal of anything but zero.
    pub fn recip(&self) -> Option<Self> {
        (!self.is_zero())
            .then(|| Self::from_coprime(self.denominator.clone(), self.numerator.clone()))
    }

    /// The power.
    pub fn pow(&self, exponent: u32) -> Self {
        Self::from_coprime(self.numerator.pow(exponent), self.denominator.pow(exponent))
    }

    /// The value at `point`, or `None` at a pole.
    pub fn evaluate(&self, point: Element) -> Option<Element> {
        let denominator = self.denominator.evaluate(&point);
        if denominator.is_zero() {
            return None;
        }
        Self::from_coprime(self.numerator.evaluate(&point), denominator).into_constant()
    }
}

/// Only what the denominators share can cancel (Henrici), which keeps the gcds short.
impl<'a> Add for &Fraction<'a> {
    type Output = Fraction<'a>;

    fn add(self, other: Self) -> Fraction<'a> {
        let shared = self.denominator.gcd(&other.denominator);
        let own_part = self.denominator.over(&shared);
        let other_part = other.denominator.over(&shared);
        let sum = &self.numerator * &other_part + &other.numerator * &own_part;
        let common = sum.gcd(&shared);
        Fraction::from_coprime(
            sum.over(&common),
            &own_part * &other.denominator.over(&common),
        )
    }
}

impl<'a> Mul for &Fraction<'a> {
    type Output = Fraction<'a>;

    fn mul(self, other: Self) -> Fraction<'a> {
        let falling = self.numerator.gcd(&other.denominator);
        let rising = other.numerator.gcd(&self.denominator);
        Fraction::from_coprime(
            &self.numerator.over(&falling) * &other.numerator.over(&rising),
            &self.denominator.over(&rising) * &other.denominator.over(&falling),
        )
    }
}

impl Neg for Fraction<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            numerator: -self.numerator,
            ..self
        }
    }
}
