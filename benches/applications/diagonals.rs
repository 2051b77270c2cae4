//! Where the diagonals of a regular polygon cross, against e-antic. `cpp/diagonals.hpp` follows it.

use based_numbers::{Based, basis, number};
use num_traits::RefNum;
use rand::rngs::StdRng;

use crate::contest::{Contest, Side};
use crate::e_antic::{E_ANTIC, PowerBasis};

/// A pass finds at least this many crossings, spread evenly over all of them.
const CROSSINGS: usize = 500;

basis! {
    struct Gon30 = span(a = 2*cos(2*pi/30));
    struct Gon23 = span(a = 2*cos(2*pi/23));
    struct Gon37 = span(a = 2*cos(2*pi/37));
}

pub fn all() -> Vec<Contest> {
    vec![
        row::<Gon30>(30, number!(Gon30, a)).target(40.0),
        row::<Gon23>(23, number!(Gon23, a)).target(3.0),
        row::<Gon37>(37, number!(Gon37, a)).target(3.0),
    ]
}

fn row<T: Based>(sides: usize, twice_cosine: T) -> Contest
where
    for<'a> &'a T: RefNum<T>,
{
    let triples: Vec<[usize; 3]> = increasing_triples(sides);
    let stride: usize = triples.len() / CROSSINGS;
    let chosen: Vec<[usize; 3]> = triples.into_iter().step_by(stride).collect();
    let steps: usize = chosen.len();
    let start = move |_: &mut StdRng| {
        let corners: Vec<[T; 2]> = polygon::<T>(sides, &twice_cosine);
        let basis = PowerBasis::new::<T>(&twice_cosine);
        let theirs = basis.side::<T>("diagonals", stride, corners.as_flattened());
        let pass = |(corners, triples): &(Vec<[T; 2]>, Vec<[usize; 3]>)| {
            let cross =
                |&[i, j, k]: &[usize; 3]| crossing::<T>([0, j, i, k].map(|own| &corners[own]));
            let mut points: Vec<[T; 2]> = triples.iter().map(cross).collect();
            points.sort_unstable();
            points.dedup();
            points
        };
        let results = |points: Vec<[T; 2]>| basis.coefficients::<T>(points.as_flattened());
        [Side::rust((corners, chosen.clone()), pass, results), theirs]
    };
    let name = format!("diagonals of the {sides}-gon, degree {}", T::DEGREE);
    Contest::new(name, E_ANTIC, start).steps(steps)
}

/// Each 0 < i < j < k < `end`: the diagonal from corner 0 to j crosses the one from i to k.
fn increasing_triples(end: usize) -> Vec<[usize; 3]> {
    let pairs = (1..end).flat_map(|i| (i + 1..end).map(move |j| (i, j)));
    pairs
        .flat_map(|(i, j)| (j + 1..end).map(move |k| [i, j, k]))
        .collect()
}

/// Corner k is (2cos kθ, sin kθ / sin θ). Stretching the polygon so keeps sin θ out of the field.
fn polygon<T: Based>(sides: usize, twice_cosine: &T) -> Vec<[T; 2]> {
    let mut corners = vec![[T::from(2), T::ZERO], [twice_cosine.clone(), T::ONE]];
    while corners.len() < sides {
        let [before, last] = corners.last_chunk().expect("there are two");
        corners.push([0, 1].map(|axis| twice_cosine.clone() * &last[axis] - &before[axis]));
    }
    corners
}

/// Of the line through a and b with the line through c and d.
fn crossing<T: Based>([[ax, ay], [bx, by], [cx, cy], [dx, dy]]: [&[T; 2]; 4]) -> [T; 2]
where
    for<'a> &'a T: RefNum<T>,
{
    let [ux, uy, vx, vy]: &[T; 4] = &[bx - ax, by - ay, dx - cx, dy - cy];
    let t: T = ((cx - ax) * vy - (cy - ay) * vx) / (ux * vy - uy * vx);
    [&t * ux + ax, t * uy + ay]
}
