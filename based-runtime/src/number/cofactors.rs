//! Bringing two fractions over one denominator, without the cost of a gcd.

use core::hint::select_unpredictable;

/// What to multiply two fractions by to give them one denominator.
#[derive(Clone, Copy)]
pub(super) struct Cofactors {
    pub left: u64,
    pub right: u64,
}

impl Cofactors {
    /// Crosswise, unless the denominators are equal already.
    #[inline(always)]
    pub fn crosswise(left: u64, right: u64) -> Self {
        Self {
            left: select_unpredictable(left != right, right, 1),
            right: select_unpredictable(left != right, left, 1),
        }
    }

    /// Less the twos that the denominators share, and the odd part of one if it divides the other.
    /// That is all they share if they are binary, or decimal, or one is a multiple of the other.
    #[inline(always)]
    pub fn sharing(left: u64, right: u64) -> Self {
        let twos: u32 = (left | right).trailing_zeros();
        let [first, second]: [u64; 2] = [left, right].map(|own| own >> own.trailing_zeros());
        let (smaller, larger) = (first.min(second), first.max(second));
        let (left, right) = (left >> twos, right >> twos);
        match smaller > 1 && larger % smaller == 0 {
            true => Self {
                left: right / smaller,
                right: left / smaller,
            },
            false => Self {
                left: right,
                right: left,
            },
        }
    }
}
