//! Numbers with uniform numerators and a uniform denominator.

use alloc::vec;

use dashu_int::{IBig, UBig};
use rand::distr::Distribution;
use rand::{Rng, RngExt};

use super::random_bits::{RandomBits, low_bits, number};
use crate::based::Based;

/// Draws each numerator and the denominator uniformly from its range.
///
/// The real value of the number is not uniformly distributed.
///
/// ```
/// use based_numbers::{RandomBits, fields::Deg22_5};
/// use rand::RngExt;
///
/// let x: Deg22_5 = rand::rng().sample(RandomBits::new(3).with_denominator_bits(0));
/// assert!(x.abs() <= Deg22_5::from_ints([7, 7]));
/// ```
///
/// # Panics
/// Panics if `T` is a `#[basis(fixed)]` type and the size is more than 63 bits.
impl<T: Based> Distribution<T> for RandomBits {
    #[track_caller]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> T {
        self.assert_fits::<T>();
        let numerators = (0..T::DEGREE).map(|_| signed(self.numerator, rng));
        number(numerators.collect(), unsigned(self.denominator, rng))
    }
}

fn unsigned(bits: usize, rng: &mut (impl Rng + ?Sized)) -> UBig {
    let mut bytes = vec![0; bits.div_ceil(8)];
    rng.fill_bytes(&mut bytes);
    low_bits(&bytes, bits)
}

/// Draws again after −0, which would make zero twice as likely as any other.
fn signed(bits: usize, rng: &mut (impl Rng + ?Sized)) -> IBig {
    loop {
        let magnitude = IBig::from(unsigned(bits, rng));
        if rng.random() {
            return magnitude;
        }
        if !magnitude.is_zero() {
            return -magnitude;
        }
    }
}

/// Makes `rng.random()` draw a number of the default size.
#[doc(hidden)]
#[macro_export]
macro_rules! rand_impls {
    ($name:ident) => {
        impl rand::distr::Distribution<$name> for rand::distr::StandardUniform {
            fn sample<R: rand::Rng + ?::core::marker::Sized>(&self, rng: &mut R) -> $name {
                rand::distr::Distribution::sample(&$crate::libraries::RandomBits::default(), rng)
            }
        }
    };
}
