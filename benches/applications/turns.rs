//! Rotations about the origin.

use std::iter;

use based_numbers::Based;

pub fn turned<T: Based>([x, y]: &[T; 2], [cosine, sine]: &[T; 2]) -> [T; 2] {
    [
        x.clone() * cosine - y.clone() * sine,
        x.clone() * sine + y.clone() * cosine,
    ]
}

/// The unit vectors at the first `count` multiples of an angle, each found from the one before.
pub fn directions<T: Based>(angle: &[T; 2], count: usize) -> Vec<[T; 2]> {
    let next = |last: &[T; 2]| Some(turned(last, angle));
    iter::successors(Some([T::ONE, T::ZERO]), next)
        .take(count)
        .collect()
}
