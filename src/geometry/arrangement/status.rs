//! The edges that cross the sweep line, from the bottom up.
//!
//! Their order depends on where the line is, so no `Ord` can state it, and a `BTreeSet` will not do.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

/// A longer block is split. Moving this many words costs about as much as one orientation test.
const LONGEST_BLOCK: usize = 512;

/// The list is cut into blocks, none of them empty, so that a change moves few items.
pub(super) struct Status<Item> {
    blocks: Vec<Vec<Item>>,
}

/// Neighbouring items of one block. It may be the empty gap between two items.
pub(super) struct Run {
    block: usize,
    places: Range<usize>,
}

impl<Item: Copy> Status<Item> {
    pub const fn new() -> Self {
        Self { blocks: Vec::new() }
    }

    /// The items that pass through a point, where `side_of` is `Greater` for those below it. The
    /// run must be [replaced](Self::replace) before the next search.
    pub fn find(&mut self, side_of: impl Fn(Item) -> Ordering) -> Run {
        if self.blocks.is_empty() {
            self.blocks.push(Vec::new());
        }
        let is_below = |item: &Item| side_of(*item).is_gt();
        let but_last: &[Vec<Item>] = &self.blocks[..self.blocks.len() - 1];
        let block: usize = but_last.partition_point(|own| own.last().is_some_and(is_below));
        let start: usize = self.blocks[block].partition_point(is_below);
        let mut end: usize = start;
        loop {
            if end == self.blocks[block].len() && block + 1 < self.blocks.len() {
                let above: Vec<Item> = self.blocks.remove(block + 1);
                self.blocks[block].extend(above);
            }
            match self.blocks[block].get(end) {
                Some(&item) if side_of(item).is_eq() => end += 1,
                _ => break,
            }
        }
        Run {
            block,
            places: start..end,
        }
    }

    pub fn items(&self, run: &Run) -> &[Item] {
        &self.blocks[run.block][run.places.clone()]
    }

    /// The items just below and just above a run.
    pub fn neighbours(&self, Run { block, places }: &Run) -> [Option<Item>; 2] {
        let own: &[Item] = &self.blocks[*block];
        let below = (own[..places.start].last()).or_else(|| self.blocks[..*block].last()?.last());
        [below.copied(), own.get(places.end).copied()]
    }

    pub fn replace(&mut self, Run { block, places }: Run, items: &[Item]) {
        let own: &mut Vec<Item> = &mut self.blocks[block];
        if places.len() == items.len() {
            own[places].copy_from_slice(items);
        } else {
            own.splice(places, items.iter().copied());
        }
        if own.is_empty() || own.len() > LONGEST_BLOCK {
            let pieces: Vec<Vec<Item>> = own.chunks(LONGEST_BLOCK / 2).map(Vec::from).collect();
            self.blocks.splice(block..=block, pieces);
        }
    }
}
