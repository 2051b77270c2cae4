//! A declared type's numbers with no limit on size, for generic code that cannot name the degree.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use based_algebra::elimination::Domain;
use based_algebra::field::{Adjugate, Element, Field, ModularBasis};
use based_algebra::{integer, roots};
use dashu_int::IBig;

use super::formula::{self, Formula};
use super::{
    AdjugateBits, Basis, FixedPoint, Growing, Kernels, Product, Rounding, Storage, Tracked, View,
    Word, Words,
};

/// A number of a field, whose arithmetic never overflows. The methods are those of `Based`.
#[allow(missing_docs)]
pub trait BaseNumber: 'static + Clone + Send + Sync + Ord + Hash {
    const FIELD: &'static Field;
    const ZERO: Self;
    const ONE: Self;

    fn integer(value: i64) -> Self;
    fn fraction(numerator: IBig, denominator: IBig) -> Self;
    fn from_element(element: Element) -> Self;
    fn to_element(&self) -> Element;
    /// The greatest common divisor of the numerators, and their least denominator.
    fn content(&self) -> [IBig; 2];

    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    #[track_caller]
    fn over(&self, other: &Self) -> Self;
    fn add(&mut self, other: &Self);
    fn subtract(&mut self, other: &Self);
    fn multiply(&mut self, other: &Self);
    #[track_caller]
    fn divide(&mut self, other: &Self);
    fn negated(&self) -> Self;
    #[track_caller]
    fn pow(&self, exponent: i32) -> Self;
    fn sqrt(&self) -> Option<Self>;

    fn is_zero(&self) -> bool;
    fn sign(&self) -> Ordering;
    fn floor(&self) -> Self;
    fn to_f64(&self) -> f64;
    fn estimate(&self) -> Tracked;

    #[track_caller]
    fn sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering;
    #[track_caller]
    fn values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R];
}

/// The [`BaseNumber`] that has the field and the basis of the declared type `K`.
pub trait Twin<K>: BaseNumber {
    /// The same number.
    fn from_declared(number: K) -> Self;
    /// The same number. Panics if a fixed type cannot hold it.
    #[track_caller]
    fn to_declared(&self) -> K;
}

/// `K`'s kernels, over growing storage.
pub struct Unbounded<K, const N: usize>(Growing<N>, PhantomData<fn() -> K>);

impl<K, const N: usize> Unbounded<K, N> {
    #[inline(always)]
    const fn new(number: Growing<N>) -> Self {
        Self(number, PhantomData)
    }

    /// Whether a product with it should take the kernel for rationals, which pays from degree 3.
    #[inline(always)]
    fn only_scales(&self) -> bool {
        N > 2 && self.0.view().is_rational()
    }
}

impl<K: Basis<N>, const N: usize> Twin<K> for Unbounded<K, N> {
    #[inline]
    fn from_declared(mut number: K) -> Self {
        Self::new(number.storage_mut().take())
    }

    #[inline]
    fn to_declared(&self) -> K {
        K::store(self.0.clone())
    }
}

impl<K: Basis<N>, const N: usize> BaseNumber for Unbounded<K, N> {
    const FIELD: &'static Field = K::FIELD;
    const ZERO: Self = Self::new(Growing::Inline(Words::rational(0, 1)));
    const ONE: Self = Self::new(Growing::Inline(Words::rational(1, 1)));

    #[inline]
    fn integer(value: i64) -> Self {
        Self::new(Growing::integer(value))
    }

    fn fraction(numerator: IBig, denominator: IBig) -> Self {
        Self::new(Growing::fraction(numerator, denominator))
    }

    fn from_element(element: Element) -> Self {
        Self::new(Growing::from_element(element))
    }

    fn to_element(&self) -> Element {
        self.view().to_element()
    }

    fn content(&self) -> [IBig; 2] {
        let big = self.view().to_big();
        let common: IBig = integer::common_divisor(&big.numerators[0], &big.numerators[1..]);
        [common, big.denominator.clone()]
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self::new(super::add(self.view(), other.view()))
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self::new(super::subtract(self.view(), other.view()))
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self::new(match other.only_scales() {
            true => super::multiply_by_rational::<K, N>(self.view(), other.view()),
            false => super::multiply::<K, N>(self.view(), other.view()),
        })
    }

    #[inline]
    fn over(&self, other: &Self) -> Self {
        Self::new(super::divide::<K, N>(self.view(), other.view()))
    }

    #[inline(always)]
    fn add(&mut self, other: &Self) {
        super::combine_assign::<false, N>(&mut self.0, other.view());
    }

