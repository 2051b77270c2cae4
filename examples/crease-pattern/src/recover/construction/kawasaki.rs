//! Directions from Kawasaki's condition.

use super::{Conflict, Construction};
use crate::graph::VertexId;
use crate::number::Exact;
use crate::recover::angles::as_slope;
use crate::recover::survey::{LineId, Survey};
use crate::vector::{Point, Vector};

/// How many directions are multiplied before their product is reduced to a slope.
const FACTORS: usize = 16;

impl Construction<'_> {
    /// The condition says that the creases' angles, with alternating signs, sum to a multiple of
    /// π. A line that runs through the vertex counts twice, or cancels.
    pub(super) fn apply_kawasaki(&mut self, vertex: VertexId) -> Result<(), Conflict> {
        let survey: &Survey<'_> = self.survey;
        if !survey.constrains(vertex) {
            return Ok(());
        }
        let lines = || {
            survey
                .sheet
                .creases(vertex)
                .map(|spoke| survey.line_of_edge[spoke.edge])
        };
        let signed = || lines().zip([1, -1].into_iter().cycle());
        let unknown = net_counts(
            signed()
                .filter(|(line, _)| !self.is_directed(*line))
                .collect(),
        );
        if unknown.len() > 1 {
            return Ok(());
        }

        // The known angles, signed so that their sum is what the unknown ones must be.
        let flip: i32 = unknown.first().map_or(1, |(_, count)| count.signum());
        let mut sum: Exact = self.arithmetic.vector([1, 0]);
        for (position, (line, sign)) in signed().enumerate() {
            if position % FACTORS == FACTORS - 1 {
                sum = as_slope(&sum).ok_or(Conflict)?;
            }
            if let Some(direction) = &self.directions[line] {
                sum = if sign == flip {
                    sum.turned_back_by(direction)
                } else {
                    sum.turned_by(direction)
                };
            }
        }
        let (line, direction): (LineId, Option<Exact>) = match unknown[..] {
            [(line, 1 | -1)] => (line, Some(sum)),
            [(line, _)] => (line, self.bisector(line, sum)),
            _ if sum.y.is_zero() => return Ok(()),
            _ => return Err(Conflict),
        };
        match direction {
            Some(direction) => self.direct(line, self.fitting(line, direction)?),
            None if self.insists_on_roots => Err(Conflict),
            None => Ok(()),
        }
    }

    /// The direction near the drawn line whose angle, doubled, is that of `doubled` modulo π.
    fn bisector(&self, line: LineId, doubled: Exact) -> Option<Exact> {
        let chord: Point = self.drawn.chords[line];
        let agrees: bool = doubled.rounded().dot(&chord.turned_by(&chord)) > 0.0;
        let length = doubled.dot(&doubled).sqrt()?;
        let Vector { x, y } = if agrees {
            doubled
        } else {
            doubled.map(|part| part.negated())
        };

        // tan(θ) = y/(length + x) = (length - x)/y, and one of the two forms is not 0/0.
        Some(if x.sign().is_gt() {
            Vector::new(length + &x, y)
        } else {
            Vector::new(y, length - &x)
        })
    }
}

/// Adds up the signs of each line, and leaves out the lines whose signs cancel.
fn net_counts(mut signed: Vec<(LineId, i32)>) -> Vec<(LineId, i32)> {
    signed.sort_unstable();
    signed.dedup_by(|(line, sign), (kept, count)| {
        *count += if line == kept { *sign } else { 0 };
        line == kept
    });
    signed.retain(|(_, count)| *count != 0);
    signed
}
