//! Factoring, as far as a rational power needs it and within a fixed effort.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::modular::Reduced;
use dashu_int::ops::{BitTest, Gcd};

use super::RadicalError;
use crate::budget::{Budget, words};
use crate::rational::Rational;

/// Primes below this are found by trial division, in a number of any size.
pub(super) const TRIAL_BOUND: u16 = 1 << 12;

/// What trial division leaves is searched for factors only up to this size.
const MAX_SEARCHED_BITS: usize = 2048;

/// The steps of Pollard's rho for a number of two words, enough for nearly all factors below 2³⁴.
const RHO_STEPS: u64 = 1 << 20;

/// No composite below [`PROVABLE_BOUND`] is a strong probable prime to all these bases
/// (Sorenson and Webster, 2017).
const WITNESSES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
const PROVABLE_BOUND: u128 = 3_317_044_064_679_887_385_961_981;

/// An integer above 1, to a rational power.
pub(super) struct Power {
    pub base: UBig,
    pub exponent: Rational,
}

impl Power {
    /// The part `base`^`multiplicity` of a number that is raised to `exponent`.
    fn part(base: UBig, multiplicity: usize, exponent: &Rational) -> Self {
        Self {
            base,
            exponent: exponent * &Rational::integer(multiplicity.into()),
        }
    }
}

/// Writes a positive `number`^`exponent` as powers, each of a proved prime or with a whole exponent.
pub(super) fn prime_powers(
    mut number: UBig,
    exponent: &Rational,
    budget: &mut Budget,
) -> Result<Vec<Power>, RadicalError> {
    let mut done: Vec<Power> = Vec::new();
    for divisor in [2].into_iter().chain((3..TRIAL_BOUND).step_by(2)) {
        if number < UBig::from(u32::from(divisor).pow(2)) {
            break;
        }
        budget.spend_on_pair(number.bit_len(), 0)?;
        if &number % divisor == 0 {
            let bits: usize = number.bit_len();
            let multiplicity: usize = number.remove(&divisor.into()).unwrap_or(0);
            budget.spend_on_pair(bits, bits - number.bit_len())?;
            done.push(Power::part(divisor.into(), multiplicity, exponent));
        }
    }

    let mut pending: Vec<Power> = vec![Power {
        base: number,
        exponent: exponent.clone(),
    }];
    pending.retain(|rest| !rest.base.is_one());
    while let Some(power) = pending.pop() {
        match break_up(&power, budget)? {
            Some(parts) => pending.extend(parts),
            None => done.push(power),
        }
    }
    Ok(done)
}

/// Splits a power whose base trial division has left, or returns `None` if it can stay as it is.
fn break_up(power: &Power, budget: &mut Budget) -> Result<Option<Vec<Power>>, RadicalError> {
    let Power { base, exponent } = power;
    if exponent.is_integer() || *base < UBig::from(TRIAL_BOUND).sqr() {
        return Ok(None);
    }
    if let Some(root) = perfect_root(power, budget)? {
        return Ok(Some(vec![root]));
    }
    if base.bit_len() > MAX_SEARCHED_BITS {
        return Err(RadicalError::TooHardToFactor);
    }

    let ring: ConstDivisor = ConstDivisor::new(base.clone());
    budget.spend((WITNESSES.len() * base.bit_len()) as u64, step_price(base))?;
    if WITNESSES
        .iter()
        .all(|&witness| is_strong_probable_prime(&ring, witness))
    {
        let is_proved: bool = *base < UBig::from(PROVABLE_BOUND);
        return if is_proved {
            Ok(None)
        } else {
            Err(RadicalError::TooHardToFactor)
        };
    }
    let divisor: UBig = find_divisor(&ring, budget)?;
    Ok(Some(
        [base / &divisor, divisor]
            .map(|part| Power::part(part, 1, exponent))
            .into(),
    ))
}

/// The same value with a smaller base, if the base is a perfect power.
fn perfect_root(power: &Power, budget: &mut Budget) -> Result<Option<Power>, RadicalError> {
    let bits: usize = power.base.bit_len();
    // Every prime left is over the trial bound, which limits the index.
    for index in 2..=bits.min(MAX_SEARCHED_BITS) / TRIAL_BOUND.ilog2() as usize {
        // Only a root that the exponent asks for is worth its price in a long number.
        if bits > MAX_SEARCHED_BITS && power.exponent.denominator() % index != 0 {
            continue;
        }
        budget.spend_on_pair(bits, bits * index)?;
        let root: UBig = power.base.nth_root(index);
        if root.pow(index) == power.base {
            return Ok(Some(Power::part(root, index, &power.exponent)));
        }
    }
    Ok(None)
}

/// One round of Miller and Rabin's test, for an odd modulus above `witness`.
fn is_strong_probable_prime(ring: &ConstDivisor, witness: u8) -> bool {
    let even: UBig = ring.value() - UBig::ONE;
    let twos: usize = even.trailing_zeros().unwrap_or(0);
    let first: Reduced = ring.reduce(witness).pow(&(&even >> twos));
    first.residue().is_one()
        || core::iter::successors(Some(first), |power| Some(power.sqr()))
            .take(twos)
            .any(|power| power.residue() == even)
}

/// A proper divisor of a composite modulus, by Pollard's rho with Brent's cycle search.
fn find_divisor(ring: &ConstDivisor, budget: &mut Budget) -> Result<UBig, RadicalError> {
    const BATCH: u64 = 64;
    let modulus: UBig = ring.value();
    let price: u64 = step_price(&modulus);
    let mut walk: Walk = Walk::new(ring, UBig::ONE);
    for _ in 0..RHO_STEPS * step_price(&UBig::from(u128::MAX)) / price / BATCH {
        budget.spend(BATCH, price)?;
        let mut retraced: Walk = walk.clone();
        let product: Reduced = (1..BATCH).fold(walk.step(), |product, _| product * walk.step());
        if product.residue().gcd(&modulus).is_one() {
            continue;
        }
        // The batch may hold every prime at once, so take the first step that holds any.
        let first: Option<UBig> = (0..BATCH)
            .map(|_| retraced.step().residue().gcd(&modulus))
            .find(|divisor| !divisor.is_one());
        match first {
            Some(divisor) if divisor != modulus => return Ok(divisor),
            _ => walk = Walk::new(ring, walk.increment.residue() + UBig::ONE),
        }
    }
    Err(RadicalError::TooHardToFactor)
}

/// The price of two products modulo `modulus`.
fn step_price(modulus: &UBig) -> u64 {
    4 * (words(modulus.bit_len()) + 3).pow(2)
}

/// The sequence x ← x² + `increment`, which cycles modulo a prime p after about √p steps.
#[derive(Clone)]
struct Walk<'a> {
    increment: Reduced<'a>,
    position: Reduced<'a>,
    /// The position after the last power of two steps.
    anchor: Reduced<'a>,
    steps: u64,
}

impl<'a> Walk<'a> {
    fn new(ring: &'a ConstDivisor, increment: UBig) -> Self {
        let start: Reduced = ring.reduce(2u8);
        Self {
            increment: ring.reduce(increment),
            position: start.clone(),
            anchor: start,
            steps: 0,
        }
    }

    /// Moves on, and returns a multiple of each prime modulo which the walk is back at the anchor.
    fn step(&mut self) -> Reduced<'a> {
        if self.steps.is_power_of_two() {
            self.anchor = self.position.clone();
        }
        self.steps += 1;
        self.position = self.position.sqr() + &self.increment;
        &self.position - &self.anchor
    }
}
