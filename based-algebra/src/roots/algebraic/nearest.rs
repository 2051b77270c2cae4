//! One real root of any polynomial: the nearest to a rational hint, or that of a given rank.

use alloc::vec::Vec;
use core::iter::{repeat_n, successors};

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::Algebraic;
use crate::budget::LimitError;
use crate::integer::{Rational, fraction_to_f64, primitive_part, to_fixed_point};
use crate::polynomial::{divide_exactly, irreducible_factors, multiply, plus_multiple};
use crate::tuning::FIRST_ISOLATION_BITS;

/// The precision past which two roots that are almost equally near are given up on.
const MAX_BITS: usize = 1 << 17;
/// The most halvings that may be needed to isolate a root, times the degree.
const MAX_DEPTH_TIMES_DEGREE: usize = 4096;

/// What a polynomial has nearest to a hint.
#[derive(Clone, Debug)]
pub enum Nearest {
    /// It has no real root.
    Nothing,
    /// This root.
    Root(Algebraic),
    /// Two equally near roots, which are about these, the lower first.
    Tie([f64; 2]),
}

impl Algebraic {
    /// The real root of a non-zero polynomial that is nearest to the rational `hint`.
    pub fn nearest_root(polynomial: &[IBig], hint: &Rational) -> Result<Nearest, LimitError> {
        let mut contenders = Vec::new();
        for factor in irreducible_factors(polynomial)? {
            for root in roots_of(&factor) {
                contenders.push(root?);
            }
        }
        let mut bits = FIRST_ISOLATION_BITS;
        while bits <= MAX_BITS {
            contenders = without_the_farther(contenders, hint, bits);
            match &contenders[..] {
                [] => return Ok(Nearest::Nothing),
                [nearest] => return Ok(Nearest::Root(nearest.clone())),
                // The nearer one's mirror image is a root too and as near, so it is the other.
                [first, second] if first.mirrors(second, hint) => {
                    let [first, second] = [first, second]
                        .map(|root| fraction_to_f64(&root.approximate(bits), &(IBig::ONE << bits)));
                    return Ok(Nearest::Tie([first.min(second), first.max(second)]));
                }
                _ => bits *= 2,
            }
        }
        Err(LimitError::Work)
    }

    /// The real root of a non-zero polynomial that has `rank` before it, repeats included.
    pub(crate) fn ranked_root(
        polynomial: &[IBig],
        rank: usize,
    ) -> Result<Option<Self>, LimitError> {
        let mut roots = Vec::new();
        for factor in irreducible_factors(polynomial)? {
            let divide = |rest: &Vec<IBig>| divide_exactly(rest, &factor);
            let repeats = successors(Some(polynomial.to_vec()), divide).count() - 1;
            for root in roots_of(&factor) {
                roots.push((root?, repeats));
            }
        }
        // The roots are distinct, and estimates more than 2 apart are in their order.
        for bits in (6..=MAX_BITS.ilog2()).map(|exponent| 1 << exponent) {
            let mut rising: Vec<(IBig, &Self, usize)> = Vec::new();
            for (root, repeats) in &roots {
                let estimate = root.approximate(bits);
                let place = rising.partition_point(|lower| lower.0 < estimate);
                rising.insert(place, (estimate, root, *repeats));
            }
            if rising.windows(2).all(|pair| &pair[0].0 + 2 < pair[1].0) {
                let mut rising =
                    (rising.iter()).flat_map(|&(_, root, repeats)| repeat_n(root, repeats));
                return Ok(rising.nth(rank).cloned());
            }
        }
        Err(LimitError::Work)
    }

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

fn roots_of(factor: &[IBig]) -> impl Iterator<Item = Result<Algebraic, LimitError>> {
    Algebraic::real_roots(factor, MAX_DEPTH_TIMES_DEGREE / (factor.len() - 1))
}

/// Keeps the roots that may be nearest. Each distance is within 2 of the truth.
fn without_the_farther(roots: Vec<Algebraic>, hint: &Rational, bits: usize) -> Vec<Algebraic> {
    let target = to_fixed_point(hint, bits);
    let distances: Vec<IBig> = roots
        .iter()
        .map(|root| (root.approximate(bits) - &target).abs())
        .collect();
    let reach = distances.iter().min().map_or(IBig::ZERO, |least| least + 4);
    (roots.into_iter().zip(distances))
        .filter_map(|(root, distance)| (distance <= reach).then_some(root))
        .collect()
}
