//! Fractions as correctly rounded decimals.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Formatter;

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::integer::bit_length;

/// With no precision, scientific notation has as many digits as tell any two `f64`s apart.
const DEFAULT_PLACES: usize = 16;

/// The form of a decimal. Ties go to even.
#[derive(Clone, Copy, Debug)]
pub enum DecimalForm {
    /// This many places, as `{:.N}` asks.
    Fixed(usize),
    /// One digit before the point and an exponent, as `{:e}` and `{:E}` ask.
    Scientific {
        /// `None` for up to 17 digits in all, without zeros at the end.
        places: Option<usize>,
        /// What stands before the exponent.
        letter: char,
    },
}

impl DecimalForm {
    /// What `f` asks of `Display`, if that is a decimal.
    pub fn fixed(f: &Formatter<'_>) -> Option<Self> {
        f.precision().map(Self::Fixed)
    }

    /// What `f` asks of `LowerExp` or `UpperExp`.
    pub fn scientific(f: &Formatter<'_>, letter: char) -> Self {
        Self::Scientific {
            places: f.precision(),
            letter,
        }
    }

    /// The significant bits that nearly always decide, for a number with these before its point.
    pub fn bits(self, whole_bits: usize) -> usize {
        32 + match self {
            Self::Fixed(places) => whole_bits + places * 10 / 3,
            Self::Scientific { places, .. } => places.unwrap_or(DEFAULT_PLACES) * 10 / 3,
        }
    }

    /// Prints a fraction with a positive denominator. As with `f64`, a negative number keeps its
    /// sign when it rounds to zero.
    pub fn print(self, numerator: &IBig, denominator: &IBig) -> String {
        let sign = if *numerator < IBig::ZERO { "-" } else { "" };
        let digits = |shift: isize| rounded(numerator, denominator, shift).to_string();
        match self {
            Self::Fixed(places) => {
                format!("{sign}{}", with_point(&digits(places as isize), places))
            }
            Self::Scientific {
                places: asked,
                letter,
            } => {
                let places = asked.unwrap_or(DEFAULT_PLACES);
                // The first exponent that leaves one digit before the point, after any carry.
                let (digits, exponent) = (least_exponent(numerator, denominator)..)
                    .map(|exponent| (digits(places as isize - exponent), exponent))
                    .find(|(digits, _)| digits.len() <= places + 1)
                    .expect("the digits shorten as the exponent grows");
                let mantissa = with_point(&digits, places);
                let mantissa = match asked {
                    Some(_) => &mantissa,
                    None => mantissa.trim_end_matches('0').trim_end_matches('.'),
                };
                format!("{sign}{mantissa}{letter}{exponent}")
            }
        }
    }
}

/// At most the fraction's exponent in scientific notation, and near it.
fn least_exponent(numerator: &IBig, denominator: &IBig) -> isize {
    if numerator.is_zero() {
        return 0;
    }
    // The fraction is over 2 to this power. Truncating, and the float's error, add less than 2.
    let bits = bit_length(numerator) as f64 - bit_length(denominator) as f64 - 1.0;
    (bits * core::f64::consts::LOG10_2) as isize - 2
}

/// The integer nearest to the fraction's magnitude times 10^`shift`.
fn rounded(numerator: &IBig, denominator: &IBig, shift: isize) -> UBig {
    let scaled = |value: &IBig, shift: isize| {
        value.unsigned_abs() * UBig::from(10_u8).pow(shift.max(0).unsigned_abs())
    };
    let divisor = scaled(denominator, -shift);
    let (floor, rest) = scaled(numerator, shift).div_rem(&divisor);
    let rounds_up = (rest << 1) + UBig::from(floor.bit(0)) > divisor;
    floor + UBig::from(rounds_up)
}

fn with_point(digits: &str, places: usize) -> String {
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let point = if places == 0 { "" } else { "." };
    format!("{whole}{point}{fraction}")
}
