//! Factoring, as far as a rational power needs it and within a fixed effort.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::modular::Reduced;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::RadicalError;
use crate::budget::{Budget, words};
use crate::field::{Element, Field};
use crate::integer::{PROVABLE_BOUND, Prime, Rational, WITNESSES, is_proved_prime, shift_rounding};
use crate::roots::approximate_root;
use crate::tuning::POWER_SCREENING_PRIMES;

/// Primes below this are found by trial division, in a number of any size.
pub(super) const TRIAL_BOUND: u16 = 1 << 12;

/// The steps of Pollard's rho for a number of two words, enough for nearly all factors below 2³⁴.
const RHO_STEPS: u64 = 1 << 20;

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
            exponent: exponent * UBig::from(multiplicity),
        }
    }
}

/// Writes a positive `number`^`exponent` as powers, each of a proved prime or with a whole exponent.
pub(super) fn prime_powers(
    mut number: UBig,
    exponent: &Rational,
    budget: &mut Budget,
) -> Result<Vec<Power>, RadicalError> {
    let mut done = Vec::new();
    let may_be_prime = |own: &u16| {
        [2, 3, 5, 7]
            .iter()
            .all(|&small| *own == small || !own.is_multiple_of(small))
    };
    for divisor in (2..TRIAL_BOUND).filter(may_be_prime) {
        if number < UBig::from(u32::from(divisor).pow(2)) {
            break;
        }
        budget.spend_on_pair(number.bit_len(), 0)?;
        if &number % divisor == 0 {
            let bits = number.bit_len();
            let multiplicity: usize = number.remove(&divisor.into()).unwrap_or(0);
            budget.spend_on_pair(bits, bits - number.bit_len())?;
            done.push(Power::part(divisor.into(), multiplicity, exponent));
        }
    }

    let mut pending = vec![Power {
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
    if exponent.is_int() || *base < UBig::from(TRIAL_BOUND).sqr() {
        return Ok(None);
    }
    if let Some(root) = perfect_root(power, budget)? {
        return Ok(Some(vec![root]));
    }

    // A larger prime could not be proved, so there only a divisor is of any use.
    if let Ok(number @ ..PROVABLE_BOUND) = u128::try_from(base) {
        budget.spend((WITNESSES.len() * base.bit_len()) as u64, step_price(base))?;
        if is_proved_prime(number) {
            return Ok(None);
        }
    }
    let divisor = find_divisor(&ConstDivisor::new(base.clone()), budget)?;
    budget.spend_on_pair(base.bit_len(), base.bit_len())?;
    let mut rest = base.clone();
    let multiplicity = rest.remove(&divisor).unwrap_or(0);
    let parts = [(rest, 1), (divisor, multiplicity)].into_iter();
    Ok(Some(
        (parts.filter(|(part, _)| !part.is_one()))
            .map(|(part, multiplicity)| Power::part(part, multiplicity, exponent))
            .collect(),
    ))
}

/// The same value with a smaller base, if the base is a perfect power.
fn perfect_root(power: &Power, budget: &mut Budget) -> Result<Option<Power>, RadicalError> {
    let bits = power.base.bit_len();
    let base = Element::integral(vec![power.base.clone().into()]);
    // Every prime left is over the trial bound, which limits the index.
    let last = u32::try_from(bits).map_err(|_| RadicalError::TooLarge)? / TRIAL_BOUND.ilog2();
    for index in (2..=last).filter(|&index| Prime::new(index.into()).is_some()) {
        budget.spend(POWER_SCREENING_PRIMES as u64, words(bits) + 64)?;
        let passes = |prime: Prime| prime.is_power(prime.reduce(&base.numerators()[0]), index);
        if !Prime::one_modulo(index)
            .take(POWER_SCREENING_PRIMES)
            .all(passes)
        {
            continue;
        }
        budget.spend_on_pair(bits, bits)?;
        let estimate = approximate_root(&Field::rationals(), &base, index, 8);
        let root = shift_rounding(estimate, 8).unsigned_abs();
        if root.pow(index as usize) == power.base {
            return Ok(Some(Power::part(root, index as usize, &power.exponent)));
        }
    }
    Ok(None)
}

/// A proper divisor of a composite modulus, by Pollard's rho with Brent's cycle search.
///
/// An unlucky walk meets every prime at the same step, and gives way to the next. The steps of all
/// walks are counted together, so the worst outcome is an error.
fn find_divisor(ring: &ConstDivisor, budget: &mut Budget) -> Result<UBig, RadicalError> {
    const BATCH: u64 = 64;
    let modulus = ring.value();
    let price = step_price(&modulus);
    let mut walk = Walk::new(ring, UBig::ONE);
    for _ in 0..RHO_STEPS * step_price(&UBig::from(u128::MAX)) / price / BATCH {
        budget.spend(BATCH, price)?;
        let mut retraced = walk.clone();
        let product: Reduced = (1..BATCH).fold(walk.step(), |product, _| product * walk.step());
        let shared = product.residue().gcd(&modulus);
        if shared.is_one() {
            continue;
        }
        if shared != modulus {
            return Ok(shared);
        }
        // The batch holds every prime at once, so take the first step that holds any.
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
        let start = ring.reduce(2u8);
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Walks modulo such small primes often close at the same step.
    #[test]
    fn rho_parts_any_two_small_primes() {
        let primes: Vec<u64> = Prime::at_least(2).map(Prime::get).take(40).collect();
        for (place, &first) in primes.iter().enumerate() {
            for &second in &primes[..place] {
                let ring = ConstDivisor::new((first * second).into());
                let divisor = find_divisor(&ring, &mut Budget::default()).unwrap();
                assert!([first, second].map(UBig::from).contains(&divisor));
            }
        }
    }
}
