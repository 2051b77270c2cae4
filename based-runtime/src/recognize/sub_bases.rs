//! Which constants to try together. PSLQ shares the input's digits among all that it is given, so
//! a few at a time reach larger coefficients.

use alloc::vec;
use alloc::vec::Vec;

/// The places of some constants, in order. The first is 0, the place of the number 1.
pub(super) type SubBasis = Vec<usize>;

/// Every sub-basis of each size in turn, while there are at most `budget`, and the whole basis.
pub(super) fn smallest_first(count: usize, budget: usize) -> Vec<SubBasis> {
    let mut chosen = Vec::new();
    let mut level = vec![vec![0]];
    while !level.is_empty() && chosen.len() + level.len() <= budget {
        let larger: Vec<SubBasis> = level
            .iter()
            .flat_map(|own| extensions(own, count))
            .collect();
        chosen.append(&mut level);
        level = larger;
    }
    if !level.is_empty() {
        chosen.push((0..count).collect());
    }
    chosen
}

fn extensions(places: &[usize], count: usize) -> impl Iterator<Item = SubBasis> {
    (places[places.len() - 1] + 1..count).map(move |next| [places, &[next]].concat())
}
