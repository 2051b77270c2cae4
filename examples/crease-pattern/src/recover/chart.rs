//! Coordinates in which the sheet is about the unit square, where a design's numbers are simplest.

use based_numbers::Based;

use super::evidence::{Reading, Recognizer};
use super::survey::Survey;
use crate::sheet::{Role, Run, Sheet};
use crate::vector::{Point, Vector};

/// The file's point `origin + unit·z`, as complex numbers, is `z` on the chart. Such a map keeps
/// every angle, whatever `origin` and `unit` are.
#[derive(Clone)]
pub(super) struct Chart<T> {
    origin: Vector<T>,
    unit: Vector<T>,
    /// The parts of `origin` and `unit` that the field does not explain.
    pub unexplained: Vec<Reading>,
}

impl<T: Based> Chart<T> {
    pub fn new(survey: &Survey<'_>, recognizer: &mut Recognizer<T>) -> Self {
        let sheet: &Sheet = survey.sheet;
        let decade: T = T::from(10).pow(sheet.width().log10().round() as i32);
        let scale: f64 = decade.to_f64();
        let noise: [f64; 2] = survey.noise.map(|error| error * sheet.width() / scale);
        let mut unexplained: Vec<Reading> = Vec::new();
        let mut snap = |value: f64| {
            let reading: Reading = Reading {
                value: value / scale,
                noise,
            };
            let exact: T = recognizer.number(reading).map_or_else(
                || {
                    unexplained.push(reading);
                    decimal(reading)
                },
                |guess| guess.value,
            );
            exact * &decade
        };
        let [origin, unit] = natural_axes(survey).map(|p| Vector::new(snap(p.x), snap(p.y)));
        Self {
            origin,
            unit,
            unexplained,
        }
    }

    /// The drawn vertices, on the chart.
    pub fn points(&self, sheet: &Sheet) -> Vec<Point> {
        let [origin, unit]: [Point; 2] =
            [&self.origin, &self.unit].map(|exact| exact.map(T::to_f64));
        let inverse: Point = unit.map(|part| part / unit.length() / unit.length());
        sheet
            .graph
            .vertices
            .iter()
            .map(|point| point.minus(&origin).turned_back_by(&inverse))
            .collect()
    }

    /// The sheet's width, on the chart.
    pub fn width(&self, sheet: &Sheet) -> f64 {
        sheet.width() / self.unit.map(T::to_f64).length()
    }

    /// Where a point of the chart is in the file's coordinates.
    pub fn in_file(&self, point: &Vector<T>) -> Vector<T> {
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
fn decimal<T: Based>(reading: Reading) -> T {
    let places: i32 = (2.0 - reading.noise[0].log10()).clamp(0.0, 15.0) as i32;
    T::from((reading.value * 10f64.powi(places)).round() as i64) / T::from(10).pow(places)
}
