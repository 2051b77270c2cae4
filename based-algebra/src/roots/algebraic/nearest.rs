//! One real root of any polynomial: the nearest to a rational hint, or that of a given rank.

use alloc::vec::Vec;
use core::iter::repeat_n;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::{Algebraic, Root};
use crate::budget::LimitError;
use crate::integer::{Rational, fraction_to_f64, primitive_part, to_fixed_point};
use crate::polynomial::{multiply, plus_multiple};
use crate::tuning::FIRST_ISOLATION_BITS;

/// The precision past which two roots that are almost equally near are given up on.
const MAX_BITS: usize = 1 << 17;

/// What a polynomial has nearest to a hint.
#[derive(Clone, Debug)]
pub enum Nearest {
    /// It has no real root.
    Nothing,
    /// This root.
    Root(Root),
    /// Two equally near roots, which are about these, the lower first.
    Tie([f64; 2]),
}

impl Root {
    /// The one of these distinct roots that is nearest to the rational `hint`.
    pub fn nearest(mut contenders: Vec<Self>, hint: &Rational) -> Result<Nearest, LimitError> {
        let mut bits = FIRST_ISOLATION_BITS;
        while bits <= MAX_BITS {
            contenders = without_the_farther(contenders, hint, bits);
            match &contenders[..] {
                [] => return Ok(Nearest::Nothing),
                [nearest] => return Ok(Nearest::Root(nearest.clone())),
                // Reflection reverses the order of the conjugates, so it takes one to the other.
                [first, second]
                    if first.places[0] == second.places[1]
                        && first.number.mirrors(&second.number, hint) =>
                {
                    let [first, second] = [first, second].map(|root| {
                        fraction_to_f64(&root.number.approximate(bits), &(IBig::ONE << bits))
                    });
                    return Ok(Nearest::Tie([first.min(second), first.max(second)]));
                }
                _ => bits *= 2,
            }
        }
        Err(LimitError::Work)
    }

    /// The one of these distinct roots that has `rank` before it, repeats included.
    pub fn ranked(roots: &[Self], rank: usize) -> Result<Option<Self>, LimitError> {
        // Estimates more than 2 apart are in their order.
        for bits in (6..=MAX_BITS.ilog2()).map(|exponent| 1 << exponent) {
            let mut rising: Vec<(IBig, &Self)> = Vec::new();
            for root in roots {
                let estimate = root.number.approximate(bits);
                let place = rising.partition_point(|lower| lower.0 < estimate);
                rising.insert(place, (estimate, root));
            }
            if rising.windows(2).all(|pair| &pair[0].0 + 2 < pair[1].0) {
                let mut rising =
                    (rising.iter()).flat_map(|&(_, root)| repeat_n(root, root.repeats));
                return Ok(rising.nth(rank).cloned());
            }
        }
        Err(LimitError::Work)
    }
}

impl Algebraic {
    /// Whether reflection in `centre` takes this number's conjugates to those of `other`.
    fn mirrors(&self, other: &Self, centre: &Rational) -> bool {
        let (numerator, denominator) = (centre.numerator(), centre.denominator().as_ibig());
        // Comparing the sums of the roots first keeps a centre of many digits out of the powers.
        let root_sum = |number: &Self| {
            let top = &number.min_poly[number.degree() - 1..];
            Rational::from_parts_signed(-&top[0], top[1].clone())
        };
        if root_sum(self) + root_sum(other) != centre * IBig::from(2 * self.degree()) {
            return false;
        }
        let reflection = [numerator * 2, -denominator];
        let mut scale = IBig::ONE;
        let mut reflected = Vec::new();
        for coefficient in self.min_poly.iter().rev() {
            let shifted = multiply(&reflected, &reflection);
            reflected = plus_multiple(shifted, &scale, core::slice::from_ref(coefficient));
            scale *= denominator;
        }
        primitive_part(reflected) == other.min_poly
    }
}

/// Keeps the roots that may be nearest. Each distance is within 2 of the truth.
fn without_the_farther(roots: Vec<Root>, hint: &Rational, bits: usize) -> Vec<Root> {
    let target = to_fixed_point(hint, bits);
    let distances: Vec<IBig> = roots
        .iter()
        .map(|root| (root.number.approximate(bits) - &target).abs())
        .collect();
    let reach = distances.iter().min().map_or(IBig::ZERO, |least| least + 4);
    (roots.into_iter().zip(distances))
        .filter_map(|(root, distance)| (distance <= reach).then_some(root))
        .collect()
}
