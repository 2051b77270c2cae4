//! The search for exact coordinates. Nothing here is trusted: [`crate::verify`] has the last word.

mod angles;
mod attempt;
mod chart;
mod construction;
mod evidence;
mod freedom;
mod growth;
mod linear;
mod survey;
mod symmetry;

use std::sync::Arc;

use based_numbers::Based;

use crate::exact::ExactPoints;
use crate::field::{Field, in_field};
use crate::options::Options;
use crate::report::Fault;
use crate::sheet::Sheet;
use attempt::{Hunches, Progress, attempt};
use evidence::{FAIR, Guess, Recognizer};
use survey::Survey;

/// A standard angle calls for a larger field if chance would give it once in 2 to this power.
const SURPRISE: f64 = 8.0;

pub(crate) struct Recovery {
    pub field: Field,
    pub points: Arc<dyn ExactPoints>,
    pub free_choices: usize,
    /// Empty only if the points have passed verification.
    pub faults: Vec<Fault>,
}

pub(crate) fn search(sheet: &Sheet, options: &Options) -> Recovery {
    let survey: Survey<'_> = Survey::new(sheet, options.tolerance);
    let Progress {
        field,
        mut attempt,
        unknowns,
        ..
    } = match options.field {
        Some(field) => in_field!(field, attempt(&survey, field)),
        None => in_natural_field(&survey),
    };
    let judged = |(points, free_choices): (Arc<dyn ExactPoints>, usize)| {
        let faults: Vec<Fault> = points.faults(sheet, options.tolerance);
        Recovery {
            field,
            points,
            free_choices,
            faults,
        }
    };
    let hopeless: Vec<Fault> = Fault::list(sheet, survey.hopeless.iter().copied());
    if !hopeless.is_empty() {
        return Recovery {
            field,
            points: attempt.points(),
            free_choices: 0,
            faults: hopeless,
        };
    }
    // Free choices could imitate the numbers of another field, which is not recovering them.
    if options.field.is_some() && unknowns.any() && !field.contains(in_natural_field(&survey).field)
    {
        return judged((attempt.points(), 0));
    }
    let completions = [Hunches::Follow, Hunches::Ignore]
        .into_iter()
        .filter_map(|hunches| attempt.completed(hunches));
    let proved = completions
        .map(judged)
        .find(|recovery| recovery.faults.is_empty());
    proved.unwrap_or_else(|| judged((attempt.points(), 0)))
}

/// The attempt that leaves the least unknown, in the smallest field that does so.
///
/// No value is made up until the field is settled, so a small one cannot win by approximating.
fn in_natural_field<'a>(survey: &'a Survey<'a>) -> Progress<'a> {
    let [smallest, larger @ ..] = Field::ALL;
    let first: Progress<'a> = in_field!(smallest, attempt(survey, smallest));
    larger.into_iter().fold(first, |best, field| {
        if !best.unknowns.any() || !in_field!(field, explains_more(field, &best)) {
            return best;
        }
        let rival: Progress<'a> = in_field!(field, attempt(survey, field));
        if rival.unknowns < best.unknowns {
            rival
        } else {
            best
        }
    })
}

fn explains_more<T: Based>(field: Field, best: &Progress<'_>) -> bool {
    let mut recognizer: Recognizer<T> = Recognizer::new(field);
    let worth = |guess: Option<Guess<T>>, bits: f64| guess.is_some_and(|guess| guess.bits >= bits);
    // Noise leaves a short crease few bits, so ask for no more than the number of tries needs.
    let telling: f64 = SURPRISE + (best.strange_slopes.len() as f64).log2();
    best.strange_slopes
        .iter()
        .any(|slope| worth(recognizer.standard_slope(*slope), telling))
        || best
            .strange_numbers
            .iter()
            .any(|number| worth(recognizer.number(*number), FAIR))
}
