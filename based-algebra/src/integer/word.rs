//! A long integer against one word, in time that grows only as its length.

use dashu_int::ops::DivExactAssign;
use dashu_int::{DoubleWord, IBig, Word};

use super::limbs::word_gcd;

/// From this many words on, [`folded_remainder`] wins back the divisions that it starts with.
const SHORTEST_FOLDED: usize = 16;

/// The greatest common divisor of a non-zero `word` and all of `values`.
#[inline]
pub fn common_divisor<'a>(mut word: u64, values: impl IntoIterator<Item = &'a IBig>) -> u64 {
    for value in values {
        if word == 1 {
            break;
        }
        word = word_gcd(word, remainder(value, word));
    }
    word
}

/// Divides by a factor.
#[inline]
pub fn divide_exactly(value: &mut IBig, factor: u64) {
    if factor != 1 {
        let is_exact = value.div_exact_assign(factor, &());
        debug_assert!(is_exact);
    }
}

/// The magnitude modulo a non-zero word.
fn remainder(value: &IBig, divisor: u64) -> u64 {
    let (_, words) = value.as_sign_words();
    if divisor.is_power_of_two() && Word::BITS == u64::BITS {
        return words.first().map_or(0, |&low| low as u64 & (divisor - 1));
    }
    if words.len() >= SHORTEST_FOLDED && divisor >> (Word::BITS - 3) == 0 {
        return folded_remainder(words, divisor as Word) as u64;
    }
    let step =
        |rest: u128, &word: &Word| (rest << Word::BITS | u128::from(word)) % u128::from(divisor);
    words.iter().rev().fold(0, step) as u64
}

/// Takes four words at a time, each times a power of the base modulo `divisor`. The products do
/// not wait for each other, as divisions would. The divisor is under an eighth of the base, so a
/// word and five such products fit two words.
fn folded_remainder(words: &[Word], divisor: Word) -> Word {
    let divisor = DoubleWord::from(divisor);
    let mut power: DoubleWord = 1;
    let powers: [Word; 5] = core::array::from_fn(|_| {
        power = (power << Word::BITS) % divisor;
        power as Word
    });
    let times =
        |word: Word, power: usize| DoubleWord::from(word) * DoubleWord::from(powers[power - 1]);
    let (blocks, top) = words.as_chunks::<4>();
    let start = top.iter().rev().fold(0, |rest, &word| {
        (rest << Word::BITS | DoubleWord::from(word)) % divisor
    });
    let sum = blocks.iter().rev().fold(start, |sum, block| {
        DoubleWord::from(block[0])
            + times(block[1], 1)
            + times(block[2], 2)
            + times(block[3], 3)
            + times(sum as Word, 4)
            + times((sum >> Word::BITS) as Word, 5)
    });
    (sum % divisor) as Word
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;

    use super::*;

    #[test]
    fn remainders_are_dashus_at_every_length_and_size() {
        for length in 0..40 {
            for value in [UBig::ones(64 * length), UBig::from(3_u8).pow(40 * length)] {
                for divisor in
                    (0..64).flat_map(|bits| [1 << bits, u64::MAX >> bits, (1 << bits) + 1])
                {
                    assert_eq!(
                        remainder(&-IBig::from(value.clone()), divisor),
                        &value % divisor
                    );
                }
            }
        }
    }
}
