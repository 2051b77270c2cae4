//! Points where lines at multiples of 30° through earlier points meet, and the unit distances
//! among them, against e-antic. `cpp/construction.hpp` follows it.

use std::collections::HashSet;

use based_numbers::fields::Deg15 as K;
use rand::rngs::StdRng;

use crate::contest::{Contest, Side, whole};
use crate::e_antic::{E_ANTIC, PowerBasis};
use crate::turns::directions;

const STEPS: usize = 1000;
const DIRECTIONS: usize = 6;
const ROOT_3: K = K::from_ints([0, 1]);

type Point = [K; 2];

pub fn all() -> Vec<Contest> {
    let count: usize = construct(&given()).len();
    vec![
        Contest::new("construction at 30°, new points", E_ANTIC, new_points).steps(STEPS),
        Contest::new(
            "construction at 30°, unit distances",
            E_ANTIC,
            unit_distances,
        )
        .steps(count * (count - 1) / 2),
    ]
}

/// The directions of the lines, and then the first points.
fn given() -> Vec<Point> {
    let seeds = [[K::ZERO, K::ZERO], [K::ONE, K::ZERO], [K::ONE / 3, K::ONE]];
    [
        directions(&[ROOT_3 / 2, K::ONE / 2], DIRECTIONS),
        seeds.into(),
    ]
    .concat()
}

fn construct(given: &[Point]) -> Vec<Point> {
    let (directions, seeds) = given.split_at(DIRECTIONS);
    let mut points: Vec<Point> = seeds.to_vec();
    let mut known: HashSet<Point> = seeds.iter().cloned().collect();
    for step in 0..STEPS {
        let [[ax, ay], [bx, by]] = [step / 2, step / 5 + 1].map(|own| &points[own % points.len()]);
        // The second line is turned from the first by 30° to 150°, so the two always meet.
        let turned: usize = step + 1 + step % (DIRECTIONS - 1);
        let [[ux, uy], [vx, vy]] = [step, turned].map(|own| &directions[own % DIRECTIONS]);
        let t: K = ((bx - ax) * vy - (by - ay) * vx) / (ux * vy - uy * vx);
        let point: Point = [&t * ux + ax, t * uy + ay];
        if known.insert(point.clone()) {
            points.push(point);
        }
    }
    points
}

fn new_points(_: &mut StdRng) -> [Side; 2] {
    let basis = PowerBasis::new(&ROOT_3);
    let results = |points: Vec<Point>| basis.coefficients(points.as_flattened());
    [
        Side::rust(given(), |given| construct(given), results),
        basis.side("construction", STEPS, given().as_flattened()),
    ]
}

fn unit_distances(_: &mut StdRng) -> [Side; 2] {
    let points: Vec<Point> = construct(&given());
    let theirs =
        PowerBasis::new(&ROOT_3).side("unit-distances", points.len(), points.as_flattened());
    let pass = |points: &Vec<Point>| {
        let mut ends: Vec<usize> = Vec::new();
        for (i, [ax, ay]) in points.iter().enumerate() {
            for (j, [bx, by]) in points[..i].iter().enumerate() {
                let (x, y) = (ax - bx, ay - by);
                if &x * &x + &y * &y == K::ONE {
                    ends.extend([i, j]);
                }
            }
        }
        ends
    };
    let results = |ends: Vec<usize>| {
        assert!(!ends.is_empty(), "there is no unit distance to agree on");
        ends.into_iter().map(|end| whole(end as i64)).collect()
    };
    [Side::rust(points, pass, results), theirs]
}
