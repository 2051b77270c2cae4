//! What the macro supplies for each declared type.

use core::ops::{Add, Mul, Neg, Sub};

use based_algebra::elimination::Domain;
use based_algebra::field::{Adjugate, Field, ModularBasis, Table};

use super::checked::magnitude_bits;
use super::{FixedPoint, Growing, Storage, View};

/// A machine integer that kernels run on.
pub trait Word:
    Copy
    + Into<i128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// A weight of the table. The bound on a kernel keeps it off words too short for those.
    fn constant(value: i128) -> Self;
}

impl Word for i64 {
    #[inline(always)]
    fn constant(value: i128) -> Self {
        debug_assert!(value == value as i64 as i128);
        value as i64
    }
}

impl Word for i128 {
    #[inline(always)]
    fn constant(value: i128) -> Self {
        value
    }
}

/// A bilinear kernel, with the bound that makes it safe to run unchecked.
pub trait Product<const N: usize> {
    /// With numerators of magnitude at most A and B, no step of [`Self::product`] exceeds
    /// 2^`GROWTH`·A·B. `DENOMINATOR` is at most 2^`GROWTH` too. At 127 or more the kernel never runs.
    const GROWTH: u32;
    /// What the product's numerators must be divided by.
    const DENOMINATOR: i128;

    /// The numerators of the product.
    fn product<W: Word>(left: &[W; N], right: &[W; N]) -> [W; N];

    /// The same, unless a step could overflow. It is called only where `GROWTH` is below 63.
    ///
    /// At the lowest degrees the macro checks each step instead, which costs less there.
    #[inline(always)]
    fn checked_product(left: &[i64; N], right: &[i64; N]) -> Option<[i64; N]> {
        let bound = (magnitude_bits(left) + 1).checked_mul(magnitude_bits(right) + 1)?;
        (bound.leading_zeros() > Self::GROWTH).then(|| Self::product(left, right))
    }
}

/// For each machine integer, the greatest k for which nothing in a reciprocal overflows it,
/// given [`Words::is_within`](super::Words::is_within)`(k)`.
pub struct AdjugateBits {
    /// For `i64`.
    pub narrow: Option<u32>,
    /// For `i128`.
    pub wide: Option<u32>,
}

/// The constants and kernels that depend on the basis.
pub trait Kernels<const N: usize>: Product<N> {
    /// The table and the real values of the basis.
    const FIELD: &'static Field;
    /// The basis, from `Field::floats`.
    const FLOATS: [f64; N];
    /// The basis in fixed point, unless an element is too large for it.
    const FIXED_POINT: Option<FixedPoint<N>>;
    /// The basis modulo a prime, if quotients are lifted from there.
    const MODULAR_BASIS: Option<&'static ModularBasis> = None;
    /// When [`Self::adjugate`] may run.
    const ADJUGATE_BITS: AdjugateBits = AdjugateBits {
        narrow: None,
        wide: None,
    };

    /// The adjugate of a non-zero vector, if this basis has a kernel for it.
    fn adjugate<W: Word + Domain>(_vector: &[W; N]) -> Option<Adjugate<[W; N], W>> {
        None
    }
}

/// A declared type of degree `N`: its kernels, and a thin wrapper around its storage.
pub trait Basis<const N: usize>: Kernels<N> + Clone + 'static {
    /// [`Growing`], or [`Words`](super::Words) for a fixed type.
    type Storage: Storage<N>;

    /// The wrapped storage.
    fn storage(&self) -> &Self::Storage;
    /// The same, to change.
    fn storage_mut(&mut self) -> &mut Self::Storage;
    /// Wraps storage.
    fn wrap(storage: Self::Storage) -> Self;

    /// The value, however it is stored.
    #[inline(always)]
    fn view(&self) -> View<'_, N> {
        self.storage().view()
    }

    /// Stores a result, unless this is a fixed type that cannot hold it.
    #[inline(always)]
    fn try_store(value: Growing<N>) -> Option<Self> {
        Self::Storage::try_store(value).map(Self::wrap)
    }

    /// Stores a result, and panics if this is a fixed type that cannot hold it.
    #[inline(always)]
    #[track_caller]
    fn store(value: Growing<N>) -> Self {
        Self::wrap(Self::Storage::store(value))
    }
}

/// The scaled product as a loop, for tables that are too large to unroll.
pub fn word_product<W: Word, const N: usize>(
    table: &Table,
    left: &[W; N],
    right: &[W; N],
) -> [W; N] {
    let zero = W::constant(0);
    let mut sums = [zero; N];
    for entry in table.entries.iter() {
        let factor = entry.pairs().fold(zero, |sum, [i, j]| match i == j {
            true => sum + left[i] * right[j],
            false => sum + left[i] * right[j] + left[j] * right[i],
        });
        for (target, weight) in entry.weights() {
            let weight = weight
                .word()
                .expect("the growth bound keeps other tables off words");
            sums[target] = sums[target] + W::constant(weight) * factor;
        }
    }
    sums
}
