//! Between `dashu`'s integers, whose words may be narrower, and 64-bit limbs.

use dashu_int::{IBig, Sign, Word};

use super::Natural;

/// How many of `dashu`'s words make a limb.
const WORDS_PER_LIMB: usize = (u64::BITS / Word::BITS) as usize;

/// The limbs of the magnitude.
#[inline(always)]
pub fn limbs_of(value: &IBig) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
    value.as_sign_words().1.chunks(WORDS_PER_LIMB).map(join)
}

/// The limbs of the magnitude, `BLOCK` at a time, with zeros to fill the last block.
#[inline(always)]
pub fn blocks_of<const BLOCK: usize>(value: &IBig) -> impl Iterator<Item = [u64; BLOCK]> {
    let block = |words: &[Word]| {
        let mut limbs = words.chunks(WORDS_PER_LIMB).map(join);
        core::array::from_fn(|_| limbs.next().unwrap_or(0))
    };
    let whole = value.as_sign_words().1.chunks_exact(BLOCK * WORDS_PER_LIMB);
    let rest = Some(whole.remainder()).filter(|rest| !rest.is_empty());
    whole.map(block).chain(rest.map(block))
}

#[inline(always)]
fn join(words: &[Word]) -> u64 {
    (words.iter().rev()).fold(0, |limb: u128, &word| limb << Word::BITS | u128::from(word)) as u64
}

/// The integer with a magnitude of at most [`Natural::CAPACITY`] limbs.
#[inline]
pub(super) fn from_magnitude(sign: Sign, limbs: &[u64]) -> IBig {
    if let [low, high, ref rest @ ..] = *limbs
        && rest.iter().all(|&limb| limb == 0)
    {
        return IBig::from_parts(sign, (u128::from(high) << 64 | u128::from(low)).into());
    }
    let mut words: [Word; Natural::CAPACITY * WORDS_PER_LIMB] =
        [0; Natural::CAPACITY * WORDS_PER_LIMB];
    let words = &mut words[..limbs.len() * WORDS_PER_LIMB];
    for (parts, &limb) in words.chunks_mut(WORDS_PER_LIMB).zip(limbs) {
        for (place, word) in (0..).zip(parts) {
            *word = (limb >> (place * Word::BITS)) as Word;
        }
    }
    IBig::from_sign_words(sign, words)
}

/// An integer as about `float`·2^(64·`limbs_dropped`), from its first two limbs.
pub struct Leading {
    /// Off by two roundings, and by a truncation of under 2⁻⁶⁴. It is 0, or within \[1, 2¹²⁸\].
    pub float: f64,
    /// How many limbs follow those two.
    pub limbs_dropped: usize,
}

impl Leading {
    /// The leading limbs of `value`.
    #[inline(always)]
    pub fn new(value: &IBig) -> Self {
        const BASE: f64 = (1_u128 << 64) as f64;
        let mut limbs = limbs_of(value);
        let magnitude = match (limbs.next_back(), limbs.next_back()) {
            (Some(high), Some(low)) => high as f64 * BASE + low as f64,
            (only, _) => only.unwrap_or(0) as f64,
        };
        let sign_bit = u64::from(value.sign() == Sign::Negative) << 63;
        Self {
            float: f64::from_bits(magnitude.to_bits() | sign_bit),
            limbs_dropped: limbs.len(),
        }
    }
}
