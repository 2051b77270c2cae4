//! The verdict: forced orders first, and then a search of each group, within limits.

use std::mem::replace;
use std::ops::ControlFlow;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::causes::Causes;
use crate::conflict::shrunk;
use crate::overlay::{Face, Order, Overlay};
use crate::rules::{Pair, Rules};
use crate::search::{Event, groups, search};
use crate::trail::Trail;

/// The dead ends after which the search for a first state starts afresh, in another order. The number
/// grows by an eighth each time, so that a search that must try everything still ends.
const FIRST_PATIENCE: u64 = 20;

/// Limits on the search, in steps, so that they give the same verdict on every machine.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// For finding one state of every group, and as many again for shrinking a conflict.
    pub finding: u64,
    /// For counting all the further states.
    pub counting: u64,
    /// For one group's count, once that has reached `least_states`.
    pub counting_on: u64,
    /// See `counting_on`.
    pub least_states: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            finding: 4_000_000_000,
            counting: 4_000_000_000,
            counting_on: 100_000_000,
            least_states: 10_000,
        }
    }
}

/// Whether the layers have an order.
pub enum Verdict {
    /// They do.
    Folds(Box<States>),
    /// These faces, in ascending order, have none even alone.
    Conflict(Vec<Face>),
    /// The search met its limit.
    Undecided,
}

/// The valid orders that were counted.
pub struct States {
    rules: Rules,
    /// It holds the forced orders.
    trail: Trail,
    groups: Vec<Group>,
}

struct Group {
    pairs: Vec<Pair>,
    count: u64,
    /// Whether there are no more states than that.
    is_complete: bool,
    /// Its first state, which may have taken long to find.
    first: Vec<Pair>,
}

/// Finds whether the layers have an order, and counts the orders. It calls `progress` often, with the
/// steps so far.
pub fn solve(overlay: &Overlay, limits: Limits, progress: &mut dyn FnMut(u64)) -> Verdict {
    match explore(overlay, limits, progress).0 {
        Verdict::Conflict(faces) => Verdict::Conflict(shrunk(overlay, faces, limits, progress)),
        verdict => verdict,
    }
}

/// The verdict and the steps that it took. A conflict lists every face of its proof.
pub(crate) fn explore(
    overlay: &Overlay,
    mut limits: Limits,
    progress: &mut dyn FnMut(u64),
) -> (Verdict, u64) {
    let rules: Rules = Rules::new(overlay);
    let mut trail: Trail = Trail::new(&rules);
    let given = (rules.given.iter()).try_for_each(|&pair| trail.add(&rules, pair, &[]));
    if let Err(clash) = given.and_then(|()| trail.follow(&rules)) {
        let (mut causes, end) = (Causes::default(), trail.len());
        causes.trace(&mut trail, clash, end);
        return (Verdict::Conflict(causes.faces()), trail.steps);
    }
    let mut counted: Vec<Group> = Vec::new();
    for pairs in groups(&rules, &trail) {
        let (group, causes) = count(&rules, &mut trail, pairs, &mut limits, progress);
        match (group.count, group.is_complete) {
            (0, true) => return (Verdict::Conflict(causes.faces()), trail.steps),
            (0, false) => return (Verdict::Undecided, trail.steps),
            _ => counted.push(group),
        }
    }
    let steps: u64 = trail.steps;
    let states: States = States {
        rules,
        trail,
        groups: counted,
    };
    (Verdict::Folds(Box::new(states)), steps)
}

/// Counts the states of one group, and takes the steps from what is `left`.
fn count(
    rules: &Rules,
    trail: &mut Trail,
    mut pairs: Vec<Pair>,
    left: &mut Limits,
    progress: &mut dyn FnMut(u64),
) -> (Group, Causes) {
    let (mut count, mut first, mut causes): (u64, Vec<Pair>, Causes) = Default::default();
    let (forced, start): (usize, u64) = (trail.len(), trail.steps);
    let (mut paid, mut patience): (u64, u64) = (start, FIRST_PATIENCE);
    loop {
        let mut dead_ends: u64 = 0;
        let outcome = search(rules, trail, &pairs, &mut causes, |event, trail| {
            progress(trail.steps);
            let purse: &mut u64 = if count == 0 {
                &mut left.finding
            } else {
                &mut left.counting
            };
            *purse = purse.saturating_sub(trail.steps - replace(&mut paid, trail.steps));
            if event == Event::State && count == 0 {
                first = (forced..trail.len())
                    .map(|place| trail.pair(place))
                    .collect();
            }
            *(if event == Event::State {
                &mut count
            } else {
                &mut dead_ends
            }) += 1;
            let goes_on: bool = match count {
                0 => left.finding > 0 && dead_ends <= patience,
                _ => {
                    left.counting > 0
                        && (count < left.least_states || trail.steps - start < left.counting_on)
                }
            };
            if goes_on {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        let is_complete: bool = outcome.is_continue();
        if is_complete || count > 0 || left.finding == 0 {
            trail.truncate(forced);
            return (
                Group {
                    pairs,
                    count,
                    is_complete,
                    first,
                },
                causes,
            );
        }
        causes.reorder(&mut pairs, trail);
        trail.truncate(forced);
        patience += patience / 8;
    }
}

impl States {
    /// How many were counted.
    pub fn count(&self) -> BigUint {
        self.groups.iter().map(|group| group.count).product()
    }

    /// Whether counting stopped at a limit, so that there may be more.
    pub fn is_capped(&self) -> bool {
        self.groups.iter().any(|group| !group.is_complete)
    }

    /// The order with this number, from 0, if so many were counted.
    pub fn order(&mut self, number: &BigUint) -> Option<Order> {
        if *number >= self.count() {
            return None;
        }
        let Self { rules, trail, .. } = self;
        let (forced, mut rest): (usize, BigUint) = (trail.len(), number.clone());
        for group in &self.groups {
            let (higher, own) = rest.div_rem(&group.count.into());
            rest = higher;
            let mut to_skip: u64 = own.try_into().expect("it is less than a count");
            if to_skip == 0 {
                (group.first.iter())
                    .for_each(|&pair| trail.add(rules, pair, &[]).expect("it is open"));
                continue;
            }
            let _ = search(
                rules,
                trail,
                &group.pairs,
                &mut Causes::default(),
                |event, _| {
                    match (event, to_skip) {
                        (Event::State, 0) => return ControlFlow::Break(()),
                        (Event::State, _) => to_skip -= 1,
                        (Event::DeadEnd, _) => {}
                    }
                    ControlFlow::Continue(())
                },
            );
        }
        let order: Order = trail.order();
        trail.truncate(forced);
        Some(order)
    }
}
