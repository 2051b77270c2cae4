//! Guesses the exact value behind a float, and says how much the guess is worth.
//!
//! Worth is in bits: those of the float that the guess explains, less those that it takes to
//! write the guess down. The lengths come from a prefix code, so chance alone gives a guess worth
//! `b` bits about once in `2^b` tries.

use std::collections::HashMap;

use based_numbers::fields::BoxPleat;
use based_numbers::{Based, Rat};

use super::angles::StandardAngles;
use crate::field::Arithmetic;
use crate::number::{Exact, Number};
use crate::vector::{Point, Vector};

/// A guess worth this much is acted on at once.
pub(super) const STRONG: f64 = 22.0;
/// A guess worth this much is acted on once the strong ones have been.
pub(super) const FAIR: f64 = 14.0;
/// A guess worth less than this is ignored.
const WEAK: f64 = 6.0;

/// Each search for a value is this many times looser than the last.
const LOOSENING: f64 = 64.0;

#[derive(Clone, Debug)]
pub(super) struct Guess<V> {
    pub value: V,
    pub bits: f64,
}

impl<V> Guess<V> {
    pub fn map<U>(self, convert: impl FnOnce(V) -> U) -> Guess<U> {
        Guess {
            value: convert(self.value),
            bits: self.bits,
        }
    }
}

/// The guesses by falling worth. Equal ones keep their order.
pub(super) fn best_first<V: Clone>(guesses: &[Guess<V>]) -> Vec<Guess<V>> {
    fn ranking(bits: Vec<f64>) -> Vec<usize> {
        let mut indices: Vec<usize> = (0..bits.len()).collect();
        indices.sort_by(|a, b| bits[*b].total_cmp(&bits[*a]));
        indices
    }
    let ranked = ranking(guesses.iter().map(|guess| guess.bits).collect());
    ranked.iter().map(|index| guesses[*index].clone()).collect()
}

/// A float, with the least and the greatest error that it is likely to have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub value: f64,
    pub noise: [f64; 2],
}

/// One of each set of readings that are equal but for their signs and their noise.
pub(super) fn distinct(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by(|a, b| a.value.abs().total_cmp(&b.value.abs()));
    readings.dedup_by(|next, kept| {
        let same: bool = next.value.abs() - kept.value.abs() <= next.noise[1].min(kept.noise[1]);
        if same && next.noise[1] < kept.noise[1] {
            *kept = *next;
        }
        same
    });
    readings
}

/// A line's direction as a slope within ±1, against whichever axis is nearer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slope {
    pub reading: Reading,
    pub steep: bool,
}

impl Slope {
    pub fn of(chord: Point, noise: [f64; 2]) -> Self {
        let steep: bool = chord.y.abs() > chord.x.abs();
        let (run, rise): (f64, f64) = if steep {
            (chord.y, chord.x)
        } else {
            (chord.x, chord.y)
        };
        let noise: [f64; 2] = noise.map(|error| 2.0 * error / run.abs());
        Self {
            reading: Reading {
                value: rise / run,
                noise,
            },
            steep,
        }
    }

    /// The direction that has an exact value in place of the reading.
    pub fn direction(&self, value: Number, arithmetic: Arithmetic) -> Exact {
        if self.steep {
            Vector::new(value, arithmetic.integer(1))
        } else {
            Vector::new(arithmetic.integer(1), value)
        }
    }
}

pub(super) struct Recognizer {
    pub arithmetic: Arithmetic,
    pub angles: StandardAngles,
    /// Past searches, by the exponent of their tolerance and the value in units of it. Patterns
    /// repeat their values many times over.
    searches: HashMap<[i64; 2], Option<Candidate>>,
}

#[derive(Clone)]
struct Candidate {
    value: Number,
    float: f64,
    length: f64,
}

impl Recognizer {
    pub fn new(arithmetic: Arithmetic) -> Self {
        Self {
            arithmetic,
            angles: StandardAngles::new(arithmetic),
            searches: HashMap::new(),
        }
    }

