//! The binary gcd of long numbers, with its steps taken in batches on one word.

use core::hint::select_unpredictable;
use core::mem::swap;

use super::natural::negate;
use super::{Natural, double_word_gcd};

/// The halvings in a batch. Two multipliers of this many bits, with signs, share a word.
const HALVINGS: u32 = 30;

impl Natural {
    /// Replaces this odd number with its greatest common divisor with `other`.
    ///
    /// A batch maps the pair by an integer matrix of determinant ±2³⁰ and divides by 2³⁰. That
    /// keeps every odd common divisor and one number odd, whichever steps it chose: the sketches
    /// only steer.
    ///
    /// It ends because a division shortens the longer number, and a batch lowers their sum and
    /// lengthens neither. Either it only halves `other`, or it subtracts and so at least halves the
    /// sum of the sketches, which starts at 2⁶³ or more and stays within 2³¹ of the true sum, scaled.
    pub fn keep_common_divisor(&mut self, other: &mut Self) {
        if other.length >= self.length {
            other.reduce_by(self);
        }
        while other.length > 0 {
            let length = self.length.max(other.length);
            if length <= 2 {
                let divisor: u128 =
                    double_word_gcd(self.low_double_word(), other.low_double_word());
                [self.limbs[0], self.limbs[1]] = [divisor as u64, (divisor >> 64) as u64];
                self.length = 2;
                return self.trim();
            }
            if self.length.abs_diff(other.length) > 1 {
                other.shift_right(other.trailing_zeros());
                if other.length < self.length {
                    swap(self, other);
                }
                other.reduce_by(self);
                continue;
            }
            let shift = (self.limbs[length - 1] | other.limbs[length - 1]).leading_zeros();
            let [any_row, odd_row]: [[i64; 2]; 2] =
                batch(other.sketch(length, shift), self.sketch(length, shift));
            apply([any_row, odd_row], other, self, length);
        }
    }

    /// The power of two in a number that is not zero.
    #[inline]
    pub fn trailing_zeros(&self) -> usize {
        let skipped = self.limbs.iter().take_while(|&&limb| limb == 0).count();
        skipped * 64 + self.limbs[skipped].trailing_zeros() as usize
    }

    fn low_double_word(&self) -> u128 {
        u128::from(self.limbs[1]) << 64 | u128::from(self.limbs[0])
    }

    /// The top 34 bits, which mostly decide which number is larger, over the exact low 30.
    #[inline]
    fn sketch(&self, length: usize, shift: u32) -> u64 {
        const LOW: u64 = (1 << HALVINGS) - 1;
        let top: u128 =
            u128::from(self.limbs[length - 1]) << 64 | u128::from(self.limbs[length - 2]);
        (top << shift >> 64) as u64 & !LOW | self.limbs[0] & LOW
    }
}

/// Takes Stein's steps on the sketches, and returns the multipliers that give each new number,
/// times 2³⁰, from the old two. The magnitudes in a row add up to at most 2³⁰.
#[inline]
fn batch(mut any: u64, mut odd: u64) -> [[i64; 2]; 2] {
    let (mut any_row, mut odd_row): (i64, i64) = (1, 1 << 32);
    // Its one set bit counts the halvings that remain, and caps each run of zeros.
    let mut budget: u64 = 1 << HALVINGS;
    let mut twos = (any | budget).trailing_zeros();
    loop {
        (any, odd_row, budget) = (any >> twos, odd_row << twos, budget >> twos);
        if budget == 1 {
            break;
        }
        let (difference, is_smaller): (u64, bool) = any.overflowing_sub(odd);
        twos = (difference | budget).trailing_zeros();
        (any, odd) = (
            select_unpredictable(is_smaller, odd.wrapping_sub(any), difference),
            any.min(odd),
        );
        (any_row, odd_row) = (
            select_unpredictable(is_smaller, odd_row - any_row, any_row - odd_row),
            select_unpredictable(is_smaller, any_row, odd_row),
        );
    }
    [any_row, odd_row].map(|row| {
        let first: i64 = (row as i32).into();
        [first, (row - first) >> 32]
    })
}

/// Replaces each number by the magnitude of its row's combination over 2³⁰.
#[inline]
fn apply(rows: [[i64; 2]; 2], any: &mut Natural, odd: &mut Natural, length: usize) {
    let mut carries: [i128; 2] = [0; 2];
    for index in 0..=length {
        let old: [i128; 2] = [any.limbs[index].into(), odd.limbs[index].into()];
        for (side, number) in [&mut *any, &mut *odd].into_iter().enumerate() {
            let sum: i128 = carries[side]
                + old[0] * i128::from(rows[side][0])
                + old[1] * i128::from(rows[side][1]);
            if let Some(below) = index.checked_sub(1) {
                number.limbs[below] |= (sum as u64) << (64 - HALVINGS);
            }
            number.limbs[index] = sum as u64 >> HALVINGS;
            carries[side] = sum >> 64;
        }
    }
    for (number, carry) in [any, odd].into_iter().zip(carries) {
        number.limbs[length] = 0;
        if carry < 0 {
            negate(&mut number.limbs[..length]);
        }
        number.length = length;
        number.trim();
    }
}
