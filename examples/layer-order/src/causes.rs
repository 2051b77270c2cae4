//! What the dead ends of a search came from.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use fixedbitset::FixedBitSet;

use crate::overlay::Face;
use crate::rules::Pair;
use crate::trail::{Clash, Place, Trail};

/// Sorting costs about this many steps for each pair.
const STEPS_TO_SORT: u64 = 8;

#[derive(Default)]
pub struct Causes {
    /// The faces that had a part in any dead end.
    faces: FixedBitSet,
    /// How often each pair was a choice that led to one, with less weight on older ones.
    weights: HashMap<Pair, u64>,
    /// The entries that have been traced. Those from before the search never change, so they stay
    /// marked, and are traced only once.
    seen: FixedBitSet,
}

impl Causes {
    /// In ascending order.
    pub fn faces(&self) -> Vec<Face> {
        self.faces.ones().collect()
    }

    /// Follows a clash back to its causes, and returns the choices among them, which are the
    /// entries from `start` on that have no reasons.
    pub fn trace(
        &mut self,
        trail: &mut Trail,
        mut pending: Clash,
        start: Place,
    ) -> BTreeSet<Place> {
        self.seen.grow(trail.len());
        let mut choices: BTreeSet<Place> = BTreeSet::new();
        while let Some(place) = pending.pop() {
            trail.steps += 1;
            if self.seen.put(place) {
                continue;
            }
            self.faces.extend(trail.pair(place));
            pending.extend(trail.reasons(place));
            if place >= start && trail.reasons(place).next().is_none() {
                choices.insert(place);
                *self
                    .weights
                    .entry(ascending(trail.pair(place)))
                    .or_default() += 1;
            }
        }
        self.seen.remove_range(start..trail.len());
        choices
    }

    /// Prepares a fresh start. The pairs that caused the most trouble go first, and each pair is first
    /// tried the way that it is on the trail.
    pub fn reorder(&mut self, group: &mut [Pair], trail: &mut Trail) {
        (group
            .iter_mut()
            .filter(|pair| trail.value(**pair) == Some(false)))
        .for_each(|pair| pair.reverse());
        group.sort_by_cached_key(|pair| Reverse(self.weights.get(&ascending(*pair)).copied()));
        self.weights.values_mut().for_each(|weight| *weight /= 2);
        trail.steps += STEPS_TO_SORT * group.len() as u64;
    }
}

fn ascending([first, second]: Pair) -> Pair {
    [first.min(second), first.max(second)]
}
