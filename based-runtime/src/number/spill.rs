//! A number on the heap.

use alloc::boxed::Box;
use core::ops::Deref;

use super::Growing;
use super::big::Big;
use super::estimate::coefficient_floats;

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
        Self(Some(Box::new(Contents {
            floats: coefficient_floats(&big),
            big,
        })))
    }

    /// What [`coefficient_floats`] gives.
    #[inline(always)]
    pub(super) fn floats(&self) -> &[f64; N] {
        &self.0.as_ref().expect(NEVER_EMPTY).floats
    }

    /// Changes the value to another in lowest terms, in the same memory unless that fits inline.
    #[inline]
    pub(super) fn update(mut self, change: impl FnOnce(&mut Big<N>)) -> Growing<N> {
        let Contents { big, floats } = &mut **self.0.as_mut().expect(NEVER_EMPTY);
        change(big);
        if let Some(words) = big.to_words() {
            return Growing::Inline(words);
        }
        *floats = coefficient_floats(big);
        Growing::Spilled(self)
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
