//! Decides exactly whether two polygons share area. They may be concave, and have holes.
//!
//! If they do, the leftmost point of what they share is a crossing of two edges, or a corner of
//! one of them. So it is enough to look for a crossing, and at what is next to each corner.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::HashMap;

use crate::graph::VertexId;
use crate::number::{Exact, Number};
use crate::vector::{Bounds, Point};

/// A point as the ranks of its x and y among all the points', and the first vertex that is there.
/// Ranks compare as the numbers do, which settles most ties with no arithmetic.
pub(super) type Spot = [u32; 3];

/// The orientation of three vertices.
pub(super) type Turn<'a> = &'a dyn Fn(VertexId, VertexId, VertexId) -> Ordering;

/// The paper is to the left of the way from `before` through `at` to `after`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Corner {
    before: Spot,
    at: Spot,
    after: Spot,
}

/// A polygon as its sorted corners, so that equal polygons are equal.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Shape(Vec<Corner>);

impl Shape {
    pub fn new(rings: &[Vec<VertexId>], spots: &[Spot], flipped: bool) -> Self {
        let mut corners = Vec::new();
        for ring in rings {
            let steps = if flipped { [2, 1, 0] } else { [0, 1, 2] };
            corners.extend((0..ring.len()).map(|first| {
                let [before, at, after] =
                    steps.map(|step| spots[ring[(first + step) % ring.len()]]);
                Corner { before, at, after }
            }));
        }
        corners.sort_unstable();
        Self(corners)
    }

    /// In ranks, which are whole numbers. So shrinking each box parts just those that only touch.
    pub fn bounds(&self) -> Bounds {
        let point = |corner: &Corner| Point::new(corner.at[0].into(), corner.at[1].into());
        let mut bounds = Bounds::around(&self.0.iter().map(point).collect::<Vec<_>>());
        bounds.max = bounds.max.minus(&Point::new(0.5, 0.5));
        bounds
    }
}

pub(super) fn spots(points: &[Exact]) -> Vec<Spot> {
    let mut spots: Vec<Spot> = vec![[0; 3]; points.len()];
    let mut order: Vec<VertexId> = (0..points.len()).collect();
    for axis in 0..2 {
        let value = |vertex: VertexId| -> &Number { [&points[vertex].x, &points[vertex].y][axis] };
        order.sort_unstable_by_key(|vertex| value(*vertex));
        for (rank, level) in (0..).zip(order.chunk_by(|a, b| value(*a) == value(*b))) {
            level.iter().for_each(|vertex| spots[*vertex][axis] = rank);
        }
    }
    let mut firsts: HashMap<Spot, u32> = HashMap::new();
    for (vertex, spot) in (0..).zip(&mut spots) {
        spot[2] = *firsts.entry(*spot).or_insert(vertex);
    }
    spots
}

pub(super) fn share_area(a: &Shape, b: &Shape, turn: Turn<'_>) -> bool {
    let enters = |one: &Shape, other| one.0.iter().any(|corner| enters(corner, other, turn));
    let crosses = |edge: &Corner| b.0.iter().any(|other| cross(edge, other, turn));
    enters(a, b) || enters(b, a) || a.0.iter().any(crosses)
}

/// `Greater` if `c` is left of the way from `a` to `b`.
fn side(a: Spot, b: Spot, c: Spot, turn: Turn<'_>) -> Ordering {
    // The two products of the determinant have signs that the ranks give.
    let product = |x: Spot, y: Spot| x[0].cmp(&a[0]) as i8 * y[1].cmp(&a[1]) as i8;
    match (product(b, c), product(c, b)) {
        (first, second) if first != second || first == 0 => first.cmp(&second),
        _ if b == c => Equal,
        _ => turn(a[2] as usize, b[2] as usize, c[2] as usize),
    }
}

/// Whether the edges that leave two corners cross, other than at an end of either.
fn cross(one: &Corner, other: &Corner, turn: Turn<'_>) -> bool {
    let straddles = |line: &Corner, edge: &Corner| {
        let first = side(line.at, line.after, edge.at, turn);
        first != Equal && first.reverse() == side(line.at, line.after, edge.after, turn)
    };
    let reaches =
        |a: &Corner, b: &Corner| (0..2).all(|i| a.at[i].max(a.after[i]) > b.at[i].min(b.after[i]));
    reaches(one, other) && reaches(other, one) && straddles(one, other) && straddles(other, one)
}

/// Whether the shape covers some of the paper right at the corner.
fn enters(corner: &Corner, shape: &Shape, turn: Turn<'_>) -> bool {
    let at: Spot = corner.at;
    let (mut inside, mut touches) = (false, false);
    for mut other in shape.0.iter().copied() {
        if other.at.min(other.after) < at && at < other.at.max(other.after) {
            // Counts the edges that pass below, as seen along a ray that leans ever so slightly.
            match side(other.at, other.after, at, turn) {
                Equal => (other.before, other.at) = (other.at, at),
                side => inside ^= side == other.after.cmp(&other.at),
            }
        }
        if other.at == at {
            if opens_within(corner, &other, turn) || opens_within(&other, corner, turn) {
                return true;
            }
            touches = true;
        }
    }
    inside && !touches
}

/// Of two corners at one point, whether the paper of the first starts within that of the second,
/// going anticlockwise.
fn opens_within(one: &Corner, other: &Corner, turn: Turn<'_>) -> bool {
    let Corner { before, at, after } = *other;
    let quarter = |ray: Spot, full_turn: u8| match side(at, after, ray, turn) {
        Equal if ray.cmp(&at) == after.cmp(&at) => full_turn,
        Greater => 1,
        Equal => 2,
        Less => 3,
    };
    let order = quarter(one.after, 0).cmp(&quarter(before, 4));
    order
        .then_with(|| side(at, before, one.after, turn))
        .is_lt()
}
