//! The search for exact coordinates. Nothing here is trusted: [`crate::verify`] has the last word.

mod angles;
mod attempt;
mod chart;
mod coincidences;
mod construction;
mod decimals;
mod drawn;
mod evidence;
mod freedom;
mod growth;
mod linear;
mod roots;
mod survey;
mod symmetry;

use crate::exact::Placement;
use crate::field::Arithmetic;
use crate::number::{Exact, Number};

use crate::report::Fault;
use crate::sheet::Sheet;
pub(crate) use attempt::Liberties;
use attempt::{Hunches, Progress, attempt};
pub(crate) use coincidences::{Contact, with_contacts};
pub(crate) use decimals::rounding;
use evidence::{FAIR, Guess, Recognizer};
use roots::missing_roots;
use survey::Survey;

/// A standard angle calls for a larger field if chance would give it once in 2 to this power.
const SURPRISE: f64 = 8.0;
/// How many fields are completed before giving up. The best can fix an angle whose half it then
/// lacks, where the runner-up leaves that angle free.
const CONTENDERS: usize = 2;

pub(crate) struct Recovery {
    pub placement: Placement,
    pub liberties: Liberties,
    /// Whether each vertex was placed by the evidence alone. Empty if nothing was searched for.
    pub settled: Vec<bool>,
    pub missing_roots: Vec<String>,
    /// Empty only if the points have passed verification.
    pub faults: Vec<Fault>,
    /// Whether the faults are the drawing's own, and not just where the search ended.
    pub is_drawn_wrong: bool,
    /// Whether the search failed on a drawing whose errors may well be over the tolerance.
    pub is_rough: bool,
}

pub(crate) fn search(sheet: &Sheet, field: Option<Arithmetic>, tolerance: f64) -> Recovery {
    let literal = search_in(&Survey::new(sheet, tolerance, 0.0), field);
    // If the decimals hide a design, it shows once their last place is no longer believed.
    if literal.liberties.decimal_values > 0
        && let Some((decimals::SHORT, unit)) = rounding(sheet)
    {
        let blurred = search_in(
            &Survey::new(sheet, tolerance, unit.min(tolerance) / 4.0),
            field,
        );
        let Liberties {
            free_choices,
            decimal_values,
            ..
        } = blurred.liberties;
        if blurred.faults.is_empty() && free_choices + decimal_values == 0 {
            return blurred;
        }
    }
    literal
}

/// How many vertices would be at fault in every field. It takes no search to tell.
pub(crate) fn certain_faults(sheet: &Sheet, tolerance: f64) -> usize {
    let survey = Survey::new(sheet, tolerance, 0.0);
    survey.hopeless.iter().flatten().count()
}

fn search_in(survey: &Survey<'_>, field: Option<Arithmetic>) -> Recovery {
    let natural = || conclude(survey, natural_fields(survey));
    let Some(field) = field else {
        return natural();
    };
    let forced = attempt(survey, field);
    // Free choices could imitate the numbers of another field, which is not recovering them.
    if forced.unknowns.any_essential() && !field.contains(&natural().placement.arithmetic) {
        return unfinished(survey, &forced);
    }
    conclude(survey, vec![forced])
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
    for Progress {
        attempt,
        strange_essentials,
        ..
    } in ranking.iter_mut().filter(|_| has_hope)
    {
        for hunches in [Hunches::Follow, Hunches::Ignore] {
            if let Some((placement, liberties)) = attempt.completed(hunches)
                && placement.faults(survey.sheet, survey.tolerance).is_empty()
            {
                return Recovery {
                    settled: settled(survey.sheet, &attempt.placement()),
                    missing_roots: missing_roots(strange_essentials, placement.arithmetic),
                    placement,
                    liberties,
                    faults: Vec::new(),
                    is_drawn_wrong: false,
                    is_rough: false,
                };
            }
        }
    }
    unfinished(survey, &ranking[0])
}

/// Whether each vertex has a place by the `evidence`, other than at the file's rounded decimals.
fn settled(sheet: &Sheet, evidence: &Placement) -> Vec<bool> {
    let rounding: Option<(i32, f64)> = rounding(sheet);
    let is_settled = |(vertex, point): (usize, &Option<Exact>)| {
        let is_literal = |point: &Exact| {
            rounding.is_some_and(|(_, unit)| {
                decimals::is_literal(sheet, vertex, &point.rounded(), unit)
            })
        };
        point.as_ref().is_some_and(|point| !is_literal(point))
    };
    evidence.points.iter().enumerate().map(is_settled).collect()
}

/// The points that the evidence alone gives. If some vertices could never work, only they are
/// blamed.
fn unfinished(survey: &Survey<'_>, progress: &Progress<'_>) -> Recovery {
    let placement = progress.attempt.placement();
    let missing_roots = missing_roots(&progress.strange_essentials, placement.arithmetic);
    let mut faults = Fault::list(survey.sheet, &survey.hopeless);
    if faults.is_empty() && missing_roots.is_empty() {
        faults = Fault::list(survey.sheet, &survey.doubtful);
    }
    let is_drawn_wrong = !faults.is_empty();
    if !is_drawn_wrong {
        faults = placement.faults(survey.sheet, survey.tolerance);
    }
    Recovery {
        placement,
        liberties: Liberties::default(),
        settled: Vec::new(),
        missing_roots,
        is_rough: !faults.is_empty() && survey.is_rough,
        faults,
        is_drawn_wrong,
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
