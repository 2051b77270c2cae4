//! Rounding a real number that is known by ever tighter bounds.

use dashu_int::IBig;

/// Two fractions with a number between them. They need not be reduced, or in order.
pub struct Bounds {
    /// The numerators.
    pub ends: [IBig; 2],
    /// Positive.
    pub denominator: IBig,
}

impl Bounds {
    /// The bounds of a rational.
    pub fn exact(numerator: &IBig, denominator: &IBig) -> Self {
        Self::around(numerator, &IBig::ZERO, denominator.clone())
    }

    /// (`centre` ± `radius`)/`denominator`.
    pub fn around(centre: &IBig, radius: &IBig, denominator: IBig) -> Self {
        Self {
            ends: [centre - radius, centre + radius],
            denominator,
        }
    }

    /// What a step function of a fraction gives for the number, if both ends agree on it. The
    /// function must never return to a value that it has left.
    pub fn round<Rounded: Eq>(&self, round: impl Fn(&IBig, &IBig) -> Rounded) -> Option<Rounded> {
        let [first, second] = &self.ends;
        let rounded = round(first, &self.denominator);
        (first == second || rounded == round(second, &self.denominator)).then_some(rounded)
    }

    /// Doubles the `bits` of `bounds` until they [round](Self::round). That ends if the steps lie
    /// at rationals and a rational's bounds are exact.
    pub fn settle<Rounded: Eq>(
        mut bits: usize,
        bounds: impl Fn(usize) -> Self,
        round: impl Fn(&IBig, &IBig) -> Rounded,
    ) -> Rounded {
        loop {
            if let Some(rounded) = bounds(bits).round(&round) {
                return rounded;
            }
            bits *= 2;
        }
    }
}
