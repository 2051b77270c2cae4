//! Recovery in one field, from the surest assumptions to the least sure.

use super::chart::Chart;
use super::construction::{Assumption, Construction, variables};
use super::decimals::{is_mere_coordinate, is_mere_slope};
use super::evidence::{FAIR, Guess, Reading, Recognizer, STRONG, Slope, best_first, distinct};
use super::freedom::{choose_coordinates, choose_essentials};
use super::growth::grow;
use super::linear::Variable;
use super::survey::{LineId, Survey};
use super::symmetry::tie_images;
use crate::exact::Placement;
use crate::field::Arithmetic;
use crate::number::{Exact, Number};
use crate::sheet::Role;

/// How many slopes, and how many coordinates, are searched for in each larger field.
const SAMPLE: usize = 32;

/// How far the evidence goes in one field.
pub(super) struct Progress<'a> {
    pub unknowns: Unknowns,
    /// The slopes that the field does not explain.
    pub strange_slopes: Vec<Reading>,
    /// A sample of those, and of the coordinates that it does not explain.
    pub strange_numbers: Vec<Reading>,
    /// The same for the creases and the sides alone.
    pub strange_essentials: Vec<Reading>,
    pub attempt: Attempt<'a>,
}

/// How many values are still unknown. Slopes count first: they are the better evidence for a field.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Unknowns {
    slopes: usize,
    coordinates: usize,
    /// The slopes and the coordinates that matter only to auxiliary lines.
    auxiliary: [usize; 2],
}

impl Unknowns {
    pub fn any(self) -> bool {
        self != Self::default()
    }

    pub fn any_essential(self) -> bool {
        self.slopes + self.coordinates > 0
    }
}

/// How many values of a recovery are not backed by evidence.
#[derive(Clone, Copy, Default)]
pub(crate) struct Liberties {
    pub free_choices: usize,
    /// Weak guesses, and decimals that were taken as they stand.
    pub decimal_values: usize,
    pub auxiliary_choices: usize,
}

/// What to do with weak guesses. They beat arbitrary values when right, but can block the way.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hunches {
    Follow,
    Ignore,
}

/// Places all that can be placed in the field without making anything up.
pub(super) fn attempt<'a>(survey: &'a Survey<'a>, arithmetic: Arithmetic) -> Progress<'a> {
    let mut recognizer: Recognizer = Recognizer::new(arithmetic);
    let chart: Chart = Chart::new(survey, &mut recognizer);
    let mut attempt: Attempt<'a> = Attempt {
        construction: Construction::new(survey, chart.drawn(survey), arithmetic),
        chart,
        recognizer,
        hunches: Vec::new(),
        decimals: Vec::new(),
        decimal_values: 0,
    };
    attempt.fix_outline();
    attempt.follow_standard_slopes();
    attempt.follow_numbers();
    attempt.progress()
}

pub(super) struct Attempt<'a> {
    chart: Chart,
    recognizer: Recognizer,
    construction: Construction<'a>,
    /// The guesses that have not been acted on.
    hunches: Vec<Guess<Assumption>>,
    /// The guesses that only repeat a rounded decimal, which wait for all the others...
    decimals: Vec<Assumption>,
    /// ...and how many of them were needed.
    decimal_values: usize,
}

impl<'a> Attempt<'a> {
    pub fn arithmetic(&self) -> Arithmetic {
        self.construction.arithmetic
    }

    fn open_lines(&self) -> Vec<LineId> {
        let lines = 0..self.construction.survey.lines.len();
        lines
            .filter(|line| !self.construction.is_directed(*line))
            .collect()
    }

    fn open_variables(&self) -> Vec<Variable> {
        let all = self
            .construction
            .survey
            .sheet
            .vertices()
            .flat_map(variables);
        all.filter(|variable| self.construction.is_open(*variable))
            .collect()
    }

    /// Sides along an axis stay along it, and the corners that define the chart stay put.
    fn fix_outline(&mut self) {
        let survey: &Survey<'_> = self.construction.survey;
        let sides = || {
            survey
                .lines
                .iter()
                .enumerate()
                .filter(|(_, run)| run.role == Role::Side)
        };
        for (line, side) in sides() {
            if let Some(axis) = survey.sheet.axis_of(side) {
                let direction = self.arithmetic().vector(axis);
                self.construction
                    .settle(Assumption::Direction(line, direction));
            }
        }
        for variable in sides()
            .flat_map(|(_, side)| side.ends())
            .flat_map(variables)
        {
            let guess: Option<Guess<Number>> = self
                .recognizer
                .number(self.construction.drawn.coordinate(variable));
            if let Some(whole) = guess.filter(|guess| is_whole(&guess.value)) {
                self.construction
                    .settle(Assumption::Coordinate(variable, whole.value));
            }
        }
    }

    /// Slopes go before coordinates: they are simpler, and each one tells more.
    fn follow_standard_slopes(&mut self) {
        let guess = |line: LineId| {
            let slope: Slope = self.construction.drawn.slope(line);
            Some(
                self.recognizer
                    .standard_slope(slope.reading)?
                    .map(|value| (line, slope.direction(value, self.arithmetic()))),
            )
        };
        let guesses: Vec<Guess<(LineId, Exact)>> =
            self.open_lines().into_iter().filter_map(guess).collect();
        for tier in best_first(&guesses).chunk_by(|a, b| (a.bits >= FAIR) == (b.bits >= FAIR)) {
            grow(&mut self.construction, tier, &mut self.recognizer);
        }
    }

