//! Decides exactly whether two polygons share area. They may be concave, and have holes.
//!
//! If they do, the leftmost point of what they share is a crossing of two edges, or a corner of
//! one of them. So it is enough to look for a crossing, and at what is next to each corner.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use crate::graph::VertexId;
use crate::number::{Exact, Number, turn};
use crate::vector::{Bounds, Point};

/// A point as the ranks of its x and y among all the points'. Ranks compare as the numbers do,
/// which settles most ties with no arithmetic.
type Spot = [u32; 2];

/// The distinct values along each axis, in rising order.
pub(super) struct Grid([Vec<Number>; 2]);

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

    /// In ranks.
    pub fn bounds(&self) -> Bounds {
        let point = |corner: &Corner| Point::new(corner.at[0].into(), corner.at[1].into());
        Bounds::around(&self.0.iter().map(point).collect::<Vec<_>>())
    }
}

impl Grid {
    /// The grid, and each point's place on it.
    pub fn through(points: &[Option<Exact>]) -> (Self, Vec<Spot>) {
        let mut spots = vec![[0; 2]; points.len()];
        let axes = [0, 1].map(|axis| {
            let value = |vertex: VertexId| {
                points[vertex]
                    .as_ref()
                    .map(|p| ([&p.x, &p.y][axis], vertex))
            };
            let mut sorted: Vec<_> = (0..points.len()).filter_map(value).collect();
            sorted.sort_unstable_by_key(|(value, _)| *value);
            let mut values: Vec<Number> = Vec::new();
            for (value, vertex) in sorted {
                if values.last() != Some(value) {
                    values.push(value.clone());
                }
                spots[vertex][axis] = values.len() as u32 - 1;
            }
            values
        });
        (Self(axes), spots)
    }

    pub fn share_area(&self, a: &Shape, b: &Shape) -> bool {
        let enters = |one: &Shape, other| one.0.iter().any(|corner| self.enters(corner, other));
        let crosses = |edge: &Corner| b.0.iter().any(|other| self.cross(edge, other));
        enters(a, b) || enters(b, a) || a.0.iter().any(crosses)
    }

    /// `Greater` if `c` is left of the way from `a` to `b`.
    fn side(&self, a: Spot, b: Spot, c: Spot) -> Ordering {
        // The two products of the determinant have signs that the ranks give.
        let product = |x: Spot, y: Spot| x[0].cmp(&a[0]) as i8 * y[1].cmp(&a[1]) as i8;
        match (product(b, c), product(c, b)) {
            (first, second) if first != second || first == 0 => first.cmp(&second),
            _ if b == c => Equal,
            _ => turn([a, b, c].map(|[x, y]| [&self.0[0][x as usize], &self.0[1][y as usize]])),
        }
    }

    /// Whether the edges that leave two corners cross, other than at an end of either.
    fn cross(&self, one: &Corner, other: &Corner) -> bool {
        let straddles = |line: &Corner, edge: &Corner| {
            let first = self.side(line.at, line.after, edge.at);
            first != Equal && first.reverse() == self.side(line.at, line.after, edge.after)
        };
        let reaches = |a: &Corner, b: &Corner| {
            (0..2).all(|i| a.at[i].max(a.after[i]) > b.at[i].min(b.after[i]))
        };
        reaches(one, other) && reaches(other, one) && straddles(one, other) && straddles(other, one)
    }

    /// Whether the shape covers some of the paper right at the corner.
    fn enters(&self, corner: &Corner, shape: &Shape) -> bool {
        let point = corner.at;
        let (mut inside, mut touches) = (false, false);
        for other in &shape.0 {
            let (start, end) = (other.at, other.after);
            let passes = |i: usize| (start[i] <= point[i]) != (end[i] <= point[i]);
            let is_between = start.min(end) < point && point < start.max(end);
            let contact = if start == point {
                *other
            } else if is_between || passes(0) && end != point {
                let side = self.side(start, end, point);
                // Counts the edges that a ray downwards meets.
                inside ^= passes(0) && side == end[0].cmp(&start[0]);
                if side != Equal || !is_between {
                    continue;
                }
                Corner {
                    before: start,
                    at: point,
                    after: end,
                }
            } else {
                continue;
            };
            if self.opens_within(corner, &contact) || self.opens_within(&contact, corner) {
                return true;
            }
            touches = true;
        }
        inside && !touches
    }

    /// Of two corners at one point, whether the paper of the first starts within that of the
    /// second, going anticlockwise.
    fn opens_within(&self, one: &Corner, other: &Corner) -> bool {
        let Corner { before, at, after } = *other;
        let quarter = |ray: Spot, full_turn: u8| match self.side(at, after, ray) {
            Equal if ray.cmp(&at) == after.cmp(&at) => full_turn,
            Greater => 1,
            Equal => 2,
            Less => 3,
        };
        let order = quarter(one.after, 0).cmp(&quarter(before, 4));
        order.then_with(|| self.side(at, before, one.after)).is_lt()
    }
}
