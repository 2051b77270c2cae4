//! One equation with integer coefficients, cut into digits so that all work on it is in words.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use crate::integer::greatest_bit_length;

/// An `i128` holds 2¹⁸ products of a digit and a residue. No matrix in memory has that many pivots.
const DIGIT_BYTES: usize = 6;
const DIGIT_BITS: usize = 8 * DIGIT_BYTES;

pub struct Equation {
    /// The lowest digit of every coefficient, then the next. Each has its coefficient's sign.
    planes: Vec<Vec<i64>>,
    /// The magnitudes of the coefficients sum to less than 2^`bits`.
    pub bits: usize,
}

impl Equation {
    pub fn new(coefficients: &[IBig]) -> Self {
        let (count, longest) = (coefficients.len(), greatest_bit_length(coefficients));
        let mut planes = vec![vec![0; count]; longest.div_ceil(DIGIT_BITS).max(1)];
        for (column, coefficient) in coefficients.iter().enumerate() {
            if let [only] = &mut planes[..] {
                only[column] = coefficient.try_into().expect("a digit fits a word");
                continue;
            }
            let bytes = coefficient.unsigned_abs().to_le_bytes();
            for (plane, bytes) in zip(&mut planes, bytes.chunks(DIGIT_BYTES)) {
                let digit = bytes
                    .iter()
                    .rfold(0, |digit, &byte| digit << 8 | i64::from(byte));
                plane[column] = coefficient.sign() * digit;
            }
        }
        Self {
            planes,
            bits: longest + count.next_power_of_two().ilog2() as usize,
        }
    }

    /// How many the longest coefficient has.
    pub fn digits(&self) -> usize {
        self.planes.len()
    }

    pub fn coefficient(&self, column: usize) -> IBig {
        self.assemble(|plane| plane[column].into())
    }

    /// The sum of the first coefficients, each times a residue that is zero except at a pivot.
    pub fn dot(&self, residues: &[u64]) -> IBig {
        let product = |(&digit, &residue): (&i64, &u64)| {
            i128::from(digit) * i128::from(residue.cast_signed())
        };
        self.assemble(|plane| zip(plane, residues).map(product).sum())
    }

    /// The sum of a value from each plane, each at that plane's place.
    #[inline]
    fn assemble(&self, value: impl Fn(&[i64]) -> i128) -> IBig {
        if let [only] = &self.planes[..] {
            return value(only).into();
        }
        let mut bytes = Vec::with_capacity(DIGIT_BYTES * self.planes.len() + size_of::<i128>());
        let mut carry: i128 = 0;
        for plane in &self.planes {
            carry += value(plane);
            bytes.extend_from_slice(&carry.to_le_bytes()[..DIGIT_BYTES]);
            carry >>= DIGIT_BITS;
        }
        bytes.extend(carry.to_le_bytes());
        IBig::from_le_bytes(&bytes)
    }
}
