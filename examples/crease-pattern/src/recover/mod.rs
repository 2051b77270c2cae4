//! The search for exact coordinates. Nothing here is trusted: [`crate::verify`] has the last word.

mod angles;
mod attempt;
mod chart;
mod construction;
mod drawn;
mod evidence;
mod freedom;
mod growth;
mod linear;
mod survey;
mod symmetry;

use crate::exact::Placement;
use crate::field::Arithmetic;
use crate::number::Number;

use crate::report::Fault;
use crate::sheet::Sheet;
use attempt::{Hunches, Progress, attempt};
use evidence::{FAIR, Guess, Recognizer};
use survey::Survey;

/// A standard angle calls for a larger field if chance would give it once in 2 to this power.
const SURPRISE: f64 = 8.0;
/// How many fields are completed before giving up. The best can fix an angle whose half it then
/// lacks, where the runner-up leaves that angle free.
const CONTENDERS: usize = 2;

pub(crate) struct Recovery {
    pub placement: Placement,
    pub free_choices: usize,
    /// Empty only if the points have passed verification.
    pub faults: Vec<Fault>,
}

pub(crate) fn search(sheet: &Sheet, field: Option<Arithmetic>, tolerance: f64) -> Recovery {
    let survey: Survey<'_> = Survey::new(sheet, tolerance);
    let Some(field) = field else {
        return conclude(&survey, natural_fields(&survey));
    };
    let forced: Progress<'_> = attempt(&survey, field);
    // Free choices could imitate the numbers of another field, which is not recovering them.
    if forced.unknowns.any()
        && !field.contains(
            &conclude(&survey, natural_fields(&survey))
                .placement
                .arithmetic,
        )
    {
        return unfinished(&survey, &forced);
    }
    conclude(&survey, vec![forced])
}

/// The attempts that leave the least unknown, best first. A tie goes to the smaller field.
///
/// No value is made up until they are ranked, so a small field cannot win by approximating.
fn natural_fields<'a>(survey: &'a Survey<'a>) -> Vec<Progress<'a>> {
    let mut ranking: Vec<Progress<'a>> = Vec::new();
    for field in Arithmetic::BUILT_IN {
        let promising = |best: &Progress<'_>| best.unknowns.any() && explains_more(field, best);
        if ranking.first().is_none_or(promising) {
            ranking.push(attempt(survey, field));
            ranking.sort_by_key(|progress| progress.unknowns);
            ranking.truncate(CONTENDERS);
        }
    }
    ranking
}

/// The first attempt that can be completed and proved, or else what the best one reached.
fn conclude(survey: &Survey<'_>, mut ranking: Vec<Progress<'_>>) -> Recovery {
    let has_hope: bool = survey.hopeless.iter().all(Option::is_none);
    for Progress { attempt, .. } in ranking.iter_mut().filter(|_| has_hope) {
        for hunches in [Hunches::Follow, Hunches::Ignore] {
            if let Some((placement, free_choices)) = attempt.completed(hunches)
                && placement.faults(survey.sheet, survey.tolerance).is_empty()
            {
                return Recovery {
                    placement,
                    free_choices,
                    faults: Vec::new(),
                };
            }
        }
    }
    unfinished(survey, &ranking[0])
}

/// The points that the evidence alone gives. If some vertices could never work, only they are
/// blamed.
fn unfinished(survey: &Survey<'_>, progress: &Progress<'_>) -> Recovery {
    let placement = progress.attempt.placement();
    let mut faults: Vec<Fault> = Fault::list(survey.sheet, &survey.hopeless);
    if faults.is_empty() {
        faults = placement.faults(survey.sheet, survey.tolerance);
    }
    Recovery {
        placement,
        free_choices: 0,
        faults,
    }
}

fn explains_more(field: Arithmetic, best: &Progress<'_>) -> bool {
    let mut recognizer: Recognizer = Recognizer::new(field);
    let worth =
        |guess: Option<Guess<Number>>, bits: f64| guess.is_some_and(|guess| guess.bits >= bits);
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
