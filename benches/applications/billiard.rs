//! A ball that bounces inside a regular polygon. `cpp/billiard.hpp` follows it.

use based_numbers::{Based, basis, number, sign};
use num_traits::RefNum;

use crate::turns::directions;

// Each field is declared in the obvious way, with no search for a good basis.
basis! {
    pub struct Octagonal = span(cos(2*pi/8), sin(2*pi/8));
    pub struct Heptagonal = span(cos(2*pi/7), sin(2*pi/7));
}

pub fn octagon() -> Table<Octagonal> {
    Table::regular(
        8,
        &[
            number!(Octagonal, cos(2 * pi / 8)),
            number!(Octagonal, sin(2 * pi / 8)),
        ],
    )
}

pub fn heptagon() -> Table<Heptagonal> {
    Table::regular(
        7,
        &[
            number!(Heptagonal, cos(2 * pi / 7)),
            number!(Heptagonal, sin(2 * pi / 7)),
        ],
    )
}

#[derive(Clone)]
pub struct Ball<T> {
    pub position: [T; 2],
    pub velocity: [T; 2],
}

#[derive(Clone)]
pub struct Table<T> {
    /// Anticlockwise, with the first again at the end.
    pub corners: Vec<[T; 2]>,
    pub start: Ball<T>,
}

impl<T: Based> Table<T> {
    /// `angle` is the cosine and sine of the angle that a side subtends at the centre.
    pub fn regular(sides: usize, angle: &[T; 2]) -> Self {
        let start = Ball {
            position: [T::ONE / 7, T::ONE / 11],
            velocity: [T::from(3), T::ONE],
        };
        Self {
            corners: directions(angle, sides + 1),
            start,
        }
    }

    pub fn sides(&self) -> usize {
        self.corners.len() - 1
    }

    pub fn play(
        &self,
        bounces: usize,
        bounce: impl Fn(&Ball<T>, &[T; 2], &[T; 2]) -> Ball<T>,
    ) -> Ball<T> {
        (0..bounces).fold(self.start.clone(), |ball, _| {
            let wall: usize = self.wall_ahead(&ball);
            bounce(&ball, &self.corners[wall], &self.corners[wall + 1])
        })
    }

    /// The wall that starts on the right of the ball's path, and does not end there.
    fn wall_ahead(&self, ball: &Ball<T>) -> usize {
        let ([x, y], [vx, vy]) = (&ball.position, &ball.velocity);
        let is_right = |[cx, cy]: &[T; 2]| sign!(vx * (cy - y) - vy * (cx - x)).is_lt();
        let mut was_right: bool = is_right(&self.corners[0]);
        let ends_wall = |corner: &[T; 2]| {
            let starts_right: bool = was_right;
            was_right = is_right(corner);
            starts_right && !was_right
        };
        self.corners[1..]
            .iter()
            .position(ends_wall)
            .expect("the ball is inside")
    }
}

/// Moves the ball to the wall from a to b, and reflects it there.
pub fn bounce<T: Based>(ball: &Ball<T>, [ax, ay]: &[T; 2], [bx, by]: &[T; 2]) -> Ball<T>
where
    for<'a> &'a T: RefNum<T>,
{
    let ([x, y], [vx, vy]) = (&ball.position, &ball.velocity);
    let (wx, wy): (&T, &T) = (&(bx - ax), &(by - ay));
    let time: T = ((ax - x) * wy - (ay - y) * wx) / (vx * wy - vy * wx);
    let along: T = (vx * wx + vy * wy) * 2 / (wx * wx + wy * wy);
    Ball {
        position: [&time * vx + x, time * vy + y],
        velocity: [&along * wx - vx, along * wy - vy],
    }
}
