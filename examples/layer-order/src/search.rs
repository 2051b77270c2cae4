//! The open pairs in independent groups, and a search through the states of one group.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use fixedbitset::FixedBitSet;

use crate::causes::Causes;
use crate::overlay::Face;
use crate::rules::{Pair, Rules, members};
use crate::trail::{Place, Trail};

/// The pairs that are still open, in groups that share no constraint, the smallest first. Pairs
/// that are near each other in a group bear on each other.
pub fn groups(rules: &Rules, trail: &Trail) -> Vec<Vec<Pair>> {
    let mut open: Vec<FixedBitSet> = trail.open(rules);
    let (mut groups, mut others): (Vec<Vec<Pair>>, Vec<Face>) = Default::default();
    let take = |open: &mut [FixedBitSet], group: &mut Vec<Pair>, [first, second]: Pair| {
        if open[first].contains(second) {
            open[first].remove(second);
            open[second].remove(first);
            group.push([first, second]);
        }
    };
    for face in 0..open.len() {
        while let Some(other) = open[face].minimum() {
            let (mut group, mut next): (Vec<Pair>, usize) = (Vec::new(), 0);
            take(&mut open, &mut group, [face, other]);
            while let Some(&pair) = group.get(next) {
                next += 1;
                rules.ties(pair, |tied| {
                    tied.iter()
                        .for_each(|&own| take(&mut open, &mut group, own))
                });
                for [near, far] in [pair, [pair[1], pair[0]]] {
                    let sets = [&open[near], &rules.overlapping[far], &open[near]];
                    members(
                        sets,
                        |[open, overlapping, _]| open & overlapping,
                        &mut others,
                    );
                    rules.keep_common(pair, &mut others);
                    others
                        .iter()
                        .for_each(|&own| take(&mut open, &mut group, [near, own]));
                }
            }
            groups.push(group);
        }
    }
    groups.sort_by_key(Vec::len);
    groups
}

/// What the search has just come upon.
#[derive(Clone, Copy, PartialEq)]
pub enum Event {
    /// The trail holds a state of the group.
    State,
    /// Some choices are ruled out.
    DeadEnd,
}

/// The places of some choices that leave no state. `None` if a state was found under them.
type Blame = Option<BTreeSet<Place>>;

struct Choice {
    /// On the trail.
    place: Place,
    /// In the group.
    position: usize,
    /// Why its first way is done with, once it is on its second.
    first_way: Option<Blame>,
}

/// Visits each state of a group once, in a fixed order, until `visit` breaks off. The trail is then
/// left as it is, and otherwise as it was. `causes` learns of each dead end.
///
/// From a dead end it jumps back to the latest choice that had a part in it.
pub fn search(
    rules: &Rules,
    trail: &mut Trail,
    group: &[Pair],
    causes: &mut Causes,
    mut visit: impl FnMut(Event, &Trail) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let start: Place = trail.len();
    let mut choices: Vec<Choice> = Vec::new();
    loop {
        let mut blame: Blame = match trail.follow(rules) {
            Ok(()) if trail.len() < start + group.len() => {
                let first: usize = choices.last().map_or(0, |choice| choice.position + 1);
                let is_open = |position: &usize| trail.value(group[*position]).is_none();
                let position: usize = (first..group.len()).find(is_open).expect("a pair is open");
                trail.steps += (position - first) as u64;
                choices.push(Choice {
                    place: trail.len(),
                    position,
                    first_way: None,
                });
                trail.add(rules, group[position], &[]).expect("it is open");
                continue;
            }
            Ok(()) => None,
            Err(clash) => Some(causes.trace(trail, clash, start)),
        };
        visit(
            if blame.is_none() {
                Event::State
            } else {
                Event::DeadEnd
            },
            trail,
        )?;
        loop {
            let Some(choice) = choices.pop() else {
                trail.truncate(start);
                return ControlFlow::Continue(());
            };
            if blame
                .as_mut()
                .is_some_and(|blame| !blame.remove(&choice.place))
            {
                continue;
            }
            if let Some(first_way) = choice.first_way {
                blame = blame.zip(first_way).map(|(second, first)| &second | &first);
                trail.steps += blame.as_ref().map_or(0, BTreeSet::len) as u64;
                continue;
            }
            trail.truncate(choice.place);
            let [low, high]: Pair = group[choice.position];
            trail
                .add(rules, [high, low], &[])
                .expect("it is open again");
            choices.push(Choice {
                first_way: Some(blame),
                ..choice
            });
            break;
        }
    }
}
