//! Recovery in one field, from the surest assumptions to the least sure.

use super::chart::Chart;
use super::construction::{Assumption, Construction, variables};
use super::evidence::{FAIR, Guess, Reading, Recognizer, STRONG, Slope, best_first, distinct};
use super::freedom::choose_the_rest;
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
    pub attempt: Attempt<'a>,
}

/// How many values are still unknown. Slopes count first: they are the better evidence for a field.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Unknowns {
    slopes: usize,
    coordinates: usize,
}

impl Unknowns {
    pub fn any(self) -> bool {
        self != Self::default()
    }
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
    }

    fn consider(&mut self, guess: Guess<Assumption>) {
        if guess.bits >= STRONG {
            self.construction.settle(guess.value)
        } else {
            self.hunches.push(guess)
        }
    }

    fn progress(mut self) -> Progress<'a> {
        let mut slopes: Vec<Reading> = self
            .open_lines()
            .iter()
            .map(|line| self.construction.drawn.slope(*line).reading)
            .collect();
        let coordinates: Vec<Reading> = self
            .open_variables()
            .iter()
            .map(|axis| self.construction.drawn.coordinate(*axis))
            .collect();
        let unknowns: Unknowns = Unknowns {
            slopes: slopes.len(),
            coordinates: coordinates.len() + self.chart.unexplained.len(),
        };

        slopes.retain(|slope| self.recognizer.standard_slope(*slope).is_none());
        let mut strange_numbers: Vec<Reading> = self.chart.unexplained.clone();
        let slopes: Vec<Reading> = distinct(slopes);
        for mut readings in [slopes.clone(), distinct(coordinates)] {
            readings.retain(|reading| {
                self.recognizer
                    .number(*reading)
                    .is_none_or(|guess| guess.bits < FAIR)
            });
            strange_numbers.extend(readings.iter().step_by(readings.len() / SAMPLE + 1));
        }
        Progress {
            unknowns,
            strange_slopes: slopes,
            strange_numbers,
            attempt: self,
        }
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

    /// All the points, with the number of free choices that they took.
    pub fn completed(&mut self, hunches: Hunches) -> Option<(Placement, usize)> {
        let mut construction: Construction<'_> = self.construction.clone();
        match hunches {
            Hunches::Follow => self
                .hunches
                .iter()
                .for_each(|guess| construction.settle(guess.value.clone())),
            Hunches::Ignore if self.hunches.is_empty() => return None,
            Hunches::Ignore => {}
        }
        let choices: usize = choose_the_rest(&mut construction, &mut self.recognizer)?;
        Some((self.placement_of(&construction), choices))
    }
}

fn is_whole(value: &Number) -> bool {
    let float = value.to_f64();
    float == float.round()
}
