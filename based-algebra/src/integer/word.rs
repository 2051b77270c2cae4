//! A long integer against one word, in time that grows only as its length.

use dashu_int::IBig;
use num_modular::DivExact;

use super::limbs::{blocks_of, inverse_modulo_word, limbs_of, word_gcd};
use crate::tuning::{LIMBS_FOR_BLOCKS_OF_4, LIMBS_FOR_BLOCKS_OF_8};

/// The greatest common divisor of a non-zero `word` and all of `values`.
#[inline]
pub fn common_divisor<'a>(word: u64, values: impl IntoIterator<Item = &'a IBig>) -> u64 {
    let mut twos = word.trailing_zeros();
    let mut odd = word >> twos;
    for value in values {
        twos = twos.min(
            limbs_of(value)
                .next()
                .map_or(u64::BITS, u64::trailing_zeros),
        );
        if odd != 1 {
            odd = word_gcd(odd, residue(value, odd));
        }
    }
    odd << twos
}

/// Multiplies by `above`/`below`, where `below` is a factor of `value`.
#[inline]
pub fn scale(value: &mut IBig, above: u64, below: u64) {
    if below != 1 {
        *value = core::mem::take(value)
            .div_exact(below, &())
            .expect("it is a factor");
    }
    if above != 1 {
        *value *= above;
    }
}

/// A word that has the same gcd with the odd `divisor` as `value` has: modulo the divisor it is
/// the value times ± a power of B = 2⁶⁴. Working from the low end so takes no division.
fn residue(value: &IBig, divisor: u64) -> u64 {
    let inverse = inverse_modulo_word(divisor);
    // Hensel's step: (`carry` − `limb`)/B modulo the divisor, and no greater than it.
    let step = |carry: u64, limb: u64| {
        let (rest, borrow) = limb.overflowing_sub(carry);
        let cleared = u128::from(rest.wrapping_mul(inverse)) * u128::from(divisor);
        (cleared >> 64) as u64 + u64::from(borrow)
    };
    let limbs = limbs_of(value);
    match limbs.len() {
        _ if divisor >> 60 != 0 => limbs.fold(0, step),
        ..LIMBS_FOR_BLOCKS_OF_4 => limbs.fold(0, step),
        LIMBS_FOR_BLOCKS_OF_4..LIMBS_FOR_BLOCKS_OF_8 => folded::<4>(value, step),
        _ => folded::<8>(value, step),
    }
}

/// Takes `BLOCK` limbs at a time, each times its power of 1/B. The products do not wait for each
/// other, as steps do. The weights are below B/16, so a limb and nine products fit two limbs.
#[inline(always)]
fn folded<const BLOCK: usize>(value: &IBig, step: impl Fn(u64, u64) -> u64) -> u64 {
    let mut weight = 1;
    let weights: [u64; BLOCK] = core::array::from_fn(|_| {
        weight = step(weight, 0);
        weight
    });
    let over = |limb: u64, power: usize| u128::from(limb) * u128::from(weights[power - 1]);
    // The sum stands for the limbs so far, over the place of the last.
    let fold = |sum: u128, block: [u64; BLOCK]| {
        let fresh = (1..BLOCK).fold(u128::from(block[BLOCK - 1]), |fresh, power| {
            fresh + over(block[BLOCK - 1 - power], power)
        });
        fresh + (over(sum as u64, BLOCK) + over((sum >> 64) as u64, BLOCK - 1))
    };
    let sum = blocks_of::<BLOCK>(value).fold(0, fold);
    step(step(0, sum as u64), (sum >> 64) as u64)
}

/// The least common multiple of two non-zero words, if it is a word.
#[inline(always)]
pub fn lcm(multiple: u64, word: u64) -> Option<u64> {
    if multiple == 1 || multiple == word {
        Some(word)
    } else if multiple.is_multiple_of(word) {
        Some(multiple)
    } else {
        multiple.checked_mul(word / word_gcd(multiple, word))
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;
    use dashu_int::ops::Gcd;

    use super::*;

    #[test]
    fn divisors_are_dashus_at_every_length_and_size() {
        for length in (0..24).chain(60..76) {
            for base in [UBig::ones(64 * length), UBig::from(3_u8).pow(40 * length)] {
                for word in (0..64).flat_map(|bits| [1 << bits, u64::MAX >> bits, (1 << bits) + 1])
                {
                    for value in [base.clone(), &base * word, &base << 70] {
                        let expected = (&value).gcd(UBig::from(word));
                        assert_eq!(
                            UBig::from(common_divisor(word, [&-IBig::from(value)])),
                            expected
                        );
                    }
                }
            }
        }
    }
}
