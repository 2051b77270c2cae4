//! Judges an order by the rules as they are stated. It uses nothing of the search.

use std::cmp::Ordering;

use fixedbitset::FixedBitSet;

use crate::overlay::{Edge, Face, Joint, Order, Overlay, Stretch};

/// The rule that an order breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Violation {
    /// It does not order each pair of faces that share area in one way, and no other pair.
    Pairs,
    /// A mountain or a valley is folded the wrong way.
    Assignment,
    /// Faces with common area form a cycle.
    Cycle,
    /// Two tacos interleave.
    TacoTaco,
    /// A tortilla passes through a taco's crease.
    TacoTortilla,
    /// Two tortillas change places.
    TortillaTortilla,
}

/// Accepts an order of the overlay's faces only if paper can lie in it.
///
/// # Errors
/// Names one rule that the order breaks.
pub fn check(overlay: &Overlay, order: &Order) -> Result<(), Violation> {
    // What holds for a pile holds for any part of it.
    let mut is_largest: Vec<bool> = vec![true; overlay.piles.len()];
    for &Stretch { sides: [a, b], .. } in &overlay.stretches {
        for (part, whole) in [(a, b), (b, a)] {
            is_largest[part] &= a == b || !overlay.piles[part].is_subset(&overlay.piles[whole]);
        }
    }
    let piles = || {
        overlay
            .piles
            .iter()
            .zip(&is_largest)
            .filter_map(|(pile, is_largest)| is_largest.then_some(pile))
    };
    let mut unordered: Vec<FixedBitSet> =
        vec![FixedBitSet::with_capacity(overlay.faces); overlay.faces];
    for pile in piles() {
        pile.ones()
            .for_each(|face| unordered[face].union_with(pile));
    }
    for [low, high] in order
        .pairs()
        .chain((0..overlay.faces).map(|face| [face; 2]))
    {
        require(unordered[low].contains(high), Violation::Pairs)?;
        unordered[low].remove(high);
        unordered[high].remove(low);
    }
    require(
        unordered.iter().all(FixedBitSet::is_clear),
        Violation::Pairs,
    )?;

    for edge in &overlay.edges {
        if let &Edge::Hinge([low, high], Joint::FirstBelow) = edge {
            require(order.is_below(low, high), Violation::Assignment)?;
        }
    }
    // With no cycle, each face of a pile has a different number of the others below it.
    for pile in piles() {
        let mut heights = FixedBitSet::with_capacity(overlay.faces);
        let is_new = |face: Face| !heights.put(order.below[face].intersection_count(pile));
        require(pile.ones().all(is_new), Violation::Cycle)?;
    }
    overlay
        .stretches
        .iter()
        .try_for_each(|stretch| check_stretch(overlay, order, stretch))
}

fn check_stretch(overlay: &Overlay, order: &Order, stretch: &Stretch) -> Result<(), Violation> {
    let piles: [&FixedBitSet; 2] = stretch.sides.map(|pile| &overlay.piles[pile]);
    let upwards = |a: Face, b: Face| match a == b {
        true => Ordering::Equal,
        false => order.is_below(b, a).cmp(&order.is_below(a, b)),
    };
    let mut unbroken: FixedBitSet = piles[0].clone();
    unbroken.intersect_with(piles[1]);
    let (mut hinged, mut tacos): (Vec<[Face; 2]>, [Vec<[Face; 2]>; 2]) = Default::default();
    for &edge in &stretch.edges {
        match overlay.edges[edge] {
            Edge::Open(face) => unbroken.remove(face),
            Edge::Hinge([a, b], Joint::Flat) => {
                hinged.push(if piles[0].contains(a) { [a, b] } else { [b, a] })
            }
            Edge::Hinge([a, b], _) => {
                tacos[usize::from(piles[1].contains(a))].extend([[a, b], [b, a]])
            }
        }
    }
    let is_parted_by = |tortillas: &FixedBitSet, [a, b]: [Face; 2]| {
        let [first, second] = [a, b].map(|face| order.below[face].as_slice());
        (first.iter().zip(second).zip(tortillas.as_slice())).any(|((a, b), all)| (a ^ b) & all != 0)
    };

    hinged.sort_by(|a, b| upwards(a[0], b[0]));
    let keep_places: bool = hinged.is_sorted_by(|a, b| order.is_below(a[1], b[1]))
        && !hinged.iter().any(|&faces| is_parted_by(&unbroken, faces));
    require(keep_places, Violation::TortillaTortilla)?;

    for (side, mut tacos) in tacos.into_iter().enumerate() {
        let mut tortillas: FixedBitSet = unbroken.clone();
        tortillas.extend(hinged.iter().map(|faces| faces[side]));
        // From the bottom up, the tacos must open and close as brackets do.
        tacos.sort_by(|a, b| upwards(a[0], b[0]));
        let mut unclosed: Vec<Face> = Vec::new();
        for [face, partner] in tacos {
            if order.is_below(face, partner) {
                require(
                    !is_parted_by(&tortillas, [face, partner]),
                    Violation::TacoTortilla,
                )?;
                unclosed.push(partner);
            } else {
                require(unclosed.pop() == Some(face), Violation::TacoTaco)?;
            }
        }
    }
    Ok(())
}

fn require(holds: bool, violation: Violation) -> Result<(), Violation> {
    holds.then_some(()).ok_or(violation)
}
