//! The edges that pass through a corner of the folded picture, or close by it.

use indexmap::IndexSet;
use rstar::AABB;

use super::{Cells, Stack};
use crate::recover::Contact;
use crate::vector::{Bounds, Point, box_tree};

/// A corner, a stretch within reach of it, and whether the stretch misses the corner.
pub(crate) struct Approach {
    corner: usize,
    stretch: usize,
    pub misses: bool,
}

impl Stack {
    /// Each corner with each edge within `reach` of it, in the order of the approaches.
    pub fn contacts(&self, reach: f64) -> IndexSet<Contact> {
        let contacts = |Approach {
                            corner, stretch, ..
                        }| {
            (self.cells.stretches[stretch].edges.iter()).map(move |&edge| (corner, self.ends[edge]))
        };
        self.cells
            .approaches(reach)
            .into_iter()
            .flat_map(contacts)
            .collect()
    }
}

impl Cells {
    /// Every approach within `reach`: those that do not miss, and then the closest first.
    pub fn approaches(&self, reach: f64) -> Vec<Approach> {
        let ends = |stretch: usize| self.ends[stretch].map(|end| self.corners[end]);
        let tree = box_tree(
            (0..self.ends.len())
                .map(|own| (own, Bounds::around(&ends(own))))
                .collect(),
        );
        let mut all: Vec<(f64, Approach)> = Vec::new();
        for (corner, at @ &Point { x, y }) in self.corners.iter().enumerate() {
            let around = AABB::from_corners([x - reach, y - reach], [x + reach, y + reach]);
            for stretch in tree
                .locate_in_envelope_intersecting(&around)
                .map(|own| own.data)
            {
                let ([start, end], misses) = (ends(stretch), !self.ends[stretch].contains(&corner));
                let distance: f64 = if misses {
                    at.distance_to_segment(&start, &end)
                } else {
                    -1.0
                };
                all.extend((distance <= reach).then_some((
                    distance,
                    Approach {
                        corner,
                        stretch,
                        misses,
                    },
                )));
            }
        }
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.into_iter().map(|(_, approach)| approach).collect()
    }
}
