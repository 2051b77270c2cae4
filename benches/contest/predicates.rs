//! The two tests of plane geometry in ℚ(√2), on the coordinates of each point in turn.

use std::borrow::Borrow;
use std::cmp::Ordering;

use based_numbers::fields::Deg22_5 as K;
use based_numbers::sign;

pub fn orientation(coordinates: &[impl Borrow<K>; 6]) -> Ordering {
    let [ax, ay, bx, by, cx, cy]: [&K; 6] = coordinates.each_ref().map(Borrow::borrow);
    sign!((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))
}

pub fn in_circle(coordinates: &[impl Borrow<K>; 8]) -> Ordering {
    let [ax, ay, bx, by, cx, cy, dx, dy]: [&K; 8] = coordinates.each_ref().map(Borrow::borrow);
    sign! {
        let ax = ax - dx; let ay = ay - dy;
        let bx = bx - dx; let by = by - dy;
        let cx = cx - dx; let cy = cy - dy;
        (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
    }
}
