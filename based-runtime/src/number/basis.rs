//! What the macro supplies for each declared type.

use core::ops::{Add, Mul, Neg, Sub};

use based_algebra::field::elimination::Domain;
use based_algebra::field::{Adjugate, Table};

use super::{FixedPoint, Growing, Storage, View};
use crate::Based;

/// A machine integer that kernels run on.
pub trait Word:
    Copy
    + From<i64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + Domain
{
}

impl Word for i64 {}
impl Word for i128 {}

/// A bilinear kernel, with the bound that makes it safe to run unchecked.
pub trait Product<const N: usize> {
    /// With numerators of magnitude at most A and B, no step of [`Self::product`] exceeds
    /// 2^`GROWTH`·A·B. `DENOMINATOR` is at most 2^`GROWTH` too. At 127 or more the kernel never runs.
    const GROWTH: u32;
    /// What the product's numerators must be divided by.
    const DENOMINATOR: i64;

    /// The numerators of the product.
    fn product<W: Word>(left: &[W; N], right: &[W; N]) -> [W; N];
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
pub trait Kernels<const N: usize>: Product<N> + Based {
    /// The basis, from `Field::floats`.
    const FLOATS: [f64; N];
    /// The basis in fixed point, unless an element is too large for it.
    const FIXED_POINT: Option<FixedPoint<N>>;
    /// When [`Self::adjugate`] may run.
    const ADJUGATE_BITS: AdjugateBits = AdjugateBits {
        narrow: None,
        wide: None,
    };

    /// The adjugate of a non-zero vector, if this basis has a kernel for it.
    fn adjugate<W: Word>(_vector: &[W; N]) -> Option<Adjugate<[W; N], W>> {
        None
    }
}

/// A declared type of degree `N`: its kernels, and a thin wrapper around its storage.
pub trait Basis<const N: usize>: Kernels<N> {
    /// [`Growing`], or [`Words`](super::Words) for a fixed type.
    type Storage: Storage<N>;

    /// The wrapped storage.
    fn storage(&self) -> &Self::Storage;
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

/// The scaled product as a loop, for degrees at which unrolling no longer pays.
pub fn word_product<W: Word, const N: usize>(
    table: &Table,
    left: &[W; N],
    right: &[W; N],
) -> [W; N] {
    let mut sums = [W::zero(); N];
    for entry in table.entries() {
        let [i, j, _] = entry[0].indices();
        let pair = if i == j {
            left[i] * right[j]
        } else {
            left[i] * right[j] + left[j] * right[i]
        };
        for term in entry {
            let weight: i64 = term
                .weight
                .word()
                .expect("the growth bound keeps other tables off words");
            let sum = &mut sums[usize::from(term.target)];
            *sum = *sum + W::from(weight) * pair;
        }
    }
    sums
}
