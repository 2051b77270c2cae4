//! Predicates and constructions in ℚ(√2), against CGAL. `cpp/geometry.hpp` follows them.

use std::cmp::Ordering;

use based_numbers::fields::Deg22_5 as K;
use based_numbers::{Rat, fused};
use rand::rngs::StdRng;

use crate::contest::operands::numbers;
use crate::contest::predicates::{in_circle, orientation};
use crate::contest::{Contest, Rival, Side, coefficients, whole};

const CGAL: Rival = Rival::Cpp("CGAL");
/// A repeated map is timed against exact numbers, since lazy ones would only put the work off.
const EAGER_CGAL: Rival = Rival::Cpp("CGAL, not lazy");
const STEPS: usize = 1024;
const LINES: usize = 40;
/// Of a numerator and a denominator.
const COORDINATE_BITS: [(u64, u64); 3] = [(10, 6), (40, 20), (100, 100)];

pub fn all() -> Vec<Contest> {
    let mut all = Vec::new();
    all.extend(predicates("orientation", orientation));
    all.extend(predicates("in-circle", in_circle));
    let name = "orientation of collinear points";
    all.push(
        Contest::new(name, CGAL, collinear)
            .steps(STEPS)
            .target(50.0),
    );
    for (bits, target) in [(3, 5.0), (12, 4.0), (24, 1.0)] {
        let name = format!("{LINES}-line arrangement, {bits} bits");
        all.push(Contest::new(name, CGAL, move |rng| arrangement(rng, bits)).target(target));
    }
    all.extend(repeated_maps("rotation by 45°", rotation));
    all.extend(repeated_maps("fold", fold));
    all
}

fn predicates<const COORDINATES: usize>(
    task: &'static str,
    predicate: impl Fn(&[K; COORDINATES]) -> Ordering + Copy + 'static,
) -> [Contest; 3] {
    COORDINATE_BITS.map(|(bits, denominator_bits)| {
        let start = move |rng: &mut StdRng| {
            let count = 2 * (STEPS - 1) + COORDINATES;
            along(numbers(rng, count, bits, denominator_bits), task, predicate)
        };
        let name = format!("{task}, {bits} bits");
        Contest::new(name, CGAL, start).steps(STEPS).target(1.25)
    })
}

fn collinear(rng: &mut StdRng) -> [Side; 2] {
    let line: Vec<K> = numbers(rng, 2, 10, 6);
    let point = |x: K| [x.clone(), x * &line[0] + &line[1]];
    let points = numbers(rng, STEPS + 2, 10, 6).into_iter().flat_map(point);
    along(points.collect(), "orientation", orientation)
}

/// The predicate on each run of consecutive points.
fn along<const COORDINATES: usize>(
    coordinates: Vec<K>,
    task: &str,
    predicate: impl Fn(&[K; COORDINATES]) -> Ordering + 'static,
) -> [Side; 2] {
    let theirs = Side::cpp(task, STEPS, &coefficients(&coordinates));
    let pass = move |coordinates: &Vec<K>| -> Vec<Ordering> {
        let run = |step: usize| {
            coordinates[2 * step..]
                .first_chunk()
                .expect("enough points")
        };
        (0..STEPS).map(|step| predicate(run(step))).collect()
    };
    let results = |signs: Vec<Ordering>| -> Vec<Rat> {
        signs.iter().map(|&sign| whole(sign as i64)).collect()
    };
    [Side::rust(coordinates, pass, results), theirs]
}

/// The distinct crossings of the lines ax + by = c, in order.
fn arrangement(rng: &mut StdRng, bits: u64) -> [Side; 2] {
    let operands: Vec<K> = numbers(rng, 3 * LINES, bits, 2);
    let theirs = Side::cpp("arrangement", LINES, &coefficients(&operands));
    let pass = |operands: &Vec<K>| {
        let (lines, _) = operands.as_chunks();
        let mut points: Vec<[K; 2]> = Vec::new();
        for (index, [a, b, c]) in lines.iter().enumerate() {
            for [d, e, f] in &lines[..index] {
                let det = fused!(a * e - d * b);
                if det != K::ZERO {
                    points.push([fused!((c * e - f * b) / det), fused!((a * f - d * c) / det)]);
                }
            }
        }
        points.sort_unstable();
        points.dedup();
        points
    };
    let ours = Side::rust(operands, pass, |points| coefficients(points.concat()));
    [ours, theirs]
}

fn rotation(_: &mut StdRng) -> [K; 4] {
    let cosine = K::from_fraction([0, 1], 2);
    [cosine.clone(), -&cosine, cosine.clone(), cosine]
}

/// The reflection in a line through the origin.
fn fold(rng: &mut StdRng) -> [K; 4] {
    let slope: K = numbers(rng, 1, 3, 2).remove(0);
    let cosine = fused!((1 - slope * slope) / (1 + slope * slope));
    let sine = fused!(2 * slope / (1 + slope * slope));
    [cosine.clone(), sine.clone(), sine, -cosine]
}

/// A point under a map of finite order, again and again. It stays short only if factors cancel.
fn repeated_maps(name: &str, matrix: fn(&mut StdRng) -> [K; 4]) -> [Contest; 3] {
    COORDINATE_BITS.map(|(bits, denominator_bits)| {
        let start = move |rng: &mut StdRng| {
            let operands = [
                matrix(rng).to_vec(),
                numbers(rng, 2, bits, denominator_bits),
            ]
            .concat();
            // One step short of a whole number of turns, so that the point must have moved.
            let theirs = Side::cpp("repeated-map", STEPS - 1, &coefficients(&operands));
            let pass = |operands: &Vec<K>| {
                let [a, b, c, d, x, y] = operands.first_chunk().expect("a map and a point");
                let step = |[x, y]: [K; 2], _| [a * &x + b * &y, c * &x + d * &y];
                (1..STEPS).fold([x.clone(), y.clone()], step)
            };
            [Side::rust(operands, pass, coefficients), theirs]
        };
        Contest::new(format!("repeated {name}, {bits} bits"), EAGER_CGAL, start).steps(STEPS - 1)
    })
}
