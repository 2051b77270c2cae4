//! The two tests of plane geometry in ℚ(√2), on the coordinates of each point in turn.

use std::cmp::Ordering;

use based_numbers::fields::Deg22_5 as K;
use based_numbers::sign;

#[inline]
pub fn orientation([ax, ay, bx, by, cx, cy]: [&K; 6]) -> Ordering {
    sign!((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))
}

#[inline]
pub fn in_circle([ax, ay, bx, by, cx, cy, dx, dy]: [&K; 8]) -> Ordering {
    sign! {
        let ax = ax - dx; let ay = ay - dy;
        let bx = bx - dx; let by = by - dy;
        let cx = cx - dx; let cy = cy - dy;
        (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
    }
}
