//! The constraints, as bit sets. No triple of faces is ever stored.
//!
//! Apart from "no cycle", each constraint says that an even number of some orders hold:
//!
//! | constraint | orders |
//! | --- | --- |
//! | a tortilla c crosses the hinge of a and b | a < c, b < c |
//! | the tortillas a–b and c–d are hinged on one stretch | a < c, b < d |
//! | the tacos a–b and c–d lie on one side of a stretch | a < c, b < c, a < d, b < d |

use fixedbitset::{Block, FixedBitSet};

use crate::overlay::{Edge, Face, Joint, Overlay, Stretch};

/// The statement that the first face is below the second.
pub type Pair = [Face; 2];

pub struct Rules {
    /// For each face, the others that share area with it.
    pub overlapping: Vec<FixedBitSet>,
    /// The orders that mountains and valleys give.
    pub given: Vec<Pair>,
    /// For each face, the piles that it is in, but for some that are part of another.
    piles_of: Vec<FixedBitSet>,
    hinges: Vec<Hinge>,
    /// For each face, its hinges, and which of their two faces it is.
    hinges_of: Vec<Vec<(usize, usize)>>,
}

struct Hinge {
    /// Those of a tortilla are its left and its right face.
    faces: [Face; 2],
    is_taco: bool,
    /// The faces that are above both of those, or below both.
    crossing: FixedBitSet,
    /// The hinges of its own kind that it meets.
    meeting: FixedBitSet,
}

impl Rules {
    pub fn new(overlay: &Overlay) -> Self {
        let mut is_part: Vec<bool> = vec![false; overlay.piles.len()];
        for &Stretch { sides: [a, b], .. } in overlay
            .stretches
            .iter()
            .filter(|own| own.sides[0] != own.sides[1])
        {
            is_part[a] |= overlay.piles[a].is_subset(&overlay.piles[b]);
            is_part[b] |= overlay.piles[b].is_subset(&overlay.piles[a]);
        }
        let piles: Vec<&FixedBitSet> = (overlay
            .piles
            .iter()
            .zip(is_part)
            .filter_map(|(pile, is_part)| (!is_part).then_some(pile)))
        .collect();
        let sets = |bits: usize| vec![FixedBitSet::with_capacity(bits); overlay.faces];
        let mut rules: Self = Self {
            overlapping: sets(overlay.faces),
            given: Vec::new(),
            piles_of: sets(piles.len()),
            hinges: Vec::new(),
            hinges_of: vec![Vec::new(); overlay.faces],
        };
        for (number, pile) in piles.into_iter().enumerate() {
            for face in pile.ones() {
                rules.piles_of[face].insert(number);
                rules.overlapping[face].union_with(pile);
                rules.overlapping[face].remove(face);
            }
        }
        rules.add_hinges(overlay);
        rules
    }

