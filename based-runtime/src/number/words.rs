//! The inline form: machine words, which `trim` keeps close to lowest terms.

use core::num::NonZeroU64;

/// `N` numerators over one denominator, not necessarily in lowest terms.
///
/// `==` compares the words, not the values. The denominator comes last so that a spill starts where this does, and a view of either is
/// one address.
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
pub struct Words<const N: usize> {
    pub(super) numerators: [i64; N],
    /// Zero is left free, to mark a spilled number at no cost in size.
    pub(super) denominator: NonZeroU64,
}

impl<const N: usize> Words<N> {
    /// The fractions as given.
    ///
    /// # Panics
    /// If the denominator is zero.
    #[inline(always)]
    #[track_caller]
    pub const fn new(numerators: [i64; N], denominator: u64) -> Self {
        let denominator = NonZeroU64::new(denominator).expect("attempt to divide by zero");
        Self {
            numerators,
            denominator,
        }
    }

    /// A plain fraction, whose denominator must not be zero.
    #[inline(always)]
    pub const fn rational(numerator: i64, denominator: u64) -> Self {
        let mut numerators: [i64; N] = [0; N];
        numerators[0] = numerator;
        Self::new(numerators, denominator)
    }

    /// The basis element at `index`.
    pub const fn unit(index: usize) -> Self {
        let mut numerators: [i64; N] = [0; N];
        numerators[index] = 1;
        Self::new(numerators, 1)
    }

    /// Whether the numerators lie in \[−2^`bits`, 2^`bits`) and the denominator is below 2^(`bits` + 1).
    #[inline(always)]
    pub fn is_within(&self, bits: u32) -> bool {
        // Adding 2^`bits` modulo 2⁶⁴ maps exactly the permitted numerators below 2^(`bits` + 1).
        let spread = self
            .numerators
            .iter()
            .fold(self.denominator.get(), |spread, &numerator| {
                spread | (1_u64 << bits).wrapping_add_signed(numerator)
            });
        spread >> bits <= 1
    }

    /// The least k for which every numerator's magnitude is below 2^k.
    #[inline]
    pub(super) fn numerator_bits(&self) -> u32 {
        let union: u64 = self
            .numerators
            .iter()
            .fold(0, |union, numerator| union | numerator.unsigned_abs());
        u64::BITS - union.leading_zeros()
    }

    #[inline(always)]
    pub(super) fn is_zero(&self) -> bool {
        self.numerators
            .iter()
            .fold(0, |union, numerator| union | numerator)
            == 0
    }

    #[inline]
    pub(super) fn is_rational(&self) -> bool {
        self.numerators[1..].iter().all(|&numerator| numerator == 0)
    }

    #[inline(always)]
    pub(super) fn widened(&self) -> [i128; N] {
        tabulate(|index| self.numerators[index].into())
    }
}

/// `array::from_fn` for words, which takes far less time to compile. `N` is never zero.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn tabulate<T: Copy, const N: usize>(item: impl Fn(usize) -> T) -> [T; N] {
    let (mut items, mut index) = ([item(0); N], 1);
    while index < N {
        items[index] = item(index);
        index += 1;
    }
    items
}
