//! Numbers as they are written.

use alloc::format;
use alloc::string::{String, ToString};

use dashu_int::UBig;

/// An unsigned number such as `12`, `7.5e-1` or `0.1(6)`.
///
/// It keeps its digits, so that it prints as written and `1e99999` costs nothing until used.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decimal {
    /// The digits before the point; never empty.
    pub(super) whole: String,
    /// The digits after the point that occur once.
    pub(super) fraction: String,
    /// The digits that then repeat for ever.
    pub(super) period: String,
    /// The power of ten that scales it.
    pub(super) exponent: i32,
}

impl Decimal {
    /// The integer with these digits, of which there may be none.
    pub(super) fn whole(digits: &str) -> Self {
        let significant = digits.trim_start_matches('0');
        Self {
            whole: if significant.is_empty() {
                "0"
            } else {
                significant
            }
            .into(),
            ..Self::default()
        }
    }

    /// The value as a numerator and a positive denominator, which may share a factor.
    pub fn to_fraction(&self) -> (UBig, UBig) {
        let mut numerator = integer(&format!("{}{}", self.whole, self.fraction));
        let mut denominator = UBig::ONE;
        if !self.period.is_empty() {
            // 0.(ab) is ab/99.
            denominator = power_of_ten(self.period.len()) - UBig::ONE;
            numerator = numerator * &denominator + integer(&self.period);
        }
        let scale = self.last_place();
        if scale < 0 {
            denominator *= power_of_ten(scale.unsigned_abs());
        } else {
            numerator *= power_of_ten(scale.unsigned_abs());
        }
        (numerator, denominator)
    }

    /// The power of ten that the last digit before any period stands for: −2 in `1.25`.
    pub(crate) fn last_place(&self) -> isize {
        (self.exponent as isize).saturating_sub_unsigned(self.fraction.len())
    }

    /// How many digits it has with the exponent written out: 4 for `1e3` and for `1e-3`.
    pub(crate) fn digit_count(&self) -> usize {
        let whole = self
            .whole
            .len()
            .saturating_add_signed(self.exponent as isize);
        let fraction = self.last_place().min(0).unsigned_abs();
        whole
            .max(1)
            .saturating_add(fraction)
            .saturating_add(self.period.len())
    }

    /// Whether it ends in digits that repeat for ever.
    pub fn is_repeating(&self) -> bool {
        !self.period.is_empty()
    }

    /// Whether it is written as digits alone.
    pub(crate) fn is_plain_integer(&self) -> bool {
        self.fraction.is_empty() && self.period.is_empty() && self.exponent == 0
    }

    /// The value, if it is written as digits alone and is small.
    pub(crate) fn to_u32(&self) -> Option<u32> {
        self.whole.parse().ok().filter(|_| self.is_plain_integer())
    }

    /// The number without its exponent.
    pub(super) fn mantissa(&self) -> String {
        let Self {
            whole,
            fraction,
            period,
            ..
        } = self;
        match (fraction.is_empty(), period.is_empty()) {
            (true, true) => whole.clone(),
            (false, true) => format!("{whole}.{fraction}"),
            (_, false) => format!("{whole}.{fraction}({period})"),
        }
    }
}

impl From<&UBig> for Decimal {
    fn from(integer: &UBig) -> Self {
        Self::whole(&integer.to_string())
    }
}

fn integer(digits: &str) -> UBig {
    digits.parse().expect("the lexer stores only digits")
}

fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}
