//! Single fractions, which are `dashu`'s.

use dashu_int::IBig;
use dashu_int::ops::BitTest;
pub use dashu_ratio::RBig as Rational;

use super::{bit_length, fraction_to_f64};

/// The bits in the longer of a fraction's two integers.
pub fn height(value: &Rational) -> usize {
    bit_length(value.numerator()).max(value.denominator().bit_len())
}

/// Within 1 of the binary logarithm of the magnitude.
pub fn magnitude_bits(value: &Rational) -> isize {
    bit_length(value.numerator()) as isize - value.denominator().bit_len() as isize
}

/// `numerator`/2^`bits`.
pub fn from_fixed_point(numerator: IBig, bits: usize) -> Rational {
    Rational::from_parts_signed(numerator, IBig::ONE << bits)
}

/// `value`·2^`bits`, rounded towards zero.
pub fn to_fixed_point(value: &Rational, bits: usize) -> IBig {
    (value.numerator() << bits) / value.denominator()
}

/// The nearest `f64`, ties to even.
pub fn nearest_f64(value: &Rational) -> f64 {
    fraction_to_f64(value.numerator(), value.denominator().as_ibig())
}
