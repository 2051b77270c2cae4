//! Why an expression has no value.

use core::fmt;

use super::symbolic::{MAX_POLYNOMIAL_DEGREE, MAX_POLYNOMIAL_SIZE};
use crate::budget::{LimitError, MAX_DIGITS};
use crate::expression::Located;
use crate::expression::syntax::{Span, Trig};

/// Why an expression has no value, and where.
pub type EvalError = Located<EvalErrorKind>;

/// What keeps an expression from having a value.
#[derive(Clone, Debug, PartialEq)]
pub enum EvalErrorKind {
    /// A divisor, or the base of a negative power, is zero.
    DivisionByZero,
    /// A trigonometric function divides by this one, the sine or cosine, which is zero.
    Pole(Trig),
    /// A fractional power of −1, whose real value is not the one that computer algebra means.
    PowerOfMinusOne,
    /// An even root of a negative number.
    NegativeRadicand,
    /// A polynomial without a real root.
    NoRealRoot,
    /// A polynomial with too few real roots for the rank asked for.
    TooFewRealRoots,
    /// The polynomial 0.
    ZeroPolynomial,
    /// A hint midway between two roots, which are about these.
    AmbiguousHint([f64; 2]),
    /// π or a degree outside an angle.
    Pi,
    /// The same, where nothing can cancel it.
    Transcendental,
    /// An angle that is not written as a rational multiple of π.
    NotAnAngle,
    /// An irrational exponent.
    IrrationalExponent,
    /// Something other than a polynomial in x.
    NotAPolynomial,
    /// An irrational hint.
    IrrationalHint,
    /// A number that a closed field does not hold.
    OutsideField,
    /// A number that is no product of roots of rationals, where one is needed.
    NoRadicalForm,
    /// A number that is outside the field and is not written with square roots, where it must be.
    NoSquareRoot,
    /// A number that holds too many square roots.
    TooManyRoots {
        /// The most roots allowed.
        limit: usize,
    },
    /// A radicand that could not be split into proved primes.
    TooHardToFactor,
    /// A power of a radical that is over a limit.
    PowerTooLarge,
    /// A number that needs a field of degree over the limit.
    DegreeOverLimit {
        /// The highest degree allowed.
        limit: usize,
    },
    /// A root whose index does not fit a `u32`.
    IndexOverLimit,
    /// A polynomial of too high a degree, or with too many digits for its degree.
    PolynomialOverLimit,
    /// The same, of the integer polynomial that stands in for one with irrational coefficients.
    MultipleOverLimit,
    /// A numerator or denominator with too many digits.
    TooManyDigits {
        /// The most digits allowed.
        limit: usize,
    },
    /// A question that was still open when the work allowed for it ran out.
    WorkOverLimit,
}

impl EvalErrorKind {
    /// Says where.
    pub fn at(self, span: Span) -> EvalError {
        EvalError { kind: self, span }
    }
}

impl From<LimitError> for EvalErrorKind {
    fn from(limit: LimitError) -> Self {
        match limit {
            LimitError::Size => Self::TooManyDigits { limit: MAX_DIGITS },
            LimitError::Work => Self::WorkOverLimit,
        }
    }
}

impl fmt::Display for EvalErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DivisionByZero => f.write_str("division by zero: this is exactly 0"),
            Self::Pole(Trig::Sin) => {
                f.write_str("division by zero: this angle's sine is exactly 0")
            }
            Self::Pole(_) => f.write_str("division by zero: this angle's cosine is exactly 0"),
            Self::PowerOfMinusOne => f.write_str(
                "a fractional power of -1 is ambiguous: it is 1 or -1 as a real root, \
                 but computer algebra means the complex cos(r*pi) + i*sin(r*pi) by (-1)^r",
            ),
            Self::TooFewRealRoots => {
                f.write_str("not a real number: the polynomial has too few real roots")
            }
            Self::NegativeRadicand => {
                f.write_str("not a real number: this is an even root of a negative number")
            }
            Self::NoRealRoot => f.write_str("not a real number: the polynomial has no real root"),
            Self::ZeroPolynomial => f.write_str("the polynomial is 0, so every number is its root"),
            Self::AmbiguousHint([lower, upper]) => write!(
                f,
                "the hint is equally near two roots, about {lower:?} and {upper:?}: \
                 move it towards one of them"
            ),
            Self::Pi | Self::Transcendental => f.write_str(
                "π is not algebraic: `pi` and `deg` can stand only in the angle of \
                 a function such as `cos`",
            ),
            Self::NotAnAngle => f.write_str(
                "expected a rational multiple of `pi`, such as `pi/8` or `22.5 deg`: \
                 at any other algebraic angle the value is not algebraic",
            ),
            Self::IrrationalExponent => f.write_str(
                "expected a rational exponent: an irrational power of anything but 0 and 1 \
                 is not algebraic",
            ),
            Self::NotAPolynomial => {
                f.write_str("expected a polynomial in `x`, such as `x^3 - x - sqrt(2)`")
            }
            Self::IrrationalHint => f.write_str("expected a rational hint, such as `1.3`"),
            Self::OutsideField => f.write_str("this number is not in the field"),
            Self::NoRadicalForm => f.write_str(
                "this is no product of roots of rationals, as a sum of unlike radicals is not",
            ),
            Self::NoSquareRoot => {
                f.write_str("this is outside the base field, which only square roots may leave")
            }
            Self::TooManyRoots { limit } => {
                write!(f, "the number would hold more than {limit} square roots")
            }
            Self::TooHardToFactor => {
                f.write_str("this radicand is too hard to factor within the limit on work")
            }
            Self::PowerTooLarge => f.write_str("this is over the limit on the size of a power"),
            Self::DegreeOverLimit { limit } => write!(
                f,
                "this needs a field whose degree is over the limit of {limit}"
            ),
            Self::IndexOverLimit => {
                write!(
                    f,
                    "the index of this root is over the limit of {}",
                    u32::MAX
                )
            }
            Self::PolynomialOverLimit | Self::MultipleOverLimit => write!(
                f,
                "{} is over the limit: its degree d may be at most \
                 {MAX_POLYNOMIAL_DEGREE}, and its coefficients may have at most \
                 {MAX_POLYNOMIAL_SIZE}/d² digits",
                match self {
                    Self::PolynomialOverLimit => "the polynomial",
                    _ => "the least integer polynomial that has all of these roots",
                }
            ),
            Self::TooManyDigits { limit } => {
                write!(f, "the value is over the limit of {limit} digits")
            }
            Self::WorkOverLimit => f.write_str(
                "deciding this is over the limit on work: its numbers are too large, \
                 or too close together, for the degree of the field",
            ),
        }
    }
}
