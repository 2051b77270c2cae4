//! Greatest common divisors of one or two machine words: the main cost of exact fractions.

use core::hint::select_unpredictable;

use crate::tuning::BITS_WORTH_A_DIVISION;

/// The greatest common divisor, for a non-zero `left`.
#[inline]
pub fn word_gcd(left: u64, right: u64) -> u64 {
    // One division saves many subtractions when the sizes differ.
    let (smaller, larger) = (left.min(right), left.max(right));
    match larger.checked_rem(smaller) {
        None => larger,
        Some(0) => smaller,
        Some(remainder) => Stein::new(smaller, remainder).finish(),
    }
}

/// The greatest common divisor of an odd word and another, or 1 if it is below `least`.
///
/// It divides each number on the way, so the search ends at the first that is below `least`.
#[inline]
pub fn large_odd_gcd(odd: u64, other: u64, least: u64) -> u64 {
    let mut pair = Stein::new(odd, other % odd);
    while pair.left >= least {
        if pair.is_done() {
            return pair.left;
        }
        pair.step();
    }
    1
}

/// The greatest common divisors of `value` with two non-zero words.
///
/// Each step of a gcd waits for the last, so the processor runs two for the price of one.
#[inline]
pub fn word_gcd_pair(words: [u64; 2], value: u128) -> [u64; 2] {
    let start = |word: u64| Stein::new(word, (value % u128::from(word)) as u64);
    let (mut first, mut second) = (start(words[0]), start(words[1]));
    while !first.is_done() && !second.is_done() {
        first.step();
        second.step();
    }
    [first.finish(), second.finish()]
}

/// The greatest common divisor, for a non-zero `left`.
#[inline]
pub fn double_word_gcd(left: u128, right: u128) -> u128 {
    let (smaller, larger): (u128, u128) = (left.min(right), left.max(right));
    if smaller == 0 {
        return larger;
    }
    let remainder: u128 = if larger >> BITS_WORTH_A_DIVISION < smaller {
        larger
    } else {
        larger % smaller
    };
    if remainder == 0 {
        return smaller;
    }
    let twos = (smaller | remainder).trailing_zeros();
    let (mut left, mut right): (u128, u128) = (
        smaller >> smaller.trailing_zeros(),
        remainder >> remainder.trailing_zeros(),
    );
    while (left | right) >> u64::BITS != 0 {
        let (difference, is_smaller) = left.overflowing_sub(right);
        if difference as u64 == 0 {
            return double_word_gcd(left.min(right), left.abs_diff(right) >> u64::BITS) << twos;
        }
        let distance: u128 = select_unpredictable(is_smaller, right.wrapping_sub(left), difference);
        right = select_unpredictable(is_smaller, left, right);
        // The shift is from 1 to 63, and is quicker by halves.
        let shift: u32 = (difference as u64).trailing_zeros();
        let [low, high]: [u64; 2] = [distance as u64, (distance >> u64::BITS) as u64];
        left = u128::from(high >> shift) << u64::BITS
            | u128::from(low >> shift | high.wrapping_shl(shift.wrapping_neg()));
    }
    u128::from(Stein::new(left as u64, right as u64).finish()) << twos
}

/// Stein's algorithm, part way: the answer is gcd(`left`, `right`)·2^`twos`, and both are odd.
struct Stein {
    left: u64,
    right: u64,
    twos: u32,
}

impl Stein {
    /// `left` must not be zero.
    #[inline(always)]
    fn new(left: u64, right: u64) -> Self {
        let right = if right == 0 { left } else { right };
        Self {
            left: left >> left.trailing_zeros(),
            right: right >> right.trailing_zeros(),
            twos: (left | right).trailing_zeros(),
        }
    }

    #[inline(always)]
    fn is_done(&self) -> bool {
        self.left == self.right
    }

    /// A difference and its negative end in the same zeros, so the count need not wait for the sign.
    #[inline(always)]
    fn step(&mut self) {
        let (difference, is_smaller) = self.left.overflowing_sub(self.right);
        let distance =
            select_unpredictable(is_smaller, self.right.wrapping_sub(self.left), difference);
        self.right = select_unpredictable(is_smaller, self.left, self.right);
        self.left = distance >> difference.trailing_zeros();
    }

    #[inline(always)]
    fn finish(mut self) -> u64 {
        while !self.is_done() {
            self.step();
        }
        self.left << self.twos
    }
}
