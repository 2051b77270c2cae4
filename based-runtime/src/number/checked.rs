//! The first tier: sums and products in words, or `None` if a step overflows.
//!
//! The loops are `while`s because a debug build would make several calls for each turn of a `for`.

use core::num::NonZeroU64;
use core::ops::{Add, Mul, Neg, Sub};

use super::{Product, Word, Words};

/// Up to this degree, checking each step of a product costs less than bounding its operands.
const LARGEST_STEPWISE_DEGREE: usize = 2;

impl<const N: usize> Words<N> {
    /// The sum, or with `MINUS` the difference. Equal denominators, as those of integers are,
    /// cost no product.
    #[inline(always)]
    pub(super) fn checked_combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        let (mut left, mut right) = (*self, other.numerators);
        let mut index = 0;
        if self.denominator != other.denominator {
            let (own, others) = (
                self.denominator.get().cast_signed(),
                other.denominator.get().cast_signed(),
            );
            if own | others < 0 {
                return None;
            }
            left.denominator = NonZeroU64::new(own.checked_mul(others)?.cast_unsigned())?;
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
        if P::GROWTH >= i64::BITS - 1 {
            return None;
        }
        let denominator = self
            .denominator
            .get()
            .checked_mul(other.denominator.get())?;
        let denominator = NonZeroU64::new(denominator.checked_mul(P::DENOMINATOR as u64)?)?;
        if N > LARGEST_STEPWISE_DEGREE {
            // No step exceeds 2^growth times the product of these bounds.
            let [left, right] = [self.magnitude_bits() + 1, other.magnitude_bits() + 1];
            let fits = left.checked_mul(right)? < 1 << (i64::BITS - 1 - P::GROWTH);
            return fits.then(|| Self {
                numerators: P::product(&self.numerators, &other.numerators),
                denominator,
            });
        }
        let (mut left, mut right) = ([Checked(None); N], [Checked(None); N]);
        let mut index = 0;
        while index < N {
            left[index] = Checked(Some(self.numerators[index]));
            right[index] = Checked(Some(other.numerators[index]));
            index += 1;
        }
        let (steps, mut numerators) = (P::product(&left, &right), [0; N]);
        while index > 0 {
            index -= 1;
            numerators[index] = steps[index].0?;
        }
        Some(Self {
            numerators,
            denominator,
        })
    }
}

/// A word that stays `None` once it has overflowed.
#[derive(Clone, Copy)]
struct Checked(Option<i64>);

impl Word for Checked {
    #[inline(always)]
    fn constant(value: i128) -> Self {
        Self(Some(i64::constant(value)))
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $checked:ident,)*) => {$(
        impl $Trait for Checked {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                match (self.0, other.0) {
                    (Some(left), Some(right)) => Self(left.$checked(right)),
                    _ => Self(None),
                }
            }
        }
    )*};
}

operators!(Add add checked_add, Sub sub checked_sub, Mul mul checked_mul,);

impl Neg for Checked {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::constant(0) - self
    }
}
