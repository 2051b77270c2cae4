//! A written decimal as an input: its digits say how precise it is.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::iter::once;
use core::ops::RangeInclusive;

use based_algebra::expression::syntax::{Expr, ExprKind};
use based_algebra::integer::{Rational, nearest_f64};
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
/// That noise, in last places.
const FLOAT_NOISE: u8 = 10;
/// The steps into which a last place is divided.
const STEPS: u16 = 1024;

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
        let is_short = digits <= SHORT_DIGITS
            || (self.denominator <= SHORT_DENOMINATOR.into() && digits < *FLOAT_DIGITS.start());
        let itself = || is_short.then(|| Surd::rational(self.value()));
        self.readings(digits)
            .iter()
            .find_map(search)
            .or_else(itself)
    }

    fn value(&self) -> Rational {
        Rational::from_parts_signed(self.numerator.clone(), self.denominator.clone())
    }

    /// What the digits may stand for, narrowest first.
    fn readings(&self, digits: usize) -> Vec<Reading> {
        let narrow = self.rounded_or_cut_off();
        if digits > *FLOAT_DIGITS.end() {
            return once(narrow).chain(self.as_long_float()).collect();
        }
        let noise = FLOAT_NOISE.into();
        let wide = (FLOAT_DIGITS.contains(&digits))
            .then(|| Reading::new(&self.numerator, &noise, &self.denominator, Noise::Computed));
        once(narrow.computed()).chain(wide).collect()
    }

    /// The numbers that give these digits when they are rounded or cut off.
    ///
    /// Rounding may have added half a last place to the magnitude, and cutting off may have taken
    /// away anything less than a whole one. The interval stops a step short of that, since a number
    /// a whole place further on would have been written with its own digits.
    fn rounded_or_cut_off(&self) -> Reading {
        let (below, above) = (STEPS / 2, STEPS - 1);
        // The middle and the radius are in half steps.
        let middle = &self.numerator * (2 * STEPS) + self.numerator.signum() * (above - below);
        let radius = (above + below).into();
        Reading::new(
            &middle,
            &radius,
            &(&self.denominator * (2 * STEPS)),
            Noise::Rounded,
        )
    }

    /// The `f64` whose binary value these digits spell out to within a last place, as `{:.25}` does.
    fn as_long_float(&self) -> Option<Reading> {
        let value = self.value();
        let float = Float::new(nearest_f64(&value), 0.0)?;
        let error = (exact(float.value) - value).abs() * &self.denominator;
        (error < Rational::ONE).then(|| float.reading().computed())
    }
}
