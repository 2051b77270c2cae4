//! The orders that are known so far, each with its reasons, and what they force.

use fixedbitset::{Block, FixedBitSet};

use crate::overlay::{Face, Order};
use crate::rules::{Pair, Rules, members};

/// A position on the trail.
pub type Place = usize;

/// Known orders that cannot all hold.
pub type Clash = Vec<Place>;

pub struct Trail {
    entries: Vec<Entry>,
    /// The entries before this one have had their consequences drawn.
    followed: Place,
    /// For each face, those that are known to be below it, and above it.
    known: [Vec<FixedBitSet>; 2],
    /// For each face and each block of those that it overlaps, the number of pairs before.
    starts: Vec<Vec<u32>>,
    /// The place of each known pair, by its number.
    places: Vec<u32>,
    /// The work so far. A step is about one test of a constraint.
    pub steps: u64,
}

struct Entry {
    pair: Pair,
    /// Earlier entries that force this one. Its own place stands for none.
    reasons: [u32; 3],
}

impl Trail {
    pub fn new(rules: &Rules) -> Self {
        let faces: usize = rules.overlapping.len();
        let mut count: u32 = 0;
        let mut start = |block: &Block| {
            count += block.count_ones();
            count - block.count_ones()
        };
        let starts: Vec<Vec<u32>> = (rules
            .overlapping
            .iter()
            .map(|row| row.as_slice().iter().map(&mut start).collect()))
        .collect();
        Self {
            entries: Vec::new(),
            followed: 0,
            known: [(); 2].map(|()| vec![FixedBitSet::with_capacity(faces); faces]),
            starts,
            places: vec![0; count as usize],
            steps: 0,
        }
    }

    pub fn len(&self) -> Place {
        self.entries.len()
    }

    pub fn pair(&self, place: Place) -> Pair {
        self.entries[place].pair
    }

    /// The entries that force this one. There are none if it was assumed.
    pub fn reasons(&self, place: Place) -> impl Iterator<Item = Place> {
        let all = self.entries[place].reasons.into_iter();
        all.map(|own| own as Place).filter(move |&own| own != place)
    }

    #[inline]
    pub fn value(&self, [low, high]: Pair) -> Option<bool> {
        let [below, above] = &self.known;
        match (above[low].contains(high), below[low].contains(high)) {
            (false, false) => None,
            (holds, _) => Some(holds),
        }
    }

    pub fn order(&self) -> Order {
        Order {
            below: self.known[0].clone(),
        }
    }

    /// For each face, those that it overlaps in no known order.
    pub fn open(&self, rules: &Rules) -> Vec<FixedBitSet> {
        let mut open: Vec<FixedBitSet> = rules.overlapping.clone();
        for known in &self.known {
            open.iter_mut()
                .zip(known)
                .for_each(|(row, known)| row.difference_with(known));
        }
        open
    }

    /// Takes back every entry from this place on.
    pub fn truncate(&mut self, length: Place) {
        for Entry {
            pair: [low, high], ..
        } in self.entries.drain(length..)
        {
            self.known[0][high].remove(low);
            self.known[1][low].remove(high);
        }
        self.followed = self.followed.min(length);
    }

    /// Adds an order, because of some known pairs, whichever way round those hold.
    #[inline]
    pub fn add(&mut self, rules: &Rules, pair: Pair, because: &[Pair]) -> Result<(), Clash> {
        let [low, high] = pair;
        match self.value(pair) {
            Some(true) => return Ok(()),
            Some(false) => {
                return Err(because
                    .iter()
                    .chain([&pair])
                    .map(|&own| self.place(rules, own))
                    .collect());
            }
            None => {}
        }
        let mut reasons: [u32; 3] = [self.len() as u32; 3];
        for (reason, &own) in reasons.iter_mut().zip(because) {
            *reason = self.place(rules, own) as u32;
        }
        let number: usize = self.number(rules, pair);
        self.places[number] = self.len() as u32;
        self.entries.push(Entry { pair, reasons });
        self.known[0][high].insert(low);
        self.known[1][low].insert(high);
        Ok(())
    }

    /// Adds everything that the entries force.
    pub fn follow(&mut self, rules: &Rules) -> Result<(), Clash> {
        let mut others: Vec<Face> = Vec::new();
        while let Some(&Entry { pair, .. }) = self.entries.get(self.followed) {
            self.followed += 1;
            let mut outcome: Result<(), Clash> = Ok(());
            let mut steps: usize = rules.ties(pair, |tied| {
                if outcome.is_ok() {
                    outcome = self.follow_tie(rules, pair, tied);
                }
            });
            outcome?;
            // What is below the lower face is below the higher too, if the three have common area.
            // The same goes the other way up.
            for side in 0..2 {
                let (near, far, known) = (pair[side], pair[1 - side], &self.known[side]);
                let sets = [&known[near], &rules.overlapping[far], &known[far]];
                members(
                    sets,
                    |[beyond, overlapping, known]| beyond & overlapping & !known,
                    &mut others,
                );
                steps += known.len() / FACES_IN_A_STEP + rules.keep_common(pair, &mut others);
                for &other in &others {
                    let forced: Pair = if side == 0 {
                        [other, far]
                    } else {
                        [far, other]
                    };
                    self.add(rules, forced, &[pair, [near, other]])?;
                }
            }
            self.steps += steps as u64;
        }
        Ok(())
    }

    /// An even number of the `tied` orders must be false, which settles one if the others are known.
    /// If all are known, the first is tested.
    #[inline]
    fn follow_tie(&mut self, rules: &Rules, pair: Pair, tied: &[Pair]) -> Result<(), Clash> {
        let open: usize = tied
            .iter()
            .position(|&own| self.value(own).is_none())
            .unwrap_or(0);
        let mut because: [Pair; 3] = [pair; 3];
        let mut holds: bool = true;
        for (index, &own) in tied.iter().enumerate().filter(|(index, _)| *index != open) {
            let Some(value) = self.value(own) else {
                return Ok(());
            };
            (because[index], holds) = (own, holds == value);
        }
        let [first, second] = tied[open];
        self.add(
            rules,
            if holds {
                [first, second]
            } else {
                [second, first]
            },
            &because[..tied.len()],
        )
    }

    #[inline]
    fn place(&self, rules: &Rules, pair: Pair) -> Place {
        self.places[self.number(rules, pair)] as Place
    }

    /// The position of a pair among all that overlap, whichever way round it is.
    #[inline]
    fn number(&self, rules: &Rules, [first, second]: Pair) -> usize {
        let (row, column): (Face, Face) = (first.min(second), first.max(second));
        let (index, bit) = (column / Block::BITS as usize, column % Block::BITS as usize);
        let before: Block = rules.overlapping[row].as_slice()[index] & ((1 << bit) - 1);
        (self.starts[row][index] + before.count_ones()) as usize
    }
}

/// Scanning a set of this many faces takes about as long as one test of a constraint.
const FACES_IN_A_STEP: usize = 128;
