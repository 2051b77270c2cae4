//! The basis in machine words, which the macro emits for the runtime's fast paths.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Element, Field};
use crate::integer::greatest_bit_length;

/// Short enough that 32 products of a limb and an `i64` sum to at most 2¹²⁵.
pub const LIMB_BITS: u32 = 57;

impl Field {
    /// The nearest float to each basis element, or outside 2^±400 a NaN, on which no filter decides.
    pub fn floats(&self) -> impl Iterator<Item = f64> {
        let usable = libm::scalbn(1.0, -400)..libm::scalbn(1.0, 400);
        (0..self.degree())
            .map(|index| self.to_f64(&Element::unit(self.degree(), index)))
            .map(move |float| {
                if usable.contains(&float.abs()) {
                    float
                } else {
                    f64::NAN
                }
            })
    }

    /// A precision of more than a limb, and each basis element within 1 at it, as a signed upper
    /// limb and a lower one. `None` if the basis is too large for that.
    pub fn fixed_point(&self) -> Option<(u32, Vec<[i64; 2]>)> {
        let size = u32::try_from(greatest_bit_length(&self.approximate_basis(0))).ok()?;
        let bits = (2 * LIMB_BITS - 1)
            .checked_sub(size)
            .filter(|&bits| bits > LIMB_BITS)?;
        let split = |element: &IBig| {
            let element = i128::try_from(element).ok()?;
            Some([element >> LIMB_BITS, element & ((1 << LIMB_BITS) - 1)].map(|limb| limb as i64))
        };
        let limbs = self
            .approximate_basis(bits as usize)
            .iter()
            .map(split)
            .collect::<Option<_>>()?;
        Some((bits, limbs))
    }
}
