//! An order for assuming many directions that keeps the equations sparse.
//!
//! A line through a vertex that two others already fix brings no new unknown. Taking such lines
//! first, as one would with a ruler, leaves only a few unknowns at any time. In a random order
//! there are hundreds, and elimination takes cubic time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::construction::{Assumption, Construction, variables};
use super::evidence::{Guess, Recognizer};
use super::survey::{LineId, Survey};
use crate::graph::VertexId;
use crate::number::Exact;

/// Where a vertex's two coordinates depend on more unknowns than this, recognising them is
/// cheaper than carrying the unknowns along.
const CROWD: usize = 6;

/// A line's claim to go next, through one of its vertices. The least goes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    brings_unknown: bool,
    unknowns: usize,
    /// Its position in the caller's list.
    rank: usize,
}

/// Settles all the directions, growing outwards from the lines that have one already.
pub(super) fn grow(
    construction: &mut Construction<'_>,
    directions: &[Guess<(LineId, Exact)>],
    recognizer: &mut Recognizer,
) {
    let survey: &Survey<'_> = construction.survey;
    let mut untried: Vec<Option<usize>> = vec![None; survey.lines.len()];
    let mut turns: BinaryHeap<Reverse<Turn>> = BinaryHeap::new();
    for (rank, guess) in directions.iter().enumerate() {
        untried[guess.value.0] = Some(rank);
        turns.push(Reverse(Turn {
            brings_unknown: true,
            unknowns: usize::MAX,
            rank,
        }));
    }
    let mut reached: usize = 0;
    loop {
        for line in &construction.directed()[reached..] {
            for &vertex in &survey.lines[*line].vertices {
                let others = || survey.lines_at(vertex).filter(|other| other != line);
                let brings_unknown: bool = !others().any(|other| construction.is_directed(other));
                let unknowns: usize = unknowns_at(construction, vertex);
                let ranks = others().filter_map(|other| untried[other]);
                turns.extend(ranks.map(|rank| {
                    Reverse(Turn {
                        brings_unknown,
                        unknowns,
                        rank,
                    })
                }));
            }
        }
        reached = construction.directed().len();
        let Some(Reverse(turn)) = turns.pop() else {
            return;
        };
        let (line, direction) = &directions[turn.rank].value;
        if untried[*line].take().is_some() {
            for &vertex in &survey.lines[*line].vertices {
                if unknowns_at(construction, vertex) > CROWD {
                    pin(construction, vertex, recognizer);
                }
            }
            construction.settle(Assumption::Direction(*line, direction.clone()));
        }
    }
}

fn pin(construction: &mut Construction<'_>, vertex: VertexId, recognizer: &mut Recognizer) {
    for axis in variables(vertex) {
        if construction.is_open(axis)
            && let Some(value) = recognizer.strong_number(construction.drawn.coordinate(axis))
        {
            construction.settle(Assumption::Coordinate(axis, value));
        }
    }
}

fn unknowns_at(construction: &Construction<'_>, vertex: VertexId) -> usize {
    let ([x, y], system) = (variables(vertex), construction.coordinates());
    system.freedoms(x).len() + system.freedoms(y).len()
}
