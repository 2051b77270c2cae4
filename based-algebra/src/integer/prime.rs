//! Primes, and the field 𝔽ℓ of residues modulo one.

use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

/// A prime ℓ. Its methods take and return residues, which are below ℓ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime(u64);

impl Prime {
    /// No composite below 2⁶⁴ is a strong probable prime to all of these bases
    /// (Sorenson and Webster, "Strong pseudoprimes to twelve prime bases").
    const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    /// The number, if it is prime.
    pub fn new(number: u64) -> Option<Self> {
        let candidate = Self(number);
        let is_prime = match Self::WITNESSES
            .iter()
            .find(|&&small| number.is_multiple_of(small))
        {
            Some(&factor) => number == factor,
            None if number < 41 * 41 => number > 1,
            None => Self::WITNESSES
                .iter()
                .all(|&base| candidate.is_strong_probable_prime(base)),
        };
        is_prime.then_some(candidate)
    }

    /// The odd primes that are 1 modulo a non-zero `modulus`, in order.
    pub fn one_modulo(modulus: u32) -> impl Iterator<Item = Self> {
        let step: u64 = u64::from(modulus) << (modulus % 2);
        (1..u64::MAX / step).filter_map(move |multiple| Self::new(multiple * step + 1))
    }

    /// The odd primes, in order.
    pub fn odd() -> impl Iterator<Item = Self> {
        Self::one_modulo(2)
    }

    /// ℓ.
    pub fn get(self) -> u64 {
        self.0
    }

    /// The residue of an integer.
    pub fn reduce(self, value: &IBig) -> u64 {
        u64::try_from(value.rem_euclid(IBig::from(self.0))).expect("a residue fits a word")
    }

    /// The negative.
    pub fn negate(self, value: u64) -> u64 {
        if value == 0 { 0 } else { self.0 - value }
    }

    /// The product.
    pub fn multiply(self, left: u64, right: u64) -> u64 {
        self.multiply_add(left, right, 0)
    }

    /// `left`·`right` + `addend`.
    #[inline]
    pub fn multiply_add(self, left: u64, right: u64, addend: u64) -> u64 {
        if self.0 <= u32::MAX as u64 {
            (left * right + addend) % self.0
        } else {
            ((left as u128 * right as u128 + addend as u128) % self.0 as u128) as u64
        }
    }

    /// The power.
    pub fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power: u64 = 1;
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.multiply(power, base);
            }
            base = self.multiply(base, base);
            exponent /= 2;
        }
        power
    }

    /// The reciprocal, or `None` for zero.
    pub fn recip(self, value: u64) -> Option<u64> {
        (value != 0).then(|| self.pow(value, self.0 - 2))
    }

    /// Whether `value` is an `index`-th power, for an `index` that divides ℓ − 1.
    pub fn is_power(self, value: u64, index: u32) -> bool {
        value == 0 || self.pow(value, (self.0 - 1) / u64::from(index)) == 1
    }

    /// The Miller–Rabin test, for an odd number above `base`.
    fn is_strong_probable_prime(self, base: u64) -> bool {
        let minus_one: u64 = self.0 - 1;
        let twos = minus_one.trailing_zeros();
        let odd_power: u64 = self.pow(base, minus_one >> twos);
        odd_power == 1
            || core::iter::successors(Some(odd_power), |&power| Some(self.multiply(power, power)))
                .take(twos as usize)
                .any(|power| power == minus_one)
    }
}

#[cfg(test)]
mod tests {
    use super::Prime;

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
