//! Primes, and the field 𝔽ℓ of residues modulo one.

use core::iter::{once, successors};

use dashu_int::IBig;
use dashu_int::ops::{ExtendedGcd, RemEuclid};
use num_modular::{ModularPow, ModularUnaryOps};

/// No composite below [`PROVABLE_BOUND`] is a strong probable prime to all these bases
/// (Sorenson and Webster, "Strong pseudoprimes to twelve prime bases").
pub const WITNESSES: [u128; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
pub const PROVABLE_BOUND: u128 = 3_317_044_064_679_887_385_961_981;

/// Whether the number is prime and below [`PROVABLE_BOUND`], by the Miller–Rabin test.
pub fn is_proved_prime(number: u128) -> bool {
    let passes = |&base: &u128| {
        let twos = (number - 1).trailing_zeros();
        let odd_power = base.powm(number >> twos, &number);
        let squares = successors(Some(odd_power), |power| Some(power.sqm(&number)));
        odd_power == 1 || squares.take(twos as usize).any(|power| power == number - 1)
    };
    match WITNESSES.iter().find(|&&base| number.is_multiple_of(base)) {
        Some(&factor) => number == factor,
        None if number < 43 * 43 => number > 1,
        None => number < PROVABLE_BOUND && WITNESSES.iter().all(passes),
    }
}

/// A prime ℓ. Its methods take and return residues, which are below ℓ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime(u64);

impl Prime {
    /// The number, if it is prime.
    pub fn new(number: u64) -> Option<Self> {
        is_proved_prime(number.into()).then_some(Self(number))
    }

    /// The greatest below 2⁶⁰.
    pub(crate) const LARGE: Self = Self((1 << 60) - 93);

    /// 2⁶¹ − 1.
    pub(super) const MERSENNE: Self = Self(super::mersenne::PRIME);

    /// Millions of the primes below 2⁶⁰, from the greatest down, each proved by one power.
    ///
    /// By Proth's theorem, ℓ = k·2³⁰ + 1 with k < 2³⁰ is prime if 3 to the power (ℓ − 1)/2 is −1.
    /// Every such prime with k ≡ 1 (mod 3) passes.
    pub(crate) fn large() -> impl Iterator<Item = Self> {
        let numbers = (1..=(1 << 30) - 3)
            .rev()
            .step_by(3)
            .map(|k: u64| (k << 30) + 1);
        let is_prime = |&number: &u64| {
            !(WITNESSES.iter()).any(|&factor| number.is_multiple_of(factor as u64))
                && 3_u64.powm(number / 2, &number) == number - 1
        };
        once(Self::LARGE).chain(numbers.filter(is_prime).map(Self))
    }

    /// The primes from `least` up.
    pub(crate) fn at_least(least: u64) -> impl Iterator<Item = Self> {
        (least..=u64::MAX).filter_map(Self::new)
    }

    /// The odd primes that are 1 modulo a non-zero `modulus`, in order.
    pub(crate) fn one_modulo(modulus: u32) -> impl Iterator<Item = Self> {
        let step = u64::from(modulus) << (modulus % 2);
        (1..u64::MAX / step).filter_map(move |multiple| Self::new(multiple * step + 1))
    }

    /// The odd primes, in order.
    pub(crate) fn odd() -> impl Iterator<Item = Self> {
        Self::at_least(3)
    }

    /// ℓ.
    pub fn get(self) -> u64 {
        self.0
    }

    /// The residue of an integer.
    pub(crate) fn reduce(self, value: &IBig) -> u64 {
        u64::try_from(value.rem_euclid(IBig::from(self.0))).expect("a residue fits a word")
    }

    /// The negative.
    pub(crate) fn negate(self, value: u64) -> u64 {
        if value == 0 { 0 } else { self.0 - value }
    }

    /// The product.
    pub(crate) fn multiply(self, left: u64, right: u64) -> u64 {
        self.multiply_add(left, right, 0)
    }

    /// `left`·`right` + `addend`: the inner step of polynomial arithmetic, so a small ℓ avoids `u128`.
    #[inline]
    pub(crate) fn multiply_add(self, left: u64, right: u64, addend: u64) -> u64 {
        if self.0 <= u32::MAX as u64 {
            (left * right + addend) % self.0
        } else {
            ((left as u128 * right as u128 + addend as u128) % self.0 as u128) as u64
        }
    }

    /// The reciprocal, or `None` for zero.
    pub(crate) fn recip(self, value: u64) -> Option<u64> {
        let (common, recip, _): (u64, i64, i64) = value.gcd_ext(self.0);
        let magnitude: u64 = recip.unsigned_abs();
        (common == 1).then(|| {
            if recip < 0 {
                self.0 - magnitude
            } else {
                magnitude
            }
        })
    }

    /// Whether `value` is an `index`-th power, for an `index` that divides ℓ − 1.
    pub(crate) fn is_power(self, value: u64, index: u32) -> bool {
        value == 0 || value.powm((self.0 - 1) / u64::from(index), &self.0) == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_are_9592_primes_below_100_000() {
        assert_eq!((0..100_000).filter_map(Prime::new).count(), 9592);
    }

    #[test]
    fn strong_pseudoprimes_are_composite() {
        for composite in [2047, 3_215_031_751, 3_825_123_056_546_413_051, u64::MAX] {
            assert_eq!(Prime::new(composite), None);
        }
        assert!(Prime::new(u64::MAX - 58).is_some());
        assert_eq!(Prime::new(Prime::LARGE.get()), Some(Prime::LARGE));
    }

    /// The least composites that pass 12 and 13 bases, and a prime by PARI/GP's `precprime(2^80)`.
    #[test]
    fn two_words_are_proved_prime_only_below_the_bound() {
        assert!(!is_proved_prime(399_165_290_221 * 798_330_580_441));
        assert!(!is_proved_prime(1_287_836_182_261 * 2_575_672_364_521));
        assert!(is_proved_prime((1 << 80) - 65));
    }

    #[test]
    fn every_residue_but_zero_has_a_reciprocal() {
        for prime in [2, 3, 1009, Prime::LARGE.get(), u64::MAX - 58].map(Prime) {
            assert_eq!(prime.recip(0), None);
            for value in (1..prime.0).take(1000).flat_map(|own| [own, prime.0 - own]) {
                let recip = prime.recip(value).unwrap();
                assert!(recip < prime.0 && prime.multiply(recip, value) == 1);
            }
        }
    }

    #[test]
    fn the_large_primes_fall_and_pass_the_other_test() {
        let primes: alloc::vec::Vec<_> = Prime::large().take(500).map(Prime::get).collect();
        assert!(primes.is_sorted_by(|left, right| left > right));
        assert!(primes.iter().all(|&own| is_proved_prime(own.into())));
    }

    #[test]
    fn primes_in_a_progression() {
        assert!(
            Prime::one_modulo(5)
                .map(Prime::get)
                .take(4)
                .eq([11, 31, 41, 61])
        );
        assert!(Prime::odd().map(Prime::get).take(4).eq([3, 5, 7, 11]));
    }
}
