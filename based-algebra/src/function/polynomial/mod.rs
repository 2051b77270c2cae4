//! Polynomials over a number field.

mod content;
mod division;
mod gcd;
mod residues;
mod square_free;

use alloc::vec;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::mem;
use core::ops::{Add, Mul, Neg, Sub};

use dashu_int::IBig;

use crate::field::{Adjugate, Element, Table};
use crate::integer;
pub(crate) use content::make_primitive;

/// A polynomial, as integers over one positive denominator, in lowest terms.
///
/// Arithmetic on *whole* polynomials, whose denominator is 1, takes no gcd.
#[derive(Clone)]
pub struct Polynomial<'a> {
    pub(crate) table: &'a Table,
    /// One run of `table.degree` for each power, constant term first. The last run is not zero.
    pub(crate) numerators: Vec<IBig>,
    pub(crate) denominator: IBig,
}

impl<'a> Polynomial<'a> {
    /// Trims zeros from the top, and reduces to lowest terms.
    pub fn new(table: &'a Table, mut numerators: Vec<IBig>, mut denominator: IBig) -> Self {
        let used = numerators.iter().rposition(|value| !value.is_zero());
        numerators.truncate(used.map_or(0, |last| (last + 1).next_multiple_of(table.degree)));
        if !denominator.is_one() {
            integer::reduce(&mut numerators, &mut denominator);
        }
        Self {
            table,
            numerators,
            denominator,
        }
    }

    pub(crate) fn zero(table: &'a Table) -> Self {
        Self::new(table, Vec::new(), IBig::ONE)
    }

    pub(crate) fn one(table: &'a Table) -> Self {
        Self::monomial(table, IBig::ONE, 0)
    }

    /// `coefficient`·x^`power`.
    pub(crate) fn monomial(table: &'a Table, coefficient: IBig, power: usize) -> Self {
        let mut numerators = vec![IBig::ZERO; (power + 1) * table.degree];
        numerators[power * table.degree] = coefficient;
        Self::new(table, numerators, IBig::ONE)
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }

    /// Whether the symbol does not appear.
    pub fn is_constant(&self) -> bool {
        self.numerators.len() <= self.table.degree
    }

    /// Whether this is the constant 1.
    pub fn is_one(&self) -> bool {
        self.numerators.len() == self.table.degree
            && self.numerators[0] == self.denominator
            && self.numerators[1..].iter().all(IBig::is_zero)
    }

    /// The numerators of each coefficient, constant term first.
    pub fn terms(&self) -> core::slice::ChunksExact<'_, IBig> {
        self.numerators.chunks_exact(self.table.degree)
    }

    /// The coefficients, constant term first. Zero has none.
    pub fn coefficients(&self) -> impl Iterator<Item = Element> {
        self.terms()
            .map(|term| Element::new(term.to_vec(), self.denominator.clone()))
    }

    /// The value at `point`, as a constant.
    pub(crate) fn evaluate(&self, point: &Element) -> Self {
        let (numerators, denominator) = point.clone().into_parts();
        let point = Self::new(self.table, numerators, denominator);
        self.terms()
            .rev()
            .fold(Self::zero(self.table), |higher, term| {
                &higher * &point + Self::new(self.table, term.to_vec(), self.denominator.clone())
            })
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        match exponent {
            0 => Self::one(self.table),
            _ => integer::power(self, &exponent, |left, right| left * right),
        }
    }

    fn derivative(&self) -> Self {
        let terms = self.terms().enumerate().skip(1);
        let numerators = terms.flat_map(|(power, term)| integer::times(term, &power.into()));
        Self::new(self.table, numerators.collect(), self.denominator.clone())
    }

    /// A whole constant whose product with the leading coefficient is a positive rational.
    pub(crate) fn rationaliser(&self) -> Self {
        let leading = self
            .terms()
            .next_back()
            .expect("a polynomial other than zero");
        let Adjugate { cofactors, norm } = self.table.adjugate(leading);
        let cofactors = Self::new(self.table, cofactors, IBig::ONE);
        if norm < IBig::ZERO {
            -cofactors
        } else {
            cofactors
        }
    }

    /// Multiplies the numerators, and leaves it to the caller to restore lowest terms.
    fn scale_numerators(&mut self, factor: &IBig) {
        if !factor.is_one() {
            self.numerators
                .iter_mut()
                .for_each(|value| *value *= factor);
        }
    }
}

/// Adds the scaled product of the number `factor` and a polynomial's `numerators` to `sums`.
fn add_scaled_multiple(table: &Table, factor: &[IBig], numerators: &[IBig], sums: &mut [IBig]) {
    if factor.iter().all(IBig::is_zero) {
        return;
    }
    for (sums, term) in sums
        .chunks_exact_mut(table.degree)
        .zip(numerators.chunks_exact(table.degree))
    {
        table.add_scaled_product(factor, term, sums);
    }
}

impl Add for Polynomial<'_> {
    type Output = Self;

    fn add(mut self, mut other: Self) -> Self {
        if self.numerators.len() < other.numerators.len() {
            mem::swap(&mut self, &mut other);
        }
        if self.denominator != other.denominator {
            self.scale_numerators(&other.denominator);
            other.scale_numerators(&self.denominator);
            self.denominator *= other.denominator;
        }
        for (sum, addend) in self.numerators.iter_mut().zip(other.numerators) {
            *sum += addend;
        }
        Self::new(self.table, self.numerators, self.denominator)
    }
}

impl Neg for Polynomial<'_> {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.numerators
            .iter_mut()
            .for_each(|value| *value = -mem::take(value));
        self
    }
}

impl Sub for Polynomial<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<'a> Mul for &Polynomial<'a> {
    type Output = Polynomial<'a>;

    fn mul(self, other: Self) -> Polynomial<'a> {
        let table = self.table;
        if self.is_zero() || other.is_zero() {
            return Polynomial::zero(table);
        }
        if other.is_one() {
            return self.clone();
        }
        let length = self.numerators.len() + other.numerators.len() - table.degree;
        let mut sums = vec![IBig::ZERO; length];
        for (power, term) in self.terms().enumerate() {
            add_scaled_multiple(
                table,
                term,
                &other.numerators,
                &mut sums[power * table.degree..],
            );
        }
        let denominator = &self.denominator * &other.denominator * table.denominator.value();
        Polynomial::new(table, sums, denominator)
    }
}

// Polynomials of different fields never meet, so the table takes no part in equality.
impl PartialEq for Polynomial<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.numerators == other.numerators && self.denominator == other.denominator
    }
}

impl Eq for Polynomial<'_> {}

impl Hash for Polynomial<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.numerators, &self.denominator).hash(state);
    }
}
