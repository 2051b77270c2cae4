//! The 120 unit icosians: quaternions over the golden ratio that form the binary icosahedral group.

use std::collections::{BTreeMap, BTreeSet};

use based_numbers::{Based, basis, number};

basis! {
    #[basis(fixed)]
    struct Golden = [1, phi = (1 + sqrt(5))/2];
}

type Quaternion = [Golden; 4];

fn product([a, b, c, d]: Quaternion, [w, x, y, z]: Quaternion) -> Quaternion {
    [
        a * w - b * x - c * y - d * z,
        a * x + b * w + c * z - d * y,
        a * y - b * z + c * w + d * x,
        a * z + b * y - c * x + d * w,
    ]
}

fn main() {
    let (half, phi) = (number!(Golden, 1 / 2), number!(Golden, phi));
    let generators = [[half; 4], [phi / 2, half / phi, half, Golden::ZERO]];

    // With floats, this would never end: no product would quite equal an earlier one.
    let mut group = BTreeSet::new();
    let mut pending = Vec::from(generators);
    while let Some(next) = pending.pop() {
        if group.insert(next) {
            pending.extend(generators.map(|generator| product(next, generator)));
        }
    }
    assert_eq!(group.len(), 120);
    for &left in &group {
        assert_eq!(Golden::dot(&left, &left), Golden::ONE);
        assert!(
            group
                .iter()
                .all(|&right| group.contains(&product(left, right)))
        );
    }

    // They are the vertices of the 600-cell, whose layers from pole to pole are well known.
    let mut layers = BTreeMap::new();
    for [real, ..] in group {
        *layers.entry(real).or_insert(0) += 1;
    }
    for (real, count) in &layers {
        println!("{count:2} with real part {real}");
    }
    assert!(layers.into_values().eq([1, 12, 20, 12, 30, 12, 20, 12, 1]));
}
