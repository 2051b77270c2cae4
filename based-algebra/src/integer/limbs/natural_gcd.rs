//! The binary gcd of long numbers, with its steps taken in batches on one word.
//!
//! Stein's algorithm keeps one number `odd`, and lets the other be `any`. It halves `any` until that
//! is odd too, then puts the difference there and the smaller in `odd`. Which steps it takes depends
//! only on the low bits and on which number is larger. So a *batch* of 30 halvings runs on a
//! *sketch* of each number, its top bits over its low ones, and is applied to the limbs once.
//!
//! - *It is right.* A batch maps the pair by an integer matrix of determinant ±2³⁰, and divides by
//!   2³⁰, which is exact because the low bits were. That keeps every odd common divisor, and `odd`
//!   odd, whichever steps it chose. A sketch that misjudges the larger number only gives a negative
//!   result, whose magnitude is taken.
//! - *It ends.* A division shortens the longer number, and a batch lowers their sum and lengthens
//!   neither. Either it only halves `any`, or it subtracts and so at least halves the sum of the
//!   sketches, which starts at 2⁶³ or more and stays within 2³¹ of the true sum, scaled.

use core::hint::select_unpredictable;
use core::mem::swap;

use super::natural::negate;
use super::{Natural, double_word_gcd};

/// The halvings in a batch. The magnitudes in a [`Row`] then fit half a word, with their signs.
const HALVINGS: u32 = 30;

/// The multiples of the old `any` and `odd` that add up to a new number times 2^[`HALVINGS`].
/// Their magnitudes add up to at most that power.
type Row = [i64; 2];

impl Natural {
    /// Replaces this odd number with its greatest common divisor with `any`.
    pub fn keep_common_divisor(&mut self, any: &mut Self) {
        let odd = self;
        if any.length >= odd.length {
            any.reduce_by(odd);
        }
        while any.length > 0 {
            let length = odd.length.max(any.length);
            if length <= 2 {
                let divisor = double_word_gcd(odd.double_word(0), any.double_word(0));
                [odd.limbs[0], odd.limbs[1]] = [divisor as u64, (divisor >> 64) as u64];
                odd.length = 2;
                return odd.trim();
            }
            if odd.length.abs_diff(any.length) > 1 {
                // One division does the work of many batches.
                any.shift_right(any.trailing_zeros());
                if any.length < odd.length {
                    swap(odd, any);
                }
                any.reduce_by(odd);
            } else {
                let shift = (odd.limbs[length - 1] | any.limbs[length - 1]).leading_zeros();
                let rows = batch(any.sketch(length, shift), odd.sketch(length, shift));
                apply(rows, any, odd, length);
            }
        }
    }

    /// The power of two in a number that is not zero.
    #[inline]
    pub fn trailing_zeros(&self) -> usize {
        let skipped = self.limbs.iter().take_while(|&&limb| limb == 0).count();
        skipped * 64 + self.limbs[skipped].trailing_zeros() as usize
    }

    /// The limb at `index` and the one above it.
    #[inline]
    fn double_word(&self, index: usize) -> u128 {
        u128::from(self.limbs[index + 1]) << 64 | u128::from(self.limbs[index])
    }

    /// The low bits that a batch reads, under as many top bits as fill a word. The top is `shift`
    /// bits below the end of `length` limbs.
    #[inline]
    fn sketch(&self, length: usize, shift: u32) -> u64 {
        const LOW: u64 = (1 << HALVINGS) - 1;
        let top = (self.double_word(length - 2) << shift >> 64) as u64;
        top & !LOW | self.limbs[0] & LOW
    }
}

/// Takes Stein's steps on two sketches, and returns the rows for the new `any` and `odd`.
///
/// A row \[a, b\] is held as a + 2³²·b, so that one instruction works on both. To keep the rows
/// whole, `odd`'s is doubled where `any`'s would be halved.
#[inline]
fn batch(mut any: u64, mut odd: u64) -> [Row; 2] {
    let (mut any_row, mut odd_row): (i64, i64) = (1, 1 << i32::BITS);
    // Its one set bit counts the halvings that remain, and caps each run of zeros.
    let mut remaining: u64 = 1 << HALVINGS;
    let mut twos = (any | remaining).trailing_zeros();
    loop {
        (any, odd_row, remaining) = (any >> twos, odd_row << twos, remaining >> twos);
        if remaining == 1 {
            break;
        }
        let (difference, is_smaller) = any.overflowing_sub(odd);
        twos = (difference | remaining).trailing_zeros();
        (any, odd) = (
            select_unpredictable(is_smaller, odd.wrapping_sub(any), difference),
            any.min(odd),
        );
        (any_row, odd_row) = (
            select_unpredictable(is_smaller, odd_row - any_row, any_row - odd_row),
            select_unpredictable(is_smaller, any_row, odd_row),
        );
    }
    [any_row, odd_row].map(|packed| {
        let of_any = i64::from(packed as i32);
        [of_any, (packed - of_any) >> i32::BITS]
    })
}

/// Replaces each number by the magnitude that its row gives, which fits the same `length`.
///
/// Each limb of a sum is shifted as it is found: its low bits end the limb below.
#[inline]
fn apply(rows: [Row; 2], any: &mut Natural, odd: &mut Natural, length: usize) {
    let mut carries: [i128; 2] = [0; 2];
    for index in 0..=length {
        let [old_any, old_odd] = [i128::from(any.limbs[index]), i128::from(odd.limbs[index])];
        for (side, number) in [&mut *any, &mut *odd].into_iter().enumerate() {
            let [of_any, of_odd] = rows[side];
            let sum = carries[side] + old_any * i128::from(of_any) + old_odd * i128::from(of_odd);
            if let Some(below) = index.checked_sub(1) {
                number.limbs[below] |= (sum as u64) << (64 - HALVINGS);
            }
            number.limbs[index] = sum as u64 >> HALVINGS;
            carries[side] = sum >> 64;
        }
    }
    // The last carry is the sign of a result in two's complement.
    for (number, carry) in [any, odd].into_iter().zip(carries) {
        number.limbs[length] = 0;
        if carry < 0 {
            negate(&mut number.limbs[..length]);
        }
        number.length = length;
        number.trim();
    }
}
