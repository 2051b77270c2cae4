//! Exact directions, and the angles for which a field is named.

use std::f64::consts::PI;

use super::linear::is_short;
use crate::field::Arithmetic;
use crate::number::{Exact, Number};

/// The same direction with ±1 as its longer component, unless it is zero or too long to write.
pub(super) fn as_slope(direction: &Exact) -> Option<Exact> {
    let longer: Number = direction.x.abs().max(direction.y.abs());
    Some(direction.scaled(&longer.checked_recip()?))
        .filter(|slope| is_short(&slope.x) && is_short(&slope.y))
}

/// The exact direction of each multiple of the field's angle, within a half turn.
pub(super) struct StandardAngles {
    directions: Vec<Exact>,
}

impl StandardAngles {
    pub fn new(arithmetic: Arithmetic) -> Self {
        let step = arithmetic.step().expect("a field holds its own angle");
        let next = |last: &Exact| as_slope(&last.turned_by(&step));
        let directions = std::iter::successors(Some(arithmetic.vector([1, 0])), next);
        Self {
            directions: directions
                .take(arithmetic.half_turn_divisions as usize)
                .collect(),
        }
    }

    /// The steps in a half turn.
    pub fn count(&self) -> i32 {
        self.directions.len() as i32
    }

    /// One step, in radians.
    pub fn step(&self) -> f64 {
        PI / f64::from(self.count())
    }

    pub fn direction(&self, steps: i32) -> Exact {
        self.directions[steps.rem_euclid(self.count()) as usize].clone()
    }
}
