//! The verdict: forced orders first, and then a search of each group, within limits.

use std::ops::ControlFlow;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::conflict::shrunk;
use crate::overlay::{Face, Order, Overlay};
use crate::rules::{Pair, Rules};
use crate::search::{Event, Used, groups, search};
use crate::trail::Trail;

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
    is_capped: bool,
}

struct Group {
    pairs: Vec<Pair>,
    count: u64,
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
    limits: Limits,
    progress: &mut dyn FnMut(u64),
) -> (Verdict, u64) {
    let rules: Rules = Rules::new(overlay);
    let mut trail: Trail = Trail::new(&rules);
    let conflict = |used: Used| Verdict::Conflict(used.faces.ones().collect());
    let given = rules
        .given
        .iter()
        .try_for_each(|&pair| trail.add(&rules, pair, &[]));
    if let Err(clash) = given.and_then(|()| trail.follow(&rules)) {
        let (mut used, end) = (Used::default(), trail.len());
        used.trace(&mut trail, clash, end);
        return (conflict(used), trail.steps);
    }

    let (forced, mut left): (usize, Limits) = (trail.len(), limits);
    let (mut counted, mut is_capped, mut is_undecided) = (Vec::new(), false, false);
    for pairs in groups(&rules, &trail) {
        let (mut count, mut first, mut used): (u64, Vec<Pair>, Used) = Default::default();
        let (start, mut paid): (u64, u64) = (trail.steps, trail.steps);
        let outcome = search(&rules, &mut trail, &pairs, &mut used, |event, trail| {
            progress(trail.steps);
            let purse: &mut u64 = if count == 0 {
                &mut left.finding
            } else {
                &mut left.counting
            };
            *purse = purse.saturating_sub(trail.steps - std::mem::replace(&mut paid, trail.steps));
            if event == Event::State {
                if count == 0 {
                    first = (forced..trail.len())
                        .map(|place| trail.pair(place))
                        .collect();
                }
                count += 1;
            }
            let is_enough: bool =
                count >= limits.least_states && trail.steps - start > limits.counting_on;
            match if count == 0 {
                left.finding
            } else {
                left.counting
            } {
                1.. if !is_enough => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        });
        trail.truncate(forced);
        match (count, outcome.is_break()) {
            (0, false) => return (conflict(used), trail.steps),
            (0, true) => is_undecided = true,
            (_, is_cut_short) => is_capped |= is_cut_short,
        }
        counted.push(Group {
            pairs,
            count,
            first,
        });
    }
    let steps: u64 = trail.steps;
    let states: States = States {
        rules,
        trail,
        groups: counted,
        is_capped,
    };
    (
        if is_undecided {
            Verdict::Undecided
        } else {
            Verdict::Folds(Box::new(states))
        },
        steps,
    )
}

impl States {
    /// How many were counted.
    pub fn count(&self) -> BigUint {
        self.groups.iter().map(|group| group.count).product()
    }

    /// Whether counting stopped at a limit, so that there may be more.
    pub fn is_capped(&self) -> bool {
        self.is_capped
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
                &mut Used::default(),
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