    #[inline(always)]
    fn subtract(&mut self, other: &Self) {
        super::combine_assign::<true, N>(&mut self.0, other.view());
    }

    #[inline(always)]
    fn multiply(&mut self, other: &Self) {
        super::multiply_assign::<K, N>(&mut self.0, other.view(), other.only_scales());
    }

    #[inline]
    fn divide(&mut self, other: &Self) {
        super::divide_assign::<K, N>(&mut self.0, other.view(), other.only_scales());
    }

    #[inline]
    fn negated(&self) -> Self {
        Self::new(super::negate(self.view()))
    }

    fn pow(&self, exponent: i32) -> Self {
        Self::new(super::power::<Self, N>(self.view(), exponent))
    }

    fn sqrt(&self) -> Option<Self> {
        match self.view() {
            // A field of odd degree has no irrational root of a rational, and √(p/q) is √(pq)/q.
            View::Inline(words) if N % 2 == 1 && words.is_rational() => {
                let denominator: u64 = words.denominator.get();
                let square: u128 =
                    u128::try_from(words.numerators[0]).ok()? * u128::from(denominator);
                let root: u128 = square.isqrt();
                (root * root == square).then(|| Self::fraction(root.into(), denominator.into()))
            }
            _ => roots::nth_root(K::FIELD, &self.to_element(), 2).map(Self::from_element),
        }
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.view().is_zero()
    }

    #[inline]
    fn sign(&self) -> Ordering {
        super::sign::<K, N>(self.view())
    }

    fn floor(&self) -> Self {
        Self::new(Growing::whole(super::round::<K, N>(
            self.view(),
            Rounding::Floor,
        )))
    }

    fn to_f64(&self) -> f64 {
        super::to_f64::<K, N>(self.view())
    }

    #[inline]
    fn estimate(&self) -> Tracked {
        Tracked::of::<K, N>(self.view())
    }

    #[inline(always)]
    fn sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering {
        formula::sign::<Self, N, F, M>(operands)
    }

    #[inline(always)]
    fn values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R] {
        formula::fused::<Self, N, F, M, R>(operands)
    }
}

impl<K: Product<N>, const N: usize> Product<N> for Unbounded<K, N> {
    const GROWTH: u32 = K::GROWTH;
    const DENOMINATOR: i128 = K::DENOMINATOR;

    #[inline(always)]
    fn product<W: Word>(left: &[W; N], right: &[W; N]) -> [W; N] {
        K::product(left, right)
    }

    #[inline(always)]
    fn checked_product(left: &[i64; N], right: &[i64; N]) -> Option<[i64; N]> {
        K::checked_product(left, right)
    }
}

impl<K: Kernels<N>, const N: usize> Kernels<N> for Unbounded<K, N> {
    const FIELD: &'static Field = K::FIELD;
    const FLOATS: [f64; N] = K::FLOATS;
    const FIXED_POINT: Option<FixedPoint<N>> = K::FIXED_POINT;
    const MODULAR_BASIS: Option<&'static ModularBasis> = K::MODULAR_BASIS;
    const ADJUGATE_BITS: AdjugateBits = K::ADJUGATE_BITS;

    #[inline(always)]
    fn adjugate<W: Word + Domain>(vector: &[W; N]) -> Option<Adjugate<[W; N], W>> {
        K::adjugate(vector)
    }
}

impl<K: Basis<N>, const N: usize> Basis<N> for Unbounded<K, N> {
    type Storage = Growing<N>;

    #[inline(always)]
    fn storage(&self) -> &Growing<N> {
        &self.0
    }

    #[inline(always)]
    fn storage_mut(&mut self) -> &mut Growing<N> {
        &mut self.0
    }

    #[inline(always)]
    fn wrap(storage: Growing<N>) -> Self {
        Self::new(storage)
    }
}

impl<K, const N: usize> Clone for Unbounded<K, N> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

impl<K, const N: usize> PartialEq for Unbounded<K, N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        super::equal(self.0.view(), other.0.view())
    }
}

impl<K, const N: usize> Eq for Unbounded<K, N> {}

impl<K: Kernels<N>, const N: usize> PartialOrd for Unbounded<K, N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Kernels<N>, const N: usize> Ord for Unbounded<K, N> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        super::compare::<K, N>(self.0.view(), other.0.view())
    }
}

impl<K, const N: usize> Hash for Unbounded<K, N> {
    #[inline]
    fn hash<State: Hasher>(&self, state: &mut State) {
        super::hash(self.0.view(), state);
    }
}
