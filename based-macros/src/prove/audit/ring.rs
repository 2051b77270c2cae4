//! Polynomials modulo f, as real numbers at one root θ of f.
//!
//! An identity modulo f holds at θ, and a sign comes from an enclosure. So neither needs f to be
//! irreducible.

use std::cell::RefCell;

use based_algebra::field::{Element, Generator, RealRoot};
use dashu_int::IBig;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Signed, Zero};

use super::fraction::Fraction;
use super::to_bigint;
use super::{Audited, Doubt};
use crate::tuning::{FIRST_AUDIT_BITS, audit_bits_with_margin};

pub struct Ring<'a> {
    /// f.
    pub modulus: Fraction,
    /// What the prover's vectors are over.
    pub basis: Vec<Fraction>,
    root: &'a RealRoot,
    /// The finest confirmed approximation: an integer within 1 of θ·2^bits, and those bits.
    finest: RefCell<(BigInt, usize)>,
}

impl<'a> Ring<'a> {
    /// Confirms that the generator's interval holds exactly one root.
    pub fn new(generator: &'a Generator) -> Audited<Self> {
        let root = &generator.root;
        let (centre, denominator) = (
            to_bigint(&root.centre.value()),
            generator.denominator.value(),
        );
        let ring = Self {
            modulus: Fraction::new(&generator.min_poly(), &IBig::ONE),
            basis: (generator.basis_polynomials().iter())
                .map(|terms| Fraction::new(terms, &denominator))
                .collect(),
            root,
            finest: RefCell::new((centre.clone(), root.bits)),
        };
        // Across the interval, f′ moves from its value at the centre by at most the radius times
        // the greatest |f″|. The scales of the two values differ by just that radius.
        let slope = ring.modulus.derivative();
        let magnitudes = slope
            .derivative()
            .numerator
            .into_iter()
            .map(|term| term.abs());
        let curvature = Fraction::over(magnitudes.collect(), BigInt::one());
        let drift = curvature.scaled_at(&(centre.abs() + 1), root.bits);
        Doubt::Isolation.unless(slope.scaled_at(&centre, root.bits).abs() > drift)?;
        ring.check_crossing(&(&centre - 1), &(&centre + 1), root.bits)?;
        Ok(ring)
    }

    /// The number that one of the prover's vectors stands for.
    pub fn element(&self, vector: &Element) -> Fraction {
        Fraction::from(vector).weigh(&self.basis)
    }

    pub fn multiply(&self, left: &Fraction, right: &Fraction) -> Fraction {
        (left * right).remainder(&self.modulus).reduced()
    }

    pub fn power(&self, base: &Fraction, exponent: &BigUint) -> Fraction {
        power(base, exponent, Fraction::whole(1), |left, right| {
            self.multiply(left, right)
        })
    }

    /// The powers of `base` from the 0th to the `last`.
    pub fn powers(&self, base: &Fraction, last: usize) -> Vec<Fraction> {
        let mut powers = vec![Fraction::whole(1)];
        for exponent in 0..last {
            powers.push(self.multiply(&powers[exponent], base));
        }
        powers
    }

    /// Whether `value`·2^`bits` is within 1 of `centre`.
    pub fn is_within_one(&self, value: &Fraction, centre: &BigInt, bits: usize) -> Audited<bool> {
        let error =
            &(value * &Fraction::whole(BigInt::one() << bits)) - &Fraction::whole(centre.clone());
        let one = Fraction::whole(1);
        Ok(self.sign(&(&error + &one))? != Sign::Minus
            && self.sign(&(&error - &one))? != Sign::Plus)
    }

    pub fn sign(&self, value: &Fraction) -> Audited<Sign> {
        if value.numerator.len() <= 1 {
            return Ok(value.numerator.coefficient(0).sign());
        }
        let whole = Fraction::over(value.numerator.clone(), BigInt::one());
        // By Liouville's inequality, a value that hides for longer is zero, and f is reducible.
        let length = self.modulus.numerator.len();
        let enough = 2 * length * (whole.height() + self.modulus.height() + length);
        let mut bits: usize = FIRST_AUDIT_BITS;
        loop {
            let estimate = self.approximate(&whole, bits)?;
            if estimate.abs() > BigInt::from(2) {
                return Ok(estimate.sign());
            }
            Doubt::Equation.unless(bits <= enough)?;
            bits = (2 * bits).max(whole.height());
        }
    }

    /// An integer within 2 of `value`·2^`bits`.
    ///
    /// Take n coefficients below 2ʰ, and let 2ᵐ bound θ and its approximation. In units of the last
    /// place, θ's error of 2 moves the value by under 2n²·2^(h + mn), and the truncations by under
    /// n·2^(mn). The guard bits shrink the total to under 1, and dividing adds at most 1.
    pub fn approximate(&self, value: &Fraction, bits: usize) -> Audited<BigInt> {
        let size = (to_bigint(&self.root.centre.value()).abs() >> self.root.bits) + 4_u8;
        let guard = value.height() + value.numerator.len() * (size.bits() as usize + 2);
        let precision = bits + guard;
        let theta = self.theta(precision)?;
        let scaled = (value.numerator.iter().rev()).fold(BigInt::zero(), |sum, term| {
            ((sum * &theta) >> precision) + (term << precision)
        });
        Ok(scaled / (&value.denominator << guard))
    }

    /// An integer within 2 of θ·2^`bits`. The prover proposes it, and a change of sign within the
    /// isolating interval decides.
    fn theta(&self, bits: usize) -> Audited<BigInt> {
        let (centre, known) = &mut *self.finest.borrow_mut();
        if bits > *known {
            let finer = audit_bits_with_margin(bits);
            let proposed = to_bigint(&self.root.approximate(finer));
            let first = to_bigint(&self.root.centre.value());
            let end = |side: i8| (&first + side) << (finer - self.root.bits);
            let (low, high) = (end(-1).max(&proposed - 1), end(1).min(&proposed + 1));
            self.check_crossing(&low, &high, finer)?;
            (*centre, *known) = (proposed, finer);
        }
        Ok(&*centre >> (*known - bits))
    }

    /// Confirms a root of f from `low`/2^`bits` to `high`/2^`bits`.
    fn check_crossing(&self, low: &BigInt, high: &BigInt, bits: usize) -> Audited {
        let sign_at = |end| self.modulus.scaled_at(end, bits).sign();
        Doubt::Isolation.unless(low <= high && sign_at(low) * sign_at(high) != Sign::Plus)
    }
}

/// Repeated squaring.
pub fn power<T>(base: &T, exponent: &BigUint, one: T, multiply: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.bits()).rev().fold(one, |power, bit| {
        let square = multiply(&power, &power);
        match exponent.bit(bit) {
            true => multiply(&square, base),
            false => square,
        }
    })
}
