//! A written decimal as an input: its digits say how precise it is.

use alloc::format;
use alloc::string::ToString;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use based_algebra::expression::syntax::{Expr, ExprKind};
use based_algebra::field::{Element, Field};
use dashu_int::ops::Abs;
use dashu_int::{IBig, Sign};

use super::Surd;
use super::float::{Float, exact};
use super::reading::{Noise, Reading};
use crate::text::{ParseError, ParseErrorKind, read_with};

/// A decimal of at most this many significant digits is itself, unless something simpler fits.
const SHORT_DIGITS: usize = 7;
/// So is one whose last digit stands for at least 1 over this, unless it is as long as a float.
const SHORT_DENOMINATOR: u8 = 100;
/// The significant digits of a printed `f64`, whose last may be noise.
const FLOAT_DIGITS: RangeInclusive<usize> = 15..=17;

/// A decimal, as a fraction whose denominator is the place of its last digit.
pub(super) struct Written {
    numerator: IBig,
    denominator: IBig,
    /// Zero, integers and repeating decimals leave nothing to guess.
    is_exact: bool,
}

impl Written {
    /// Reads a number with an optional sign.
    pub(super) fn parse(text: &str) -> Result<Self, ParseError> {
        read_with(text, |expr| Ok(Self::of(expr, Sign::Positive)))?.ok_or_else(|| {
            let message = "expected one decimal number, such as `-2.414213562`";
            ParseError::whole(ParseErrorKind::Syntax, message.into())
        })
    }

    /// The shortest decimal that reads back as `x`, if that is finite.
    pub(super) fn shortest(x: f64) -> Option<Self> {
        Self::parse(&format!("{x:e}")).ok()
    }

    fn of(expr: &Expr, sign: Sign) -> Option<Self> {
        if let ExprKind::Negation(inner) = &expr.kind {
            return Self::of(inner, -sign);
        }
        let decimal = expr.as_number()?;
        let (magnitude, denominator) = decimal.to_fraction();
        Some(Self {
            is_exact: magnitude.is_zero() || denominator.is_one() || decimal.is_repeating(),
            numerator: IBig::from_parts(sign, magnitude),
            denominator: denominator.into(),
        })
    }

    /// What `search` finds in a reading of the digits, or else a short decimal itself.
    pub(super) fn recognize(&self, search: impl Fn(&Reading) -> Option<Surd>) -> Option<Surd> {
        if self.is_exact {
            return Some(Surd::rational(self.value()));
        }
        let digits = (&self.numerator).abs().to_string().len();
        let is_short: bool = digits <= SHORT_DIGITS
            || (self.denominator <= SHORT_DENOMINATOR.into() && digits < *FLOAT_DIGITS.start());
        let itself = || is_short.then(|| Surd::rational(self.value()));
        self.readings(digits)
            .iter()
            .find_map(search)
            .or_else(itself)
    }

    fn value(&self) -> Element {
        Element::rational(1, self.numerator.clone(), self.denominator.clone())
    }

    /// What the digits may stand for, narrowest first.
    fn readings(&self, digits: usize) -> Vec<Reading> {
        // From half a last place below, for rounding, to just under one above, for cutting off.
        let centre = &self.numerator * 2048 + self.numerator.signum() * 511;
        let narrow = Reading::new(
            &centre,
            &IBig::from(1535),
            &(&self.denominator * 2048),
            Noise::Rounded,
        );
        if digits > *FLOAT_DIGITS.end() {
            return [narrow].into_iter().chain(self.as_long_float()).collect();
        }
        let mut readings = vec![narrow.computed()];
        if FLOAT_DIGITS.contains(&digits) {
            let wide = Reading::new(
                &self.numerator,
                &IBig::from(10),
                &self.denominator,
                Noise::Computed,
            );
            readings.push(wide);
        }
        readings
    }

    /// The `f64` whose binary value these digits spell out, as `{:.25}` does.
    fn as_long_float(&self) -> Option<Reading> {
        let float = Float::new(Field::rationals().to_f64(&self.value()), 0.0)?;
        let error = &exact(float.value, 1) - &self.value();
        let is_spelt_out =
            (&error.numerators()[0]).abs() * &self.denominator < *error.denominator();
        is_spelt_out.then(|| float.reading().computed())
    }
}
