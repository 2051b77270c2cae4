//! The edges that pass through a corner of the folded picture, or close by it.

use std::ops::ControlFlow;

use indexmap::IndexSet;
use rstar::AABB;

use super::{Cells, Stack};
use crate::recover::Contact;
use crate::vector::{Bounds, Point, box_tree};

/// Each costs an exact equation, so this many take a few seconds.
const MOST_CONTACTS: usize = 2_000_000;

impl Stack {
    /// Each corner with each edge within `reach` of it: those that pass through it, and then the
    /// closest first. There are none if there would be too many.
    pub fn contacts(&self, reach: f64) -> IndexSet<Contact> {
        let mut all: Vec<(Option<f64>, Contact)> = Vec::new();
        let outcome = self.cells.approaches(reach, |corner, stretch, gap| {
            let edges = self.cells.stretches[stretch].edges.iter();
            all.extend(edges.map(|&edge| (gap, (corner, self.ends[edge]))));
            if all.len() > MOST_CONTACTS {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        if outcome.is_break() {
            return IndexSet::new();
        }
        all.sort_by(|a, b| a.0.partial_cmp(&b.0).expect("distances are finite"));
        all.into_iter().map(|(_, contact)| contact).collect()
    }
}

impl Cells {
    /// Whether a stretch misses a corner by at most `reach`.
    pub fn has_near_miss(&self, reach: f64) -> bool {
        let until_miss = |_, _, gap: Option<f64>| {
            gap.map_or(ControlFlow::Continue(()), |_| ControlFlow::Break(()))
        };
        self.approaches(reach, until_miss).is_break()
    }

    /// Visits each corner with each stretch within `reach`, and the gap between them, if any.
    fn approaches(
        &self,
        reach: f64,
        mut visit: impl FnMut(usize, usize, Option<f64>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let ends = |stretch: usize| self.ends[stretch].map(|end| self.corners[end]);
        let tree = box_tree(
            (0..self.ends.len())
                .map(|own| (own, Bounds::around(&ends(own))))
                .collect(),
        );
        for (corner, at @ &Point { x, y }) in self.corners.iter().enumerate() {
            let around = AABB::from_corners([x - reach, y - reach], [x + reach, y + reach]);
            for stretch in tree
                .locate_in_envelope_intersecting(&around)
                .map(|own| own.data)
            {
                let [start, end] = ends(stretch);
                let gap: Option<f64> = (!self.ends[stretch].contains(&corner))
                    .then(|| at.distance_to_segment(&start, &end));
                if gap.is_none_or(|gap| gap <= reach) {
                    visit(corner, stretch, gap)?;
                }
            }
        }
        ControlFlow::Continue(())
    }
}
