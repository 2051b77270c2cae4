//! Integer relations among given numbers.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::integer::{bit_length, greatest_bit_length, magnitude_sum};
use based_algebra::pslq::{Row, Search};
use dashu_int::IBig;
use dashu_int::ops::Abs;
use num_bigint::BigInt;
use num_traits::Signed;

use super::significance::{self, Score};
use crate::number::Rat;
use crate::number::convert::{from_coeffs, to_bigint};

/// Searches for integers a₁, …, aₙ, not all zero, such that a₁x₁ + … + aₙxₙ is about zero, where
/// x₁, …, xₙ are the `values`.
///
/// Returns `None` if no relation is found that holds better than chance would, or if `tolerance` is
/// negative. The result is a guess, not a proof. Its integers have no common factor, and the first
/// non-zero integer is positive.
///
/// `tolerance` bounds the absolute error in each value, so the sum is within `tolerance` times |a₁|
/// + … + |aₙ| of zero. A tolerance of zero asks for an exact relation.
///
/// The search takes a number of rounds proportional to the length of the values in digits, and each
/// round updates an n×n matrix of big integers.
///
/// ```
/// use based_numbers::{Rat, recognize::pslq};
///
/// let exact = |x: f64| Rat::from_float(x).unwrap();
/// let root = 2_f64.sqrt();
/// let relation = pslq(&[2.0, 2.0 - root, 2.0 + root].map(exact), &exact(1e-14));
/// assert_eq!(relation, Some(vec![2.into(), (-1).into(), (-1).into()]));
/// assert_eq!(pslq(&[1.0, root].map(exact), &exact(1e-14)), None);
/// ```
#[must_use]
pub fn pslq(values: &[Rat], tolerance: &Rat) -> Option<Vec<BigInt>> {
    if tolerance.is_negative() {
        return None;
    }
    let inputs = Inputs::new(values, tolerance);
    let relation = inputs.zero().or_else(|| inputs.search())?;
    let sign = relation.iter().find(|own| !own.is_zero())?.signum();
    Some(
        relation
            .iter()
            .map(|own| to_bigint(&(own * &sign)))
            .collect(),
    )
}

/// The inputs as integers at one scale, exactly.
struct Inputs {
    values: Vec<IBig>,
    tolerance: IBig,
    one: IBig,
}

impl Inputs {
    fn new(values: &[Rat], tolerance: &Rat) -> Self {
        let all: Vec<Rat> = [tolerance].into_iter().chain(values).cloned().collect();
        let (mut values, one) = from_coeffs(&all).into_parts();
        // Room to weigh the least residual above any coefficient that a relation could need.
        let shift = greatest_bit_length(&values) + values.len();
        values.iter_mut().for_each(|value| *value <<= shift);
        Self {
            tolerance: values.remove(0),
            values,
            one: one << shift,
        }
    }

    /// The relation that says one value is zero. That has no terms to cancel, so its evidence is
    /// measured against the other values and 1.
    fn zero(&self) -> Option<Vec<IBig>> {
        let (place, least) = self
            .values
            .iter()
            .map(Abs::abs)
            .enumerate()
            .min_by(|a, b| a.1.cmp(&b.1))?;
        let largest = self.values.iter().chain([&self.one]).map(Abs::abs).max()?;
        let score = Score {
            cost: libm::log2(self.values.len() as f64),
            evidence: significance::evidence(&largest, &self.tolerance),
        };
        (least.is_zero() || (least <= self.tolerance && score.is_significant()))
            .then(|| Element::unit(self.values.len(), place).into_parts().0)
    }

    /// Reads the values down to the tolerance, and then on, in case they are better than that.
    fn search(&self) -> Option<Vec<IBig>> {
        let mut search = Search::new(&self.values);
        for noise_bits in [bit_length(&self.tolerance), 0] {
            while search.advance(noise_bits) {
                let scored = |row| Some((self.score(row).filter(|own| own.is_significant())?, row));
                let simplest = (search.rows().iter())
                    .filter_map(scored)
                    .min_by(|a, b| a.0.cost.total_cmp(&b.0.cost));
                if let Some((_, row)) = simplest {
                    return Some(row.coefficients.clone());
                }
            }
        }
        None
    }

    /// The score of a row that fits. With no tolerance its evidence is infinite.
    fn score(&self, row: &Row) -> Option<Score> {
        let residual = (&row.residual).abs();
        let radius = if residual <= self.tolerance {
            self.tolerance.clone()
        } else {
            magnitude_sum(&row.coefficients) * &self.tolerance
        };
        if residual > radius {
            return None;
        }
        let terms = row.coefficients.iter().zip(&self.values);
        let largest_term = terms.map(|(own, value)| (own * value).abs()).max()?;
        let count = self.values.len();
        Some(Score {
            // Any of the values could have taken the denominator's part.
            cost: significance::cost(row.coefficients.iter(), count - 1) + libm::log2(count as f64),
            evidence: significance::evidence(&largest_term, &radius),
        })
    }
}
