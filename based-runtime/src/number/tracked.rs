//! Calculation in `f64`, with a proved bound on its error.
//!
//! Each step has a value v, a magnitude m and a relative error e, and stands for an exact number
//! x. Either m is infinite or NaN, or
//!
//! > |v| ≤ m and |v − x| ≤ e·m, where e ≥ u = 2⁻⁵³.
//!
//! e depends only on the shape of the expression, so in straight-line code the compiler works it out.
//!
//! Three facts about IEEE rounding to nearest are used. It is monotonic. It moves a sum, or anything
//! else that it rounds to a normal r, by at most u·|r|. It moves any other result by at most 2⁻¹⁰⁷⁵,
//! which is below u·T for the floor T that is added to the magnitudes of products and reciprocals.
//!
//! - *Operand.* m is the same sum as v with every term positive, so |v| ≤ m by monotonicity, and a
//!   NaN in v is in m too. [`Estimate`] proves its e. A literal is rounded once.
//! - *Sum.* m is mₐ + m_b, rounded, so |v| ≤ m by monotonicity, and mₐ + m_b ≤ (1 + u)·m. The
//!   operands bring an error of max(eₐ, e_b) times that, and rounding v adds u·m.
//! - *Product.* m is mₐ·m_b + T, rounded twice, so |v| ≤ m and mₐ·m_b ≤ (1 + u)·m, underflow or
//!   not. The operands bring (eₐ + e_b + eₐ·e_b) times that, and rounding v adds u·m.
//! - *Reciprocal.* It gives up unless |vₐ| > 2eₐ·mₐ. Then |xₐ| > |vₐ|/2, so it is no division by
//!   zero, and 1/vₐ is within 2eₐ·mₐ/vₐ² of 1/xₐ. m is (mₐ/|vₐ|)·|v| + T, rounded at each step, and
//!   the first factor is at least 1, so |v| ≤ m. If v is normal, mₐ/vₐ² ≤ (1 + u)³·m. If not, |vₐ| is
//!   over 2¹⁰²² and mₐ/|vₐ| is under 2⁵², so mₐ/vₐ² < T ≤ m. Rounding v adds u·m.
//! - *Square root.* It gives up unless vₐ > 2eₐ·mₐ and vₐ ≥ T, so nothing underflows. The root of xₐ
//!   is within eₐ·mₐ/√vₐ of that of vₐ. m is (mₐ/vₐ)·v, rounded at each step, so v ≤ m and
//!   mₐ/√vₐ ≤ (1 + u)³·m. Rounding v adds u·m.
//! - *Overflow.* If v overflows, so does m. Every later magnitude that depends on it is then
//!   infinite or NaN, and no test |v| > e·m passes with those.
//! - *Tests.* A float that is above a rounded product is above the exact one, by monotonicity. So
//!   |v| > e·m holds when the test says so, and then x has the sign of v.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use based_algebra::integer::power_of_two;

use super::estimate::Estimate;
use super::{Kernels, View};

/// u.
const UNIT: f64 = f64::EPSILON / 2.0;
/// T.
const FLOOR: f64 = power_of_two(-960);
/// More than the factor (1 + u)³ of any step, and the roundings in working out its e.
const SLACK: f64 = 1.0 + power_of_two(-40);

/// A step: v, m and e.
#[derive(Clone, Copy, PartialEq)]
pub struct Tracked {
    value: f64,
    magnitude: f64,
    error: f64,
}

impl Tracked {
    /// What decides nothing.
    const UNKNOWN: Self = Self {
        value: f64::NAN,
        magnitude: f64::NAN,
        error: UNIT,
    };

    #[inline(always)]
    pub(super) fn of<K: Kernels<N>, const N: usize>(number: View<N>) -> Self {
        // Each arm divides for itself, so that the second one's division by 1 disappears.
        let (value, magnitude) = match number {
            View::Inline(words) => Estimate::of_words::<K>(words).quotients(),
            View::Spilled(spill) => Estimate::of_spill::<K>(spill).quotients(),
        };
        Self {
            value,
            magnitude,
            error: Estimate::<N>::RELATIVE_ERROR,
        }
    }

    #[inline(always)]
    pub(crate) fn integer(value: i64) -> Self {
        Self::step(value as f64, (value as f64).abs(), 0.0)
    }

    /// The sign, or `None` when rounding could have changed it.
    #[inline(always)]
    pub(crate) fn sign(self) -> Option<Ordering> {
        let sign = select_unpredictable(self.value < 0.0, Ordering::Less, Ordering::Greater);
        (self.value.abs() > self.error * self.magnitude).then_some(sign)
    }

    /// The sum, or with `MINUS` the difference.
    #[inline(always)]
    pub(crate) fn combine<const MINUS: bool>(self, other: Self) -> Self {
        let value = if MINUS {
            self.value - other.value
        } else {
            self.value + other.value
        };
        Self::step(
            value,
            self.magnitude + other.magnitude,
            self.error.max(other.error),
        )
    }

    #[inline(always)]
    pub(crate) fn times(self, other: Self) -> Self {
        let brought = self.error + other.error + self.error * other.error;
        Self::step(
            self.value * other.value,
            self.magnitude * other.magnitude + FLOOR,
            brought,
        )
    }

    #[inline(always)]
    pub(crate) fn checked_recip(self) -> Option<Self> {
        let (size, value) = (self.value.abs(), 1.0 / self.value);
        let magnitude = self.magnitude / size * value.abs() + FLOOR;
        (size > 2.0 * self.error * self.magnitude)
            .then(|| Self::step(value, magnitude, 2.0 * self.error))
    }

    #[inline]
    pub(crate) fn sqrt(self) -> Self {
        if self.value > 2.0 * self.error * self.magnitude && self.value >= FLOOR {
            let value: f64 = libm::sqrt(self.value);
            return Self::step(value, self.magnitude / self.value * value, self.error);
        }
        Self::UNKNOWN
    }

    /// A step whose operands bring the relative error `brought`, and whose value was rounded once.
    #[inline(always)]
    fn step(value: f64, magnitude: f64, brought: f64) -> Self {
        Self {
            value,
            magnitude,
            error: (brought + UNIT) * SLACK,
        }
    }
}
