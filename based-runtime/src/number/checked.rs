//! The first tier: sums and products in words, or `None` if a step overflows.
//!
//! The loops are `while`s because a debug build would make several calls for each turn of a `for`.

use core::num::NonZeroU64;

use super::cofactors::Cofactors;
use super::{Product, Words};

impl<const N: usize> Words<N> {
    /// The sum, or with `MINUS` the difference. Equal denominators, as those of integers are,
    /// cost no product.
    #[inline(always)]
    pub(super) fn checked_combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        self.checked_combine_by::<MINUS>(other, Cofactors::crosswise)
    }

    /// The same, with the given cofactors for denominators that differ.
    #[inline(always)]
    pub(super) fn checked_combine_by<const MINUS: bool>(
        &self,
        other: &Self,
        cofactors: impl FnOnce(u64, u64) -> Cofactors,
    ) -> Option<Self> {
        let (mut left, mut right) = (*self, other.numerators);
        let mut index = 0;
        if self.denominator != other.denominator {
            let cofactors = cofactors(self.denominator.get(), other.denominator.get());
            let (others, own): (i64, i64) =
                (cofactors.left.cast_signed(), cofactors.right.cast_signed());
            if own | others < 0 {
                return None;
            }
            left.denominator = self
                .denominator
                .checked_mul(NonZeroU64::new(cofactors.left)?)?;
            while index < N {
                left.numerators[index] = left.numerators[index].checked_mul(others)?;
                right[index] = right[index].checked_mul(own)?;
                index += 1;
            }
            index = 0;
        }
        while index < N {
            let (first, second) = (left.numerators[index], right[index]);
            left.numerators[index] = if MINUS {
                first.checked_sub(second)
            } else {
                first.checked_add(second)
            }?;
            index += 1;
        }
        Some(left)
    }

    /// The product. What counts is the size of the result, however that is shared between the factors.
    #[inline(always)]
    pub(super) fn checked_product<P: Product<N>>(&self, other: &Self) -> Option<Self> {
        let scale = const {
            NonZeroU64::new(if P::GROWTH < 63 {
                P::DENOMINATOR as u64
            } else {
                0
            })
        };
        Some(Self {
            // This comes first, so that a kernel whose weights fit no word is never run.
            denominator: self
                .denominator
                .checked_mul(other.denominator)?
                .checked_mul(scale?)?,
            numerators: P::checked_product(&self.numerators, &other.numerators)?,
        })
    }
}

/// A number below 2⁶³ that no magnitude exceeds by more than 1.
#[inline(always)]
pub(super) fn magnitude_bits<const N: usize>(numerators: &[i64; N]) -> u64 {
    let (mut union, mut index) = (0, 0);
    while index < N {
        union |= numerators[index] ^ numerators[index] >> 63;
        index += 1;
    }
    union.cast_unsigned()
}
