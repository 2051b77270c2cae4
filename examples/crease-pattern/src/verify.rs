//! The proof. It takes exact points from anywhere, and decides in exact arithmetic alone.
//!
//! The drawing says only what is to be proved: which edges meet, in what order, and where the
//! sides of the paper run.

use std::cmp::Ordering;

use crate::field::Arithmetic;
use crate::graph::{Assignment, Spoke, VertexId};
use crate::number::{Exact, Number, compare_angles};
use crate::report::{Fault, Problem};
use crate::sheet::{Run, Sheet};
use crate::vector::Point;

/// Everything that keeps `points` from being an exact form of the sheet. Empty means proved.
pub(crate) fn verify(
    sheet: &Sheet,
    points: &[Exact],
    arithmetic: Arithmetic,
    tolerance: f64,
) -> Vec<Fault> {
    assert_eq!(
        points.len(),
        sheet.graph.vertices.len(),
        "one exact point for each vertex"
    );
    let proof: Proof<'_> = Proof {
        sheet,
        points,
        arithmetic,
    };
    let limit: Number = arithmetic.exactly(tolerance) * &arithmetic.exactly(sheet.width());
    let limit_squared: Number = limit.times(&limit);
    let mut problems: Vec<Option<Problem>> = sheet
        .vertices()
        .map(|vertex| proof.problem_at(vertex, &limit_squared))
        .collect();
    for vertex in sheet
        .sides()
        .iter()
        .flat_map(|side| proof.strays_from(side))
    {
        problems[vertex].get_or_insert(Problem::Outline);
    }
    sheet.blame_misplaced_lines(&mut problems);
    Fault::list(sheet, &problems)
}

struct Proof<'a> {
    sheet: &'a Sheet,
    points: &'a [Exact],
    arithmetic: Arithmetic,
}

impl Proof<'_> {
    fn problem_at(&self, vertex: VertexId, limit_squared: &Number) -> Option<Problem> {
        let drawn: Point = self.sheet.graph.vertices[vertex];
        let shift: Exact =
            self.points[vertex].minus(&drawn.map(|value| self.arithmetic.exactly(*value)));
        if shift.dot(&shift) > *limit_squared {
            Some(Problem::Moved)
        } else if !self.sheet.stars[vertex]
            .iter()
            .all(|spoke| self.survives(vertex, spoke))
        {
            Some(Problem::Collapsed)
        } else if !self.keeps_order(vertex) {
            Some(Problem::Reordered)
        } else if !self.sheet.is_interior(vertex) {
            None
        } else if self.sheet.creases(vertex).count() % 2 == 1 {
            Some(Problem::OddCreases)
        } else {
            (!self.meets_kawasaki(vertex)).then_some(Problem::Kawasaki)
        }
    }

    fn offset(&self, from: VertexId, to: VertexId) -> Exact {
        self.points[to].minus(&self.points[from])
    }

    /// Whether an edge still has length, and has not turned over along its longer extent.
    fn survives(&self, vertex: VertexId, spoke: &Spoke) -> bool {
        let drawn: Point = self.sheet.graph.offset(vertex, spoke.to);
        let exact: Exact = self.offset(vertex, spoke.to);
        let (before, after): (f64, Number) = if drawn.x.abs() >= drawn.y.abs() {
            (drawn.x, exact.x)
        } else {
            (drawn.y, exact.y)
        };
        before.partial_cmp(&0.0) == Some(after.sign())
    }

    /// Taken in their drawn order, distinct directions that go round once rise at every step
    /// but one.
    fn keeps_order(&self, vertex: VertexId) -> bool {
        let folded = self.sheet.stars[vertex]
            .iter()
            .filter(|s| s.assignment != Assignment::Flat);
        let rays: Vec<Exact> = folded.map(|spoke| self.offset(vertex, spoke.to)).collect();
        let steps: Vec<Ordering> = (0..rays.len())
            .map(|i| compare_angles(&rays[i], &rays[(i + 1) % rays.len()]))
            .collect();
        rays.len() < 2
            || !steps.contains(&Ordering::Equal) && steps.iter().filter(|s| s.is_gt()).count() == 1
    }

    /// The product's angle is the sum of every second sector. The creases are in order, so that
    /// sum is strictly between 0 and 2π, and is π just when the product is a negative real.
    fn meets_kawasaki(&self, vertex: VertexId) -> bool {
        let rays: Vec<Exact> = self
            .sheet
            .creases(vertex)
            .map(|spoke| self.offset(vertex, spoke.to))
            .collect();
        let sectors = rays.chunks(2).map(|pair| pair[1].turned_back_by(&pair[0]));
        let sum: Exact = sectors.fold(self.arithmetic.vector([1, 0]), |a, b| a.turned_by(&b));
        sum.y.is_zero() && sum.x.sign().is_lt()
    }

    /// The vertices that spoil a side. It must stay straight, stay along its axis if it was
    /// drawn along one, and still end in corners.
    fn strays_from(&self, side: &Run) -> Vec<VertexId> {
        let [start, end] = side.ends();
        let course: Exact = match self.sheet.axis_of(side) {
            Some(axis) => self.arithmetic.vector(axis),
            None => self.offset(start, end),
        };
        let off_course = |vertex: &VertexId| !course.cross(&self.offset(start, *vertex)).is_zero();
        let blunted = [start, end]
            .into_iter()
            .filter(|corner| !self.keeps_turn(*corner));
        side.vertices
            .iter()
            .copied()
            .filter(off_course)
            .chain(blunted)
            .collect()
    }

    fn keeps_turn(&self, corner: VertexId) -> bool {
        let next: Vec<VertexId> = self.sheet.boundary(corner).map(|spoke| spoke.to).collect();
        let [a, b] = next[..] else { return true };
        let drawn = |to: VertexId| self.sheet.graph.offset(corner, to);
        let turn: Number = self.offset(corner, a).cross(&self.offset(corner, b));
        drawn(a).cross(&drawn(b)).partial_cmp(&0.0) == Some(turn.sign())
    }
}
