//! Recognising a decimal as (a + b√c)/d.
//!
//! PSLQ cannot look for c, so three routes propose one: trying each small c, the square being
//! rational, and the discriminant of a quadratic equation.

use alloc::vec;

use based_algebra::field::Element;
use based_algebra::integer::{bit_length, shift_rounding};
use based_algebra::pslq::Search;
use based_algebra::radical::{Radical, Split};
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::combination::{Guess, Problem};
use super::constant::Constant;
use super::reading::Reading;
use super::written::Written;
use super::{Surd, significance};
use crate::text::ParseError;

/// Each square-free c below this gets a search of its own, which reaches twice as many digits in
/// a, b and d as the quadratic equation does.
const SCANNED_RADICANDS: u32 = 100;
/// Past this precision, about 600 digits, those searches are not worth their time.
const MAX_SCANNED_BITS: usize = 4096;
/// Only 6/π² of the integers are square-free, which makes a radicand this much cheaper.
const SQUARE_FREE_BITS: f64 = 0.7;
/// An equation with longer coefficients is worth factoring for only if it beats chance.
const CHEAP_HEIGHT: usize = 24;

/// Guesses the number (a + b√c)/d, with integers a, b, c and d, that a decimal stands for.
///
/// Returns `Ok(None)` if no such number is found that matches better than chance would. The
/// precision is inferred from the digits given, which may have been rounded or truncated. With 15
/// to 17 digits, the last digit may be `f64` rounding noise.
///
/// Integers and repeating decimals are taken as exact. A short decimal is also taken as exact,
/// unless a significantly simpler number matches. Short means at most 7 significant digits, or at
/// most 14 with no more than two after the point.
///
/// This runs a few integer relation searches, each with a number of rounds proportional to the
/// number of digits. Up to about 600 digits, it also runs one for each square-free c below 100.
///
/// ```
/// use based_numbers::recognize::surd;
///
/// assert_eq!(surd("16.660254037844386")?.unwrap().to_string(), "8 + 5√3");
/// assert_eq!(surd("1.4142")?.unwrap().to_string(), "√2");
/// assert_eq!(surd("30.1")?.unwrap().to_string(), "301/10");
/// assert_eq!(surd("3.141592653589793")?, None);
/// # Ok::<(), based_numbers::ParseError>(())
/// ```
///
/// # Errors
/// Returns a [`ParseError`] if the text is not a single decimal number, or if it has more than
/// 100,000 characters, or more than 100,000 digits once its exponent is expanded.
pub fn surd(text: &str) -> Result<Option<Surd>, ParseError> {
    Ok(Written::parse(text)?.recognize(search))
}

fn search(reading: &Reading) -> Option<Surd> {
    let rationals = Problem {
        reading,
        constants: &[reading.one()],
    };
    let mut best = Best {
        reading,
        guess: rationals.simplest(&[vec![0]]),
        radicand: UBig::ONE,
    };
    if reading.bits <= MAX_SCANNED_BITS {
        for radicand in (2..SCANNED_RADICANDS).filter(|&own| is_square_free(own)) {
            best.try_radicand(radicand.into(), |problem| problem.guesses(&[0, 1]));
        }
    }
    best.try_rational_square();
    best.try_equations();
    let constants = [
        Constant::one(),
        Constant::square_root(&best.radicand, reading.bits),
    ];
    Some(Surd::new(&best.guess?.coefficients, &constants))
}

/// The simplest significant guess so far, over 1 and the root of `radicand`.
struct Best<'a> {
    reading: &'a Reading,
    guess: Option<Guess>,
    radicand: UBig,
}

impl Best<'_> {
    fn is_decided(&self) -> bool {
        self.guess.as_ref().is_some_and(Guess::is_decisive)
    }

    fn try_radicand<Guesses: IntoIterator<Item = Guess>>(
        &mut self,
        radicand: UBig,
        guesses: impl FnOnce(&Problem<'_>) -> Guesses,
    ) {
        if self.is_decided() {
            return;
        }
        let reading = self.reading;
        let root: IBig = (&radicand << (2 * reading.bits)).nth_root(2).into();
        let problem = Problem {
            reading,
            constants: &[reading.one(), root],
        };
        for mut guess in guesses(&problem) {
            if guess.coefficients.is_rational() {
                continue;
            }
            // The radicand is one more integer to write down.
            let further = [guess.coefficients.denominator(), radicand.as_ibig()];
            let integers = guess.coefficients.numerators().iter().chain(further);
            guess.score.cost = significance::cost(integers, 2) - SQUARE_FREE_BITS;
            if guess.challenge(&mut self.guess) {
                self.radicand = radicand.clone();
            }
        }
    }

    /// If x² = p/q, then x = ±√(pq)/q.
    fn try_rational_square(&mut self) {
        if self.is_decided() {
            return;
        }
        let square = self.reading.squared();
        let problem = Problem {
            reading: &square,
            constants: &[square.one()],
        };
        if let Some(guess) = problem.simplest(&[vec![0]]) {
            let (p, q) = (
                &guess.coefficients.numerators()[0],
                guess.coefficients.denominator(),
            );
            self.try_roots(IBig::ZERO, p * q, q.clone());
        }
    }

    /// Solves Af² + Bf + C = 0 for the fraction f that is left beside the nearest integer.
    fn try_equations(&mut self) {
        if self.is_decided() {
            return;
        }
        let Reading {
            value,
            radius,
            bits,
            ..
        } = self.reading;
        let whole = shift_rounding(value.clone(), *bits);
        let fraction = value - (&whole << *bits);
        let square = (&fraction * &fraction) >> *bits;
        let mut search = Search::new(&[square, fraction, self.reading.one()]);
        while search.advance(bit_length(radius)) {}

        let chance_height = bits.saturating_sub(bit_length(radius)) / 3;
        for row in search.rows() {
            let [a, b, c] = &row.coefficients[..] else {
                continue;
            };
            if !a.is_zero() && (row.height() <= CHEAP_HEIGHT || row.height() + 4 <= chance_height) {
                self.try_roots(a * &whole * 2 - b, b * b - a * c * 4, a * 2);
            }
        }
    }

    /// Tries (`whole` ± √`radicand`)/`denominator`.
    fn try_roots(&mut self, whole: IBig, radicand: IBig, denominator: IBig) {
        if radicand <= IBig::ZERO {
            return;
        }
        let outside = square_factor_root(&radicand);
        let inside = (radicand / (&outside * &outside)).unsigned_abs();
        if inside.is_one() {
            return;
        }
        let root =
            |multiple: IBig| Element::new(vec![whole.clone(), multiple], denominator.clone());
        let roots = [-&outside, outside].map(root);
        self.try_radicand(inside, |problem| {
            roots.map(|root| problem.judge(root)).into_iter().flatten()
        });
    }
}

/// The largest b whose square divides a positive `number`, or 1 if that is too hard to find.
fn square_factor_root(number: &IBig) -> IBig {
    Radical::rational(number.clone().into())
        .nth_root(2)
        .map_or(IBig::ONE, |root| {
            Split::of(&root).coefficient.numerator().clone()
        })
}

fn is_square_free(number: u32) -> bool {
    (2..=number.isqrt()).all(|factor| !number.is_multiple_of(factor * factor))
}
