//! Fixed types as the coordinates of `geo`, which needs `Copy`.

use core::cmp::Ordering;

use geo::kernels::{Kernel, Orientation};
use geo::{Coord, CoordNum};

use crate::based::Based;
use crate::number::formula::Action::{Difference, Product, Push};
use crate::number::formula::Source::{Operand, Top};
use crate::number::formula::{Arithmetic, Formula, Step};

/// Decides an orientation as `sign!` does: exactly, and with no overflow.
#[derive(Clone, Copy, Debug, Default)]
pub struct ExactKernel;

impl<T: Based + CoordNum> Kernel<T> for ExactKernel {
    #[inline]
    fn orient2d(p: Coord<T>, q: Coord<T>, r: Coord<T>) -> Orientation {
        let operands = [&q.x, &p.x, &r.y, &p.y, &q.y, &p.y, &r.x, &p.x];
        match T::__sign::<TwiceArea, 8>(&operands) {
            Ordering::Greater => Orientation::CounterClockwise,
            Ordering::Equal => Orientation::Collinear,
            Ordering::Less => Orientation::Clockwise,
        }
    }
}

/// (q − p) × (r − p), written out because this crate does not depend on the macros.
struct TwiceArea;

impl Formula<8, 1> for TwiceArea {
    const STEPS: &'static [Step] = &{
        let [push, less] = [Step(Push, Operand), Step(Difference, Operand)];
        let [times, minus] = [Step(Product, Top), Step(Difference, Top)];
        [
            push, less, push, less, times, push, less, push, less, times, minus,
        ]
    };
    const DEGREE: Option<usize> = Some(2);

    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[qx, px, ry, py, qy, _, rx, _]: &[&K; 8]) -> Option<[A; 1]> {
        let (px, py) = (A::lift(px)?, A::lift(py)?);
        let offset = |to: &K, from: &A| A::lift(to)?.combine::<true>(from);
        let rising = offset(qx, &px)?.multiply(&offset(ry, &py)?)?;
        let falling = offset(qy, &py)?.multiply(&offset(rx, &px)?)?;
        Some([rising.combine::<true>(&falling)?])
    }
}

/// Implements `GeoNum` for a fixed type.
#[doc(hidden)]
#[macro_export]
macro_rules! geo_impls {
    (growing $name:ident) => {};
    (fixed $name:ident) => {
        impl geo::GeoNum for $name {
            type Ker = $crate::libraries::geo::ExactKernel;

            #[inline]
            fn total_cmp(&self, other: &Self) -> Ordering {
                Ord::cmp(self, other)
            }
        }
    };
}
