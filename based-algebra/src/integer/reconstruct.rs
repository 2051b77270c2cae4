//! Short fractions from their residues.

use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivRem};
use num_modular::ModularCoreOps;

use super::{bit_length, centred_residue};
use crate::tuning::{RECONSTRUCTION_SLACK_BITS, WORD_RECONSTRUCTION_SLACK_BITS};

/// Numerators and a positive denominator, all below 2^`bits`, such that each numerator is
/// congruent to its residue times the denominator, which is a multiple of `guess`.
///
/// Let the residues come from fractions, and the modulus M grow. Those very fractions are found
/// once 2^`bits` and √M are long beside them, and so is M/2^`bits`. Without the last condition
/// others can be found for every M: where M ≡ 1 (mod d), the residue of 1/d is the integer (1 − M)/d.
///
/// It ends, since each factor at least doubles the denominator.
pub fn reconstruct(
    residues: impl IntoIterator<Item = IBig>,
    modulus: &IBig,
    guess: &IBig,
    bits: usize,
) -> Option<(Vec<IBig>, IBig)> {
    let half_bits = (bit_length(modulus) / 2)
        .checked_sub(RECONSTRUCTION_SLACK_BITS)?
        .min(bits);
    let is_long = |value: &&IBig| bit_length(value) > bits;
    let (mut numerators, mut denominator) = (Vec::new(), guess.clone());
    for residue in residues {
        let mut settled = numerators.len();
        numerators.push(centred_residue(&(residue * &denominator), modulus));
        while let Some(long) = numerators[settled..].iter().find(is_long) {
            let factor = short_denominator(long, modulus, half_bits);
            denominator *= &factor;
            if bit_length(&factor) > half_bits || is_long(&&denominator) {
                return None;
            }
            for numerator in &mut numerators {
                *numerator = centred_residue(&(&*numerator * &factor), modulus);
            }
            settled = 0;
        }
    }
    (!is_long(&&denominator)).then_some((numerators, denominator))
}

/// Writes short numerators and returns a positive denominator, whose fractions have the non-negative
/// `residue(index)`. Any given fractions are found once the modulus is long enough.
///
/// A modulus of under 128 bits needs no allocation.
pub fn propose_fractions(
    residue: &dyn Fn(usize) -> IBig,
    modulus: &IBig,
    numerators: &mut [IBig],
) -> Option<IBig> {
    let Ok(modulus) = i128::try_from(modulus).map(i128::cast_unsigned) else {
        let bits = bit_length(modulus) * 3 / 4;
        let (mut found, denominator) = reconstruct(
            (0..numerators.len()).map(residue),
            modulus,
            &IBig::ONE,
            bits,
        )?;
        numerators.swap_with_slice(&mut found);
        return Some(denominator);
    };
    let longest: u128 = modulus >> WORD_RECONSTRUCTION_SLACK_BITS;
    let mut denominator: u128 = 1;
    'restart: loop {
        for (index, numerator) in numerators.iter_mut().enumerate() {
            let scaled: u128 = u128::try_from(residue(index))
                .ok()?
                .mulm(denominator, &modulus);
            let magnitude: u128 = scaled.min(modulus - scaled);
            if magnitude > longest {
                let factor: u128 = word_denominator(magnitude, modulus, longest / denominator)?;
                denominator *= factor;
                continue 'restart;
            }
            *numerator = IBig::from_parts((magnitude != scaled).into(), magnitude.into());
        }
        return Some(denominator.into());
    }
}

/// The first denominator in the continued fraction of `residue`/`modulus` that is followed by a
/// long term, unless it exceeds `most`. It is at least 2 if the residue is under half the modulus.
fn word_denominator(residue: u128, modulus: u128, most: u128) -> Option<u128> {
    let (mut above, mut below): (u128, u128) = (residue, modulus % residue);
    let (mut older, mut newer): (u128, u128) = (1, modulus / residue);
    while newer <= most {
        if below <= above >> WORD_RECONSTRUCTION_SLACK_BITS {
            return Some(newer);
        }
        let term: u128 = above / below;
        (above, below) = (below, above - term * below);
        (older, newer) = (newer, older + term * newer);
    }
    None
}

