//! The simplest rational combination of some constants that fits a reading.

use alloc::vec;
use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::integer::{bit_length, magnitude_sum};
use based_algebra::pslq::{Row, Search};
use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::reading::{Noise, Reading};
use super::significance::{self, Score};
use super::sub_bases::SubBasis;

/// With this surplus the odds against a better guess are too long to go on looking.
const DECISIVE_BITS: f64 = 10.0;
/// Numbers whose sizes differ by more bits than this are also searched with balanced terms.
const UNEQUAL_BITS: usize = 4;
/// A sum computed in `f64` is trusted to this many bits of its terms' magnitudes.
const COMPUTED_BITS: usize = 51;

/// A combination that fits.
#[derive(Clone, Debug)]
pub(super) struct Guess {
    pub coefficients: Element,
    pub score: Score,
}

impl Guess {
    pub(super) fn is_decisive(&self) -> bool {
        self.score.surplus() >= DECISIVE_BITS
    }

    /// Replaces `best` if this is significant and simpler, and returns whether it did.
    pub(super) fn challenge(self, best: &mut Option<Self>) -> bool {
        let is_simpler = |other: &Self| self.score.cost < other.score.cost;
        let wins = self.score.is_significant() && best.as_ref().is_none_or(is_simpler);
        if wins {
            *best = Some(self);
        }
        wins
    }
}

/// A reading, and constants at its scale, of which the first is 1.
pub(super) struct Problem<'a> {
    pub reading: &'a Reading,
    pub constants: &'a [IBig],
}

impl Problem<'_> {
    /// The simplest significant guess that a search of each sub-basis finds.
    pub(super) fn simplest(&self, sub_bases: &[SubBasis]) -> Option<Guess> {
        if let Some(zero) = self.zero() {
            return Some(zero);
        }
        let mut best: Option<Guess> = None;
        for places in sub_bases {
            for guess in self.guesses(places) {
                guess.challenge(&mut best);
            }
            if best.as_ref().is_some_and(Guess::is_decisive) {
                break;
            }
        }
        best
    }

    /// Zero has no terms to cancel, so its evidence is measured against 1.
    fn zero(&self) -> Option<Guess> {
        let Reading { value, radius, .. } = self.reading;
        let score = Score {
            cost: 0.0,
            evidence: significance::evidence(&self.constants[0], radius),
        };
        (value.abs() <= *radius && score.is_significant()).then(|| Guess {
            coefficients: Element::zero(self.constants.len()),
            score,
        })
    }

    /// The combinations that PSLQ finds to fit, significant or not.
    pub(super) fn guesses(&self, places: &[usize]) -> Vec<Guess> {
        let values: Vec<IBig> = (places.iter().map(|&place| &self.constants[place]))
            .chain([&self.reading.value])
            .cloned()
            .collect();
        let mut guesses = Vec::new();
        for weights in weightings(&values) {
            // A true relation leaves up to a radius for each unit of the last coefficient.
            let noise_bits = bit_length(&self.reading.radius).saturating_sub(weights[places.len()]);
            let mut search = Search::weighted(&values, &weights);
            while search.advance(noise_bits) {}
            let fitting = |row: &Row| self.judge(self.solve(row, places, &weights)?);
            guesses.extend(search.rows().iter().filter_map(fitting));
        }
        guesses
    }

    /// The reading's coefficients according to `row`, unless that is far from fitting.
    fn solve(&self, row: &Row, places: &[usize], weights: &[usize]) -> Option<Element> {
        let coefficient = |index: usize| &row.coefficients[index] >> weights[index];
        let denominator = -coefficient(places.len());
        let allowance = bit_length(&self.reading.radius) + bit_length(&denominator);
        let is_far =
            self.reading.noise != Noise::Computed && bit_length(&row.residual) > allowance + 1;
        if denominator.is_zero() || is_far {
            return None;
        }
        let mut numerators = vec![IBig::ZERO; self.constants.len()];
        for (index, &place) in places.iter().enumerate() {
            numerators[place] = coefficient(index);
        }
        Some(Element::new(numerators, denominator))
    }

    /// Scores a combination, if it fits the reading.
    pub(super) fn judge(&self, coefficients: Element) -> Option<Guess> {
        let (numerators, denominator) = (coefficients.numerators(), coefficients.denominator());
        let terms: Vec<IBig> = numerators
            .iter()
            .zip(self.constants)
            .map(|(n, c)| n * c)
            .collect();
        let mut radius = &self.reading.radius * denominator + magnitude_sum(numerators);
        if self.reading.noise == Noise::Computed {
            radius += magnitude_sum(&terms) >> COMPUTED_BITS;
        }
        let error = terms.iter().sum::<IBig>() - &self.reading.value * denominator;
        if (&error).abs() > radius {
            return None;
        }
        let largest_term = terms.into_iter().map(Abs::abs).max()?;
        let mut score = Score {
            cost: significance::cost(numerators.iter().chain([denominator]), numerators.len()),
            evidence: significance::evidence(&largest_term, &radius),
        };
        if self.reading.noise == Noise::Bounded {
            score.credit_closeness(&error, &radius, numerators.len());
        }
        Some(Guess {
            coefficients,
            score,
        })
    }
}

/// The weights to search with, for constants that start with 1 and are followed by the input.
///
/// PSLQ finds relations whose weighted coefficients are all about as large. One weighting suits
/// small coefficients beside any whole part, as in 1000000 + √2. The other suits terms of equal
/// size, as in (1 + √2)/1000000.
fn weightings(values: &[IBig]) -> Vec<Vec<usize>> {
    let sizes: Vec<usize> = values.iter().map(bit_length).collect();
    let (least, greatest) = sizes.iter().fold((usize::MAX, 0), |range, &size| {
        (range.0.min(size), range.1.max(size))
    });
    let mut whole_part_free = vec![greatest - sizes[0]; sizes.len()];
    whole_part_free[0] = 0;
    let mut weightings = vec![whole_part_free];
    if greatest - least > UNEQUAL_BITS {
        weightings.push(sizes.iter().map(|size| size - least).collect());
    }
    weightings
}