    /// Searches only for what is still unknown, and one find usually places much else.
    fn follow_numbers(&mut self) {
        for line in self.construction.drawn.longest_first(self.open_lines()) {
            let slope: Slope = self.construction.drawn.slope(line);
            if !self.construction.is_directed(line)
                && let Some(guess) = self.recognizer.number(slope.reading)
            {
                self.consider(guess.map(|value| {
                    Assumption::Direction(line, slope.direction(value, self.arithmetic()))
                }));
            }
        }
        for variable in self.open_variables() {
            let reading: Reading = self.construction.drawn.coordinate(variable);
            if self.construction.is_open(variable)
                && let Some(guess) = self.recognizer.number(reading)
            {
                self.consider(guess.map(|value| Assumption::Coordinate(variable, value)));
            }
        }
        self.hunches = best_first(&self.hunches);
        let fair: usize = self.hunches.partition_point(|guess| guess.bits >= FAIR);
        self.hunches
            .drain(..fair)
            .for_each(|guess| self.construction.settle(guess.value));
        if !self.open_variables().is_empty() {
            tie_images(&mut self.construction);
        }
        self.decimal_values = self.construction.settle_all(self.decimals.iter());
    }

    fn consider(&mut self, guess: Guess<Assumption>) {
        let survey = self.construction.survey;
        let is_mere_decimal = match guess.value {
            Assumption::Direction(line, _) => is_mere_slope(survey.sheet, &survey.lines[line]),
            Assumption::Coordinate(variable, _) => {
                is_mere_coordinate(survey.sheet, variable / 2, variable % 2)
            }
            Assumption::Relations(_) => false,
        };
        if is_mere_decimal && guess.bits >= FAIR && guess.value.is_essential(survey) {
            self.decimals.push(guess.value)
        } else if guess.bits >= STRONG && !is_mere_decimal {
            self.construction.settle(guess.value)
        } else {
            // An auxiliary line's decimals must not settle a crease before its own do.
            let bits = if is_mere_decimal {
                guess.bits.min(FAIR - 1.0)
            } else {
                guess.bits
            };
            self.hunches.push(Guess { bits, ..guess })
        }
    }

    fn progress(mut self) -> Progress<'a> {
        let Construction { survey, drawn, .. } = &self.construction;
        // The creases' and sides' readings, and then the auxiliary lines'.
        let (mut slopes, mut coordinates) = ([vec![], vec![]], [vec![], vec![]]);
        for line in self.open_lines() {
            slopes[usize::from(survey.lines[line].role == Role::Flat)]
                .push(drawn.slope(line).reading);
        }
        for axis in self.open_variables() {
            coordinates[usize::from(!survey.sheet.is_essential(axis / 2))]
                .push(drawn.coordinate(axis));
        }
        let unknowns = Unknowns {
            slopes: slopes[0].len(),
            coordinates: coordinates[0].len() + self.chart.unexplained.len(),
            auxiliary: [slopes[1].len(), coordinates[1].len()],
        };
        let slopes = slopes.map(|mut slopes| {
            slopes.retain(|slope| self.recognizer.standard_slope(*slope).is_none());
            distinct(slopes)
        });
        let [essential, auxiliary] = [0, 1].map(|kind| {
            [slopes[kind].clone(), distinct(coordinates[kind].clone())]
                .map(|readings| self.strange_sample(readings))
                .concat()
        });
        let strange_essentials = [self.chart.unexplained.clone(), essential].concat();
        Progress {
            unknowns,
            strange_slopes: slopes.concat(),
            strange_numbers: [strange_essentials.clone(), auxiliary].concat(),
            strange_essentials,
            attempt: self,
        }
    }

    fn strange_sample(&mut self, mut readings: Vec<Reading>) -> Vec<Reading> {
        readings.retain(|reading| {
            self.recognizer
                .number(*reading)
                .is_none_or(|guess| guess.bits < FAIR)
        });
        readings
            .iter()
            .copied()
            .step_by(readings.len() / SAMPLE + 1)
            .collect()
    }

    fn placement_of(&self, construction: &Construction<'_>) -> Placement {
        let in_file = |vertex| Some(self.chart.in_file(&construction.point(vertex)?));
        Placement {
            arithmetic: self.arithmetic(),
            points: construction.survey.sheet.vertices().map(in_file).collect(),
        }
    }

    /// The points that the evidence determines.
    pub fn placement(&self) -> Placement {
        self.placement_of(&self.construction)
    }

    /// All the points. The auxiliary lines come last, so that no crease rests on them.
    pub fn completed(&mut self, hunches: Hunches) -> Option<(Placement, Liberties)> {
        let mut construction = self.construction.clone();
        let survey = construction.survey;
        let guesses = match hunches {
            Hunches::Follow => &self.hunches[..],
            Hunches::Ignore if self.hunches.is_empty() => return None,
            Hunches::Ignore => &[],
        };
        let (essential, auxiliary): (Vec<_>, Vec<_>) = guesses
            .iter()
            .map(|guess| &guess.value)
            .partition(|guess| guess.is_essential(survey));
        let everything: Vec<_> = survey.sheet.vertices().collect();
        let liberties = Liberties {
            decimal_values: self.decimal_values + construction.settle_all(essential.into_iter()),
            free_choices: choose_essentials(&mut construction, &mut self.recognizer)?,
            auxiliary_choices: construction.settle_all(auxiliary.into_iter())
                + choose_coordinates(&mut construction, &everything).ok()?,
        };
        Some((self.placement_of(&construction), liberties))
    }
}

fn is_whole(value: &Number) -> bool {
    let float = value.to_f64();
    float == float.round()
}
