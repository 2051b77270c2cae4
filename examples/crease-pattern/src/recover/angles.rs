//! Exact directions, and the angles for which a field is named.

use std::f64::consts::PI;

use based_numbers::Based;

use super::linear::is_short;
use crate::field::Field;
use crate::vector::Vector;

/// The same direction with ±1 as its longer component, unless it is zero or too long to write.
pub(super) fn as_slope<T: Based>(direction: &Vector<T>) -> Option<Vector<T>> {
    let longer: T = direction.x.abs().max(direction.y.abs());
    Some(direction.scaled(&longer.checked_recip()?))
        .filter(|slope| is_short(&slope.x) && is_short(&slope.y))
}

/// The exact direction of each multiple of the field's angle, within a half turn.
pub(super) struct StandardAngles<T> {
    directions: Vec<Vector<T>>,
}

impl<T: Based> StandardAngles<T> {
    pub fn new(field: Field) -> Self {
        let count: u32 = field.half_turn_divisions();
        let tangent: T = T::recognize((PI / f64::from(count)).tan(), 1e-15)
            .expect("the field holds the tangent of its own angle");
        let step: Vector<T> = Vector::new(T::ONE, tangent);
        let next = |last: &Vector<T>| as_slope(&last.turned_by(&step));
        let directions = std::iter::successors(Some(Vector::new(T::ONE, T::ZERO)), next);
        Self {
            directions: directions.take(count as usize).collect(),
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

    pub fn direction(&self, steps: i32) -> Vector<T> {
        self.directions[steps.rem_euclid(self.count()) as usize].clone()
    }
}
