//! Coordinates in which the sheet is about the unit square, where a design's numbers are simplest.

use based_numbers::Rat;
use based_numbers::fields::BoxPleat;

use super::drawn::Drawn;
use super::evidence::{Reading, Recognizer};
use super::survey::Survey;
use crate::number::{Exact, Number};
use crate::sheet::{Role, Run, Sheet};
use crate::vector::{Point, Vector};

/// The file's point `origin + unit·z`, as complex numbers, is `z` on the chart. Such a map keeps
/// every angle, whatever `origin` and `unit` are.
#[derive(Clone)]
pub(super) struct Chart {
    origin: Exact,
    unit: Exact,
    /// The parts of `origin` and `unit` that the field does not explain.
    pub unexplained: Vec<Reading>,
}

impl Chart {
    pub fn new(survey: &Survey<'_>, recognizer: &mut Recognizer) -> Self {
        let sheet: &Sheet = survey.sheet;
        let decade = BoxPleat::from(10).pow(sheet.width().log10().round() as i32);
        let (scale, [decade]) = (decade.to_f64(), decade.coeffs());
        let noise: [f64; 2] = survey.noise.map(|error| error * sheet.width() / scale);
        let arithmetic = recognizer.arithmetic;
        let mut unexplained: Vec<Reading> = Vec::new();
        let mut snap = |value: f64| {
            let reading: Reading = Reading {
                value: value / scale,
                noise,
            };
            let exact: Number = recognizer.number(reading).map_or_else(
                || {
                    unexplained.push(reading);
                    arithmetic.rational(&decimal(reading))
                },
                |guess| guess.value,
            );
            exact * &arithmetic.rational(&decade)
        };
        let [origin, unit] = natural_axes(survey).map(|p| Vector::new(snap(p.x), snap(p.y)));
        Self {
            origin,
            unit,
            unexplained,
        }
    }

    pub fn drawn(&self, survey: &Survey<'_>) -> Drawn {
        Drawn::new(survey, self.origin.rounded(), self.unit.rounded())
    }

    /// Where a point of the chart is in the file's coordinates.
    pub fn in_file(&self, point: &Exact) -> Exact {
        point.turned_by(&self.unit).plus(&self.origin)
    }
}

/// The bounding box, unless nothing is drawn along an axis: then, the longest side.
fn natural_axes(survey: &Survey<'_>) -> [Point; 2] {
    let sheet: &Sheet = survey.sheet;
    let chord = |run: &Run| sheet.graph.offset(run.ends()[0], run.ends()[1]);
    let upright = |run: &Run| sheet.axis_of(run).is_some();
    let sides = survey.lines.iter().filter(|run| run.role == Role::Side);
    match sides.max_by(|a, b| chord(a).length().total_cmp(&chord(b).length())) {
        Some(side)
            if chord(side).length() > sheet.width() / 8.0 && !survey.lines.iter().any(upright) =>
        {
            [sheet.graph.vertices[side.ends()[0]], chord(side)]
        }
        _ => [sheet.bounds.min, Point::new(sheet.width(), 0.0)],
    }
}

/// The reading, to a few more decimal places than it can be good for.
fn decimal(reading: Reading) -> Rat {
    let places: i32 = (2.0 - reading.noise[0].log10()).clamp(0.0, 15.0) as i32;
    let digits = (reading.value * 10f64.powi(places)).round() as i64;
    Rat::new(digits.into(), 10_i64.pow(places as u32).into())
}
