//! A number on the heap.

use alloc::boxed::Box;
use core::ops::Deref;

use based_algebra::integer::limbs::Leading;
use based_algebra::integer::power_of_two;

use super::Words;
use super::big::{Big, Fractions};

/// A boxed [`Big`] that is cloned and freed out of line, so that doing either to an inline number
/// compiles to one test. It is empty only while it is dropped.
pub struct Spill<const N: usize>(Option<Box<Contents<N>>>);

#[derive(Clone)]
struct Contents<const N: usize> {
    big: Big<N>,
    /// Kept so that a comparison need not visit the integers.
    floats: [f64; N],
}

const NEVER_EMPTY: &str = "a spill holds its value until it is dropped";

impl<const N: usize> Spill<N> {
    #[inline]
    pub(super) fn new(big: Big<N>) -> Self {
        let mut floats: [f64; N] = [0.0; N];
        write_floats(&big, &mut floats);
        Self(Some(Box::new(Contents { big, floats })))
    }

    /// What [`write_floats`] wrote.
    #[inline(always)]
    pub(super) fn floats(&self) -> &[f64; N] {
        &self.0.as_ref().expect(NEVER_EMPTY).floats
    }

    /// Changes the value to another in lowest terms. If that fits words, it is returned instead.
    #[inline]
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Big<N>)) -> Option<Words<N>> {
        let Contents { big, floats } = &mut **self.0.as_mut().expect(NEVER_EMPTY);
        change(big);
        let words = big.to_words();
        if words.is_none() {
            write_floats(big, floats);
        }
        words
    }
}

impl<const N: usize> Deref for Spill<N> {
    type Target = Big<N>;

    #[inline(always)]
    fn deref(&self) -> &Big<N> {
        &self.0.as_ref().expect(NEVER_EMPTY).big
    }
}

impl<const N: usize> Clone for Spill<N> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<const N: usize> Drop for Spill<N> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free<const N: usize>(contents: Option<Box<Contents<N>>>) {
            drop(contents);
        }
        free(self.0.take());
    }
}

/// Writes the coefficients of a big number, each off by six roundings and a truncation of under 2⁻⁶³.
/// One that may be outside 2^±400 is a NaN, on which the filter never decides.
#[inline]
fn write_floats(big: &Fractions, floats: &mut [f64]) {
    let below = Leading::new(&big.denominator);
    let scale = 1.0 / below.float;
    for (float, numerator) in floats.iter_mut().zip(&big.numerators) {
        let above = Leading::new(numerator);
        *float = match above.limbs_dropped as isize - below.limbs_dropped as isize {
            limbs @ -4..=4 => above.float * scale * power_of_two(64 * limbs as i32),
            _ if above.float == 0.0 => 0.0,
            _ => f64::NAN,
        };
    }
}
