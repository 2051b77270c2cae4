//! The drawing on the chart, as the floats that the evidence is read from.

use super::evidence::{Reading, Slope};
use super::linear::Variable;
use super::survey::{LineId, Survey};
use crate::graph::VertexId;
use crate::sheet::Run;
use crate::vector::{Bounds, Point};

#[derive(Clone)]
pub(super) struct Drawn {
    pub points: Vec<Point>,
    /// The middle of the sheet.
    pub centre: Point,
    /// For each line, the way from its first vertex to its last.
    pub chords: Vec<Point>,
    pub noise: [f64; 2],
    /// How far a vertex may be from where it is drawn.
    pub reach: f64,
}

impl Drawn {
    /// On the chart whose 0 and 1 are the file's `origin` and `origin + unit`.
    pub fn new(survey: &Survey<'_>, origin: Point, unit: Point) -> Self {
        let inverse = unit.map(|part| part / unit.length() / unit.length());
        let on_chart = |point: &Point| point.minus(&origin).turned_back_by(&inverse);
        let points: Vec<Point> = survey.sheet.graph.vertices.iter().map(on_chart).collect();
        let essential = survey
            .sheet
            .vertices()
            .filter(|vertex| survey.sheet.is_essential(*vertex));
        let essential: Vec<Point> = essential.map(|vertex| points[vertex]).collect();
        let width = survey.sheet.width() / unit.length();
        let chord = |[start, end]: [VertexId; 2]| points[end].minus(&points[start]);
        let noise = survey.noise.map(|error| error * width);
        Self {
            chords: survey.lines.iter().map(Run::ends).map(chord).collect(),
            points,
            centre: Bounds::around(&essential).centre(),
            noise,
            reach: survey.tolerance * width + noise[0],
        }
    }

    pub fn coordinate(&self, variable: Variable) -> Reading {
        let point = self.points[variable / 2];
        Reading {
            value: [point.x, point.y][variable % 2],
            noise: self.noise,
        }
    }

    pub fn slope(&self, line: LineId) -> Slope {
        Slope::of(self.chords[line], self.noise)
    }

    pub fn longest_first(&self, mut lines: Vec<LineId>) -> Vec<LineId> {
        let length = |line: &LineId| self.chords[*line].length();
        lines.sort_by(|a, b| length(b).total_cmp(&length(a)));
        lines
    }
}
