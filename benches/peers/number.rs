//! What the tasks ask of a number, and the types that answer.

use std::cmp::Ordering;

use based_numbers::fields::{Deg5_625, Deg11_25, Deg22_5};
use based_numbers::{Rat, basis};

basis! {
    #[basis(fixed)]
    pub struct Fixed22_5 = [1, sqrt(2)];
    #[basis(fixed)]
    pub struct Fixed11_25 = [1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2))];
    #[basis(fixed)]
    pub struct Fixed5_625 = [
        1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2)),
        sqrt(2 + sqrt(2 + sqrt(2))), sqrt(2 + sqrt(2 - sqrt(2))),
        sqrt(2 - sqrt(2 + sqrt(2))), sqrt(2 - sqrt(2 - sqrt(2))),
    ];
}

/// Element i of each basis above, of degree N, is 2cos(kπ/2N) for the i-th of these multiples k,
/// or 1 where k is 0.
pub fn cosine_multiples(degree: usize) -> impl Iterator<Item = usize> {
    let of_degree_8: [usize; 8] = [0, 4, 2, 6, 1, 3, 7, 5];
    of_degree_8
        .into_iter()
        .take(degree)
        .map(move |k| k * degree / 8)
}

/// Arithmetic with every operand passed by reference.
pub trait Number: Clone + PartialEq + 'static {
    fn zero() -> Self;
    fn is_zero(&self) -> bool;
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn sub_assign(&mut self, other: &Self);
    fn mul(&self, other: &Self) -> Self;
    fn recip(&self) -> Self;
    fn compare(&self, other: &Self) -> Ordering;
}

/// A number whose results are held against the peers'.
pub trait Exact: Number {
    const DEGREE: usize;

    /// The coefficients need not be in lowest terms.
    fn from_coeffs(coeffs: &[Rat]) -> Self;
    fn to_coeffs(&self) -> Vec<Rat>;
}

/// Forwards to a type's own operators. The wrappers vanish, and leave the code a user would get.
macro_rules! number {
    ($($type:ty: $recip:expr, $compare:expr;)*) => {$(
        #[allow(clippy::redundant_closure_call)]
        impl Number for $type {
            #[inline(always)]
            fn zero() -> Self { num_traits::Zero::zero() }
            #[inline(always)]
            fn is_zero(&self) -> bool { num_traits::Zero::is_zero(self) }
            #[inline(always)]
            fn add(&self, other: &Self) -> Self { self + other }
            #[inline(always)]
            fn sub(&self, other: &Self) -> Self { self - other }
            #[inline(always)]
            fn sub_assign(&mut self, other: &Self) { *self -= other }
            #[inline(always)]
            fn mul(&self, other: &Self) -> Self { self * other }
            #[inline(always)]
            fn recip(&self) -> Self { $recip(self) }
            #[inline(always)]
            fn compare(&self, other: &Self) -> Ordering { $compare(self, other) }
        }
    )*};
}

macro_rules! based {
    ($($type:ty),*) => {$(
        number! { $type: <$type>::recip, Ord::cmp; }

        impl Exact for $type {
            const DEGREE: usize = <$type>::DEGREE;

            fn from_coeffs(coeffs: &[Rat]) -> Self {
                Self::new(std::array::from_fn(|i| coeffs[i].clone()))
            }

            fn to_coeffs(&self) -> Vec<Rat> {
                self.coeffs().into()
            }
        }
    )*};
}

number! { f64: |x: &f64| 1.0 / x, f64::total_cmp; }
based!(
    Deg22_5, Deg11_25, Deg5_625, Fixed22_5, Fixed11_25, Fixed5_625
);