    fn add_hinges(&mut self, overlay: &Overlay) {
        let count: usize = overlay
            .edges
            .iter()
            .filter(|edge| edge.faces().len() == 2)
            .count();
        let mut add = |edge: &Edge| {
            let &Edge::Hinge(faces, joint) = edge else {
                return None;
            };
            self.given
                .extend((joint == Joint::FirstBelow).then_some(faces));
            self.hinges.push(Hinge {
                faces,
                is_taco: joint != Joint::Flat,
                crossing: FixedBitSet::with_capacity(overlay.faces),
                meeting: FixedBitSet::with_capacity(count),
            });
            Some(self.hinges.len() - 1)
        };
        let hinge_of_edge: Vec<Option<usize>> = overlay.edges.iter().map(&mut add).collect();
        for stretch in &overlay.stretches {
            let [left, right] = stretch.sides.map(|pile| &overlay.piles[pile]);
            let mut crossing: FixedBitSet = left.clone();
            crossing.intersect_with(right);
            // The hinged tortillas, the tacos on the left and the tacos on the right.
            let mut kinds: [Vec<usize>; 3] = Default::default();
            for &edge in &stretch.edges {
                let Some(number) = hinge_of_edge[edge] else {
                    crossing.remove(overlay.edges[edge].faces()[0]);
                    continue;
                };
                let hinge: &mut Hinge = &mut self.hinges[number];
                let side: usize = usize::from(right.contains(hinge.faces[0]));
                kinds[if hinge.is_taco { 1 + side } else { 0 }].push(number);
                if !hinge.is_taco {
                    hinge.faces.rotate_left(side);
                }
            }
            for (kind, numbers) in kinds.iter().enumerate().filter(|(_, own)| !own.is_empty()) {
                let mut crossing: FixedBitSet = crossing.clone();
                if kind > 0 {
                    crossing.extend(
                        kinds[0]
                            .iter()
                            .map(|&flat| self.hinges[flat].faces[kind - 1]),
                    );
                }
                let meeting: FixedBitSet = numbers.iter().copied().collect();
                for &number in numbers {
                    self.hinges[number].crossing.union_with(&crossing);
                    self.hinges[number].meeting.union_with(&meeting);
                    self.hinges[number].meeting.remove(number);
                }
            }
        }
        for (number, hinge) in self.hinges.iter().enumerate() {
            (0..2).for_each(|side| self.hinges_of[hinge.faces[side]].push((number, side)));
        }
    }

    /// Calls `tie` with each list of which an even number must be false, if `pair` is true.
    /// Returns the number of tests that it made.
    #[inline]
    pub fn ties(&self, [low, high]: Pair, mut tie: impl FnMut(&[Pair])) -> usize {
        for &(number, side) in &self.hinges_of[low] {
            let hinge: &Hinge = &self.hinges[number];
            let beside: Face = hinge.faces[1 - side];
            if hinge.crossing.contains(high) {
                tie(&[[beside, high]]);
            }
            for &(other, other_side) in self.hinges_of[high]
                .iter()
                .filter(|own| hinge.meeting.contains(own.0))
            {
                let opposite: Face = self.hinges[other].faces[1 - other_side];
                if hinge.is_taco {
                    tie(&[[beside, high], [low, opposite], [beside, opposite]]);
                } else if side == other_side {
                    tie(&[[beside, opposite]]);
                }
            }
        }
        for &(number, side) in &self.hinges_of[high] {
            if self.hinges[number].crossing.contains(low) {
                tie(&[[low, self.hinges[number].faces[1 - side]]]);
            }
        }
        (1 + self.hinges_of[low].len()) * (1 + self.hinges_of[high].len())
    }

    /// Keeps those of the `others` that share area with both faces at once. Returns about the number
    /// of tests that it made.
    #[inline]
    pub fn keep_common(&self, pair: Pair, others: &mut Vec<Face>) -> usize {
        let tests: usize = others.len();
        if tests == 0 {
            return 0;
        }
        let [first, second]: [&[Block]; 2] = pair.map(|face| self.piles_of[face].as_slice());
        let shared = |(first, second): (&Block, &Block)| first & second != 0;
        let start: usize = first.iter().zip(second).position(shared).unwrap_or(0);
        others.retain(|&other| {
            first[start..]
                .iter()
                .zip(&second[start..])
                .zip(&self.piles_of[other].as_slice()[start..])
                .any(|((first, second), third)| first & second & third != 0)
        });
        tests
    }
}

/// Lists the members of the set whose blocks `combine` makes from those of three others.
#[inline]
pub fn members(
    sets: [&FixedBitSet; 3],
    combine: impl Fn([Block; 3]) -> Block,
    list: &mut Vec<Face>,
) {
    list.clear();
    let [first, second, third] = sets.map(FixedBitSet::as_slice);
    for (index, ((first, second), third)) in first.iter().zip(second).zip(third).enumerate() {
        let mut block: Block = combine([*first, *second, *third]);
        while block != 0 {
            list.push(index * Block::BITS as usize + block.trailing_zeros() as usize);
            block &= block - 1;
        }
    }
}