/// The first denominator in the continued fraction of `residue`/`modulus` whose product with
/// `residue` is congruent to something of magnitude below 2^`bits`.
fn short_denominator(residue: &IBig, modulus: &IBig, bits: usize) -> IBig {
    let mut remainders = [modulus.clone(), residue.abs()];
    let mut denominators = [IBig::ZERO, IBig::ONE];
    while bit_length(&remainders[1]) > bits {
        if let Some(steps) = leading_steps(&remainders, bits) {
            for pair in [&mut remainders, &mut denominators] {
                *pair = steps.map(|[first, second]| &pair[0] * first + &pair[1] * second);
            }
        } else {
            let (quotient, remainder) = (&remainders[0]).div_rem(&remainders[1]);
            remainders[0] = mem::replace(&mut remainders[1], remainder);
            let next = &denominators[0] - quotient * &denominators[1];
            denominators[0] = mem::replace(&mut denominators[1], next);
        }
    }
    mem::take(&mut denominators[1]).abs()
}

/// Lehmer's shortcut: the matrix of as many of Euclid's steps as the leading words settle, all of
/// which leave a remainder of more than `bits` bits.
///
/// The dropped bits move a remainder by less than its larger weight, in units of the last bit
/// kept. So a step is right if it leaves a positive and smaller remainder by that margin.
fn leading_steps(remainders: &[IBig; 2], bits: usize) -> Option<[[i64; 2]; 2]> {
    let dropped = bit_length(&remainders[0]).saturating_sub(61);
    let floor: i64 = 1 << bits.saturating_sub(dropped).min(61);
    let leading = |index: usize| i64::try_from(&remainders[index] >> dropped).ok();
    let (mut above, mut below) = (leading(0)?, leading(1)?);
    let (mut older, mut newer): ([i64; 2], [i64; 2]) = ([1, 0], [0, 1]);
    while below > 0 {
        let (quotient, remainder) = (above / below, above % below);
        let next = [0, 1].map(|index| older[index] - quotient * newer[index]);
        if remainder - next[1].abs() < floor || below - remainder < (next[1] - newer[1]).abs() {
            break;
        }
        (above, below, older, newer) = (below, remainder, newer, next);
    }
    (older != [1, 0]).then_some([older, newer])
}

#[cfg(test)]
mod tests {
    use dashu_int::ops::{ExtendedGcd, RemEuclid};

    use super::*;

    /// The denominator shows only a factor at a time, and the modulus crosses from words to the heap.
    #[test]
    fn fractions_are_proposed_from_a_modulus_long_enough() {
        for length in 1..40 {
            let denominator = IBig::from(6).pow(length);
            let expected = [0, 2, -3, 5].map(|base| IBig::from(base).pow(length));
            let modulus = IBig::from(7).pow(2 * length + 12);
            let (_, recip, _) = (&denominator).gcd_ext(&modulus);
            let residue = |index: usize| (&expected[index] * &recip).rem_euclid(&modulus).into();
            let mut numerators = [IBig::ZERO; 4];
            let found = propose_fractions(&residue, &modulus, &mut numerators);
            assert_eq!((&numerators, found), (&expected, Some(denominator)));
        }
    }

    #[test]
    fn a_fraction_returns_from_a_modulus_just_long_enough() {
        for length in 1..300 {
            let numerator = -IBig::from(3).pow(length);
            let denominator = IBig::from(2).pow(length * 3 / 2);
            let bits = bit_length(&numerator) + RECONSTRUCTION_SLACK_BITS;
            let modulus = (1..).map(|k| IBig::from(7).pow(k));
            let modulus = { modulus }.find(|own| bit_length(own) >= 2 * bits).unwrap();
            let (_, recip, _) = (&denominator).gcd_ext(&modulus);
            assert_eq!(
                reconstruct([&numerator * recip], &modulus, &IBig::ONE, bits),
                Some((alloc::vec![numerator], denominator))
            );
        }
    }
}
