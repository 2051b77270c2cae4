//! A small set of faces that has no order even alone.

use std::collections::BTreeSet;

use crate::overlay::{Edge, Face, Joint, Overlay};
use crate::solve::{Limits, Verdict, explore};

/// Drops from the faces of a proof each one without which there is still no order. If the limit
/// allows, no face of the result can be left out.
pub fn shrunk(
    overlay: &Overlay,
    proof: Vec<Face>,
    mut limits: Limits,
    progress: &mut dyn FnMut(u64),
) -> Vec<Face> {
    let mut faces: Vec<Face> = with_tortillas(overlay, &proof);
    let mut alone: Overlay = overlay.only(&faces);
    // The faces before this place are needed, and so are in every smaller conflict.
    let mut tried: usize = 0;
    limits.counting = 0;
    while tried < faces.len() && limits.finding > 0 {
        let others: Vec<Face> = (0..faces.len()).filter(|&own| own != tried).collect();
        let without: Overlay = alone.only(&others);
        let (verdict, steps) = explore(&without, limits, progress);
        let set_up: usize = without.stretches.len() * (1 + others.len());
        limits.finding = limits.finding.saturating_sub(steps + set_up as u64);
        let Verdict::Conflict(proof) = verdict else {
            tried += 1;
            continue;
        };
        let kept: Vec<Face> = with_tortillas(&without, &proof);
        tried = kept.partition_point(|&own| own < tried);
        faces = kept.iter().map(|&own| faces[others[own]]).collect();
        alone = without.only(&kept);
    }
    faces
}

/// Adds each face that has a flat hinge to one of these. A proof may rest on such a hinge, as what
/// stops a taco, without ordering the face beyond it.
fn with_tortillas(overlay: &Overlay, proof: &[Face]) -> Vec<Face> {
    let mut faces: BTreeSet<Face> = proof.iter().copied().collect();
    for edge in &overlay.edges {
        if let Edge::Hinge(both, Joint::Flat) = edge
            && both.iter().any(|face| proof.binary_search(face).is_ok())
        {
            faces.extend(both);
        }
    }
    faces.into_iter().collect()
}
