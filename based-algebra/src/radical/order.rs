//! Exact order, for roots of any index.

use core::cmp::Ordering;

use dashu_int::IBig;

use super::Radical;
use crate::field::Bounds;
use crate::tuning::FIRST_RADICAL_ORDER_BITS;

impl Ord for Radical {
    fn cmp(&self, other: &Self) -> Ordering {
        let (above, below) = match (self.sign(), other.sign()) {
            (Ordering::Greater, Ordering::Greater) => (self, other),
            (Ordering::Less, Ordering::Less) => (other, self),
            (own, others) => return own.cmp(&others),
        };
        let ratio = below.recip().expect("it has a sign") * above;
        Bounds::settle(
            FIRST_RADICAL_ORDER_BITS,
            |bits| ratio.bounds(bits),
            IBig::cmp,
        )
    }
}

impl PartialOrd for Radical {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
