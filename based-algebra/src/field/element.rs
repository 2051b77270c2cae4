//! Numbers by their rational coefficients over a basis.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Add, Neg, Sub};

use dashu_int::IBig;

use crate::integer::{self, Rational};

/// The coefficients of a number, in lowest terms over a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    numerators: Vec<IBig>,
    denominator: IBig,
}

impl Element {
    /// Reduces the fractions.
    ///
    /// # Panics
    /// If the denominator is zero.
    pub fn new(mut numerators: Vec<IBig>, mut denominator: IBig) -> Self {
        integer::reduce(&mut numerators, &mut denominator);
        Self::from_reduced(numerators, denominator)
    }

    /// Takes fractions that are in lowest terms already.
    pub fn from_reduced(numerators: Vec<IBig>, denominator: IBig) -> Self {
        Self {
            numerators,
            denominator,
        }
    }

    /// The element with these whole coefficients.
    pub fn integral(numerators: Vec<IBig>) -> Self {
        Self::from_reduced(numerators, IBig::ONE)
    }

    /// Zero.
    pub fn zero(degree: usize) -> Self {
        Self::integral(vec![IBig::ZERO; degree])
    }

    /// One.
    pub fn one(degree: usize) -> Self {
        Self::unit(degree, 0)
    }

    /// The basis element at `index`.
    pub fn unit(degree: usize, index: usize) -> Self {
        let mut unit = Self::zero(degree);
        unit.numerators[index] = IBig::ONE;
        unit
    }

    /// Every basis element.
    pub fn units(degree: usize) -> Vec<Self> {
        (0..degree).map(|index| Self::unit(degree, index)).collect()
    }

    /// The element that equals a fraction, whose denominator must not be zero.
    pub fn rational(degree: usize, numerator: IBig, denominator: IBig) -> Self {
        let mut numerators = vec![IBig::ZERO; degree];
        numerators[0] = numerator;
        Self::new(numerators, denominator)
    }

    /// The element that equals `value`.
    pub fn from_rational(degree: usize, value: Rational) -> Self {
        let (numerator, denominator) = value.into_parts();
        let mut numerators = vec![IBig::ZERO; degree];
        numerators[0] = numerator;
        Self::from_reduced(numerators, denominator.into())
    }

    /// Brings the coefficients over one denominator.
    pub fn from_coeffs(coeffs: &[Rational]) -> Self {
        let common = integer::lcm(coeffs.iter().map(|coeff| coeff.denominator().as_ibig()));
        let scaled = |coeff: &Rational| coeff.numerator() * (&common / coeff.denominator());
        Self::from_reduced(coeffs.iter().map(scaled).collect(), common)
    }

    /// The coefficients of each block in turn.
    pub fn concatenate(blocks: &[Self]) -> Self {
        let common = integer::lcm(blocks.iter().map(Self::denominator));
        let mut numerators = Vec::with_capacity(blocks.iter().map(Self::degree).sum());
        for block in blocks {
            let factor = &common / &block.denominator;
            numerators.extend(block.numerators.iter().map(|own| own * &factor));
        }
        Self::from_reduced(numerators, common)
    }

    /// The coefficients, each in lowest terms.
    pub fn coeffs(&self) -> Vec<Rational> {
        self.numerators
            .iter()
            .map(|numerator| {
                Rational::from_parts_signed(numerator.clone(), self.denominator.clone())
            })
            .collect()
    }

    /// The number of coefficients.
    pub fn degree(&self) -> usize {
        self.numerators.len()
    }

    /// One numerator for each basis element.
    pub fn numerators(&self) -> &[IBig] {
        &self.numerators
    }

    /// The positive common denominator.
    pub fn denominator(&self) -> &IBig {
        &self.denominator
    }

    /// The numerators and the denominator.
    pub fn into_parts(self) -> (Vec<IBig>, IBig) {
        (self.numerators, self.denominator)
    }

    /// The same coefficients, with zeros added at the end or dropped from it.
    pub fn resized(&self, degree: usize) -> Self {
        let mut resized = self.clone();
        debug_assert!(self.numerators.iter().skip(degree).all(IBig::is_zero));
        resized.numerators.resize(degree, IBig::ZERO);
        resized
    }

    /// The bits in the longest numerator or denominator.
    pub fn height(&self) -> usize {
        integer::greatest_bit_length(&self.numerators).max(integer::bit_length(&self.denominator))
    }

    /// Whether every coefficient is zero.
    pub fn is_zero(&self) -> bool {
        self.numerators.iter().all(IBig::is_zero)
    }

    /// Whether every coefficient but the first is zero.
    pub fn is_rational(&self) -> bool {
        self.numerators[1..].iter().all(IBig::is_zero)
    }

    /// The value, if it is rational.
    pub fn to_rational(&self) -> Option<Rational> {
        self.is_rational().then(|| {
            Rational::from_parts_signed(self.numerators[0].clone(), self.denominator.clone())
        })
    }

    /// The product with a fraction, whose denominator must not be zero.
    pub fn scale(&self, numerator: &IBig, denominator: &IBig) -> Self {
        let numerators = integer::times(&self.numerators, numerator);
        Self::new(numerators, &self.denominator * denominator)
    }

    /// The sum of `vectors`, of which there must be some, weighted by this element's coefficients.
    pub fn combine(&self, vectors: &[Self]) -> Self {
        let common = integer::lcm(vectors.iter().map(Self::denominator));
        let mut sums = vec![IBig::ZERO; vectors[0].degree()];
        for (weight, vector) in self.numerators.iter().zip(vectors) {
            if weight.is_zero() {
                continue;
            }
            let weight = weight * (&common / &vector.denominator);
            integer::add_multiple(&mut sums, &weight, &vector.numerators);
        }
        Self::new(sums, common * &self.denominator)
    }

    fn zip_with(&self, other: &Self, operation: fn(IBig, IBig) -> IBig) -> Self {
        assert_eq!(
            self.degree(),
            other.degree(),
            "elements of different fields"
        );
        let numerators: Vec<IBig> = self
            .numerators
            .iter()
            .zip(&other.numerators)
            .map(|(left, right)| operation(left * &other.denominator, right * &self.denominator))
            .collect();
        Self::new(numerators, &self.denominator * &other.denominator)
    }
}

impl Add for &Element {
    type Output = Element;
    fn add(self, other: Self) -> Element {
        self.zip_with(other, IBig::add)
    }
}

impl Sub for &Element {
    type Output = Element;
    fn sub(self, other: Self) -> Element {
        self.zip_with(other, IBig::sub)
    }
}

impl Neg for &Element {
    type Output = Element;
    fn neg(self) -> Element {
        Element::from_reduced(
            self.numerators.iter().map(Neg::neg).collect(),
            self.denominator.clone(),
        )
    }
}
