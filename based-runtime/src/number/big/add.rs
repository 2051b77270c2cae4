//! Sums, in which the second term has a given sign.

use core::iter::zip;

use based_algebra::integer::limbs::{Accumulator, with_accumulator};
use based_algebra::integer::{self, Split, bit_length, greatest_bit_length, word};
use dashu_int::{IBig, Sign};

use super::Fractions;

impl Fractions {
    /// Henrici's method: between terms in lowest terms, only what the denominators share can cancel.
    pub(in crate::number) fn set_sum(&mut self, left: &Self, sign: Sign, right: &Self) {
        let rests: IBig = self.set_sum_over_shared(left, sign, right);
        self.reduce();
        self.denominator *= rests;
    }

    /// The sum over the least common denominator.
    pub(in crate::number) fn set_unreduced_sum(&mut self, left: &Self, sign: Sign, right: &Self) {
        let rests: IBig = self.set_sum_over_shared(left, sign, right);
        self.denominator *= rests;
    }

    /// The sum over what the denominators share. Returns the rest of its denominator.
    fn set_sum_over_shared(&mut self, left: &Self, sign: Sign, right: &Self) -> IBig {
        let Split {
            shared,
            rests: [left_rest, right_rest],
        } = integer::split(&left.denominator, &right.denominator);
        let bits =
            |side: &Self, weight: &IBig| greatest_bit_length(&side.numerators) + bit_length(weight);
        with_accumulator!(bits(left, &right_rest).max(bits(right, &left_rest)) + 1, Sum => {
            let (first, second) = (Sum::new(&right_rest), Sum::new(&left_rest).with_sign(sign));
            for (index, own) in self.numerators.iter_mut().enumerate() {
                let mut sum = <Sum as Accumulator>::ZERO;
                sum.add_product(&first, &left.numerators[index]);
                sum.add_product(&second, &right.numerators[index]);
                *own = sum.into_big();
            }
        });
        self.denominator = shared;
        &*left_rest * &*right_rest
    }

    /// Adds a number with the same denominator.
    pub(in crate::number) fn add_numerators(&mut self, sign: Sign, other: &Self) {
        for (own, other) in zip(&mut self.numerators, &other.numerators) {
            match sign {
                Sign::Positive => *own += other,
                Sign::Negative => *own -= other,
            }
        }
        self.reduce();
    }

    /// Henrici's method in place, for a second term in words. Both are in lowest terms.
    #[inline]
    pub(in crate::number) fn add_words(&mut self, sign: Sign, numerators: &[i64], below: u64) {
        let shared: u64 = word::common_divisor(below, [&self.denominator]);
        word::scale(&mut self.denominator, 1, shared);
        for (own, &other) in zip(&mut self.numerators, numerators) {
            word::scale(own, below / shared, 1);
            if other != 0 {
                let term: IBig = &self.denominator * other;
                match sign {
                    Sign::Positive => *own += term,
                    Sign::Negative => *own -= term,
                }
            }
        }
        let cancelled: u64 = word::common_divisor(shared, &self.numerators);
        for own in &mut self.numerators {
            word::scale(own, 1, cancelled);
        }
        word::scale(&mut self.denominator, below / cancelled, 1);
    }
}