    /// The slope as the tangent of a multiple of the field's angle, which takes no search.
    pub fn standard_slope(&self, slope: Reading) -> Option<Guess<Number>> {
        let steps: i32 = (slope.value.atan() / self.angles.step()).round() as i32;
        let Vector { x, y } = self.angles.direction(steps);
        let value: Number = y / &x;
        // Coarser divisions of 45° are the more common.
        let eighth: i32 = self.angles.count() / 4;
        let division: i32 = (1..=eighth).find(|parts| steps * parts % eighth == 0)?;
        let length: f64 = 1.0 + 1.5 * f64::from(division).log2();
        weigh(
            slope,
            &Candidate {
                float: value.to_f64(),
                value,
                length,
            },
        )
    }

    /// A guess that is good enough to act on at once.
    pub fn strong_number(&mut self, reading: Reading) -> Option<Number> {
        Some(
            self.number(reading)
                .filter(|guess| guess.bits >= STRONG)?
                .value,
        )
    }

    /// The best guess at any level of noise in the reading's range.
    pub fn number(&mut self, reading: Reading) -> Option<Guess<Number>> {
        let [least, mut tolerance] = reading.noise;
        let mut best: Option<Guess<Number>> = None;
        loop {
            let guess = self
                .search(reading.value, tolerance)
                .and_then(|c| weigh(reading, c));
            if let Some(guess) = guess
                && best.as_ref().is_none_or(|best| guess.bits >= best.bits)
            {
                best = Some(guess);
            }
            if tolerance <= least || best.as_ref().is_some_and(|guess| guess.bits >= STRONG) {
                return best;
            }
            tolerance = (tolerance / LOOSENING).max(least);
        }
    }

    fn search(&mut self, value: f64, tolerance: f64) -> Option<&Candidate> {
        let exponent: f64 = tolerance.log2().ceil();
        let rounded: f64 = (4.0 * value / exponent.exp2()).round();
        let search = || {
            // The whole part says nothing about how simple a value is.
            let whole: f64 = value.round();
            let fraction: Number = self.arithmetic.recognize(value - whole, exponent.exp2())?;
            let length: f64 = description_length(&fraction.coefficients());
            let value: Number = fraction + &self.arithmetic.integer(whole as i64);
            Some(Candidate {
                float: value.to_f64(),
                value,
                length,
            })
        };
        self.searches
            .entry([exponent as i64, rounded as i64])
            .or_insert_with(search)
            .as_ref()
    }
}

fn weigh(reading: Reading, candidate: &Candidate) -> Option<Guess<Number>> {
    let [least, greatest] = reading.noise;
    let error: f64 = (candidate.float - reading.value).abs();
    let bits: f64 = -(2.0 * error.max(least / 4.0)).log2() - candidate.length;
    (error <= greatest && bits >= WEAK).then(|| Guess {
        value: candidate.value.clone(),
        bits,
    })
}

/// The bits that single out a value among those in an interval of length 1.
///
/// Over the common denominator `d`, the other numerators leave `d` choices for the first.
fn description_length(coefficients: &[Rat]) -> f64 {
    let one: Rat = Rat::from_integer(1.into());
    let denominator: Rat = coefficients
        .iter()
        .fold(one, |d, c| d.clone() * (c * d).denom());
    let size = |integer: &Rat| BoxPleat::from(integer.clone()).to_f64().abs();
    let code = |size: f64| 1.0 + (1.0 + size).log2() + 2.0 * (2.0 + size).log2().log2();
    let numerators: f64 = coefficients[1..]
        .iter()
        .map(|c| code(size(&(c * &denominator))))
        .sum();
    numerators + code(size(&denominator) - 1.0) + size(&denominator).log2()
}

/// The first convergent of the value's continued fraction that is within `tolerance` of it.
pub(super) fn simplest_near(value: f64, tolerance: f64) -> Rat {
    let target = BoxPleat::try_from(value).expect("readings are finite");
    let is_near = |convergent: &Rat| (convergent - &target).to_f64().abs() <= tolerance;
    (target.convergents().find(is_near)).expect("the last is the value itself")
}
