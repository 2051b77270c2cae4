//! Every real root of an irreducible polynomial, by Sturm's theorem and bisection.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::from_fn;

use dashu_int::IBig;

use super::{Algebraic, Monic};
use crate::budget::LimitError;
use crate::field::{Element, Field, RealRoot};
use crate::integer::bit_length;
use crate::polynomial::{evaluate, sturm_sequence};

/// The interval (`centre` ± 1)/2^`bits`, and the Sturm sequence's sign changes at its ends.
struct Interval {
    centre: IBig,
    bits: usize,
    changes: [usize; 2],
}

impl Algebraic {
    /// The real roots of a primitive irreducible polynomial, greatest first. It is an error if
    /// one takes over `max_depth` halvings to part from the others, real or not.
    ///
    /// The ends of the intervals are rational, so only a linear polynomial can vanish at one, and
    /// its root is isolated from the start.
    pub(super) fn real_roots(
        min_poly: &[IBig],
        max_depth: usize,
    ) -> impl Iterator<Item = Result<Self, LimitError>> {
        let exponent = root_bound_bits(min_poly);
        let scaled = scale_roots(min_poly, exponent);
        let sequence = sturm_sequence(&scaled);

        let mut pending = vec![Interval {
            centre: IBig::ZERO,
            bits: 0,
            changes: [IBig::NEG_ONE, IBig::ONE].map(|end| sign_changes(&sequence, &end, 0)),
        }];
        from_fn(move || {
            loop {
                let Interval {
                    centre,
                    bits,
                    changes: [lower, upper],
                } = pending.pop()?;
                let count = lower - upper;
                if count == 1
                    && let Some(mantissa) = RealRoot::if_monotonic(&scaled, &centre, bits)
                {
                    let min_poly = min_poly.to_vec();
                    return Some(Ok(Self {
                        min_poly,
                        mantissa,
                        exponent,
                    }));
                } else if count > 0 {
                    if bits > max_depth {
                        return Some(Err(LimitError::Work));
                    }
                    let middle = sign_changes(&sequence, &centre, bits);
                    let half = |side: IBig, changes: [usize; 2]| Interval {
                        centre: (&centre << 1) + side,
                        bits: bits + 1,
                        changes,
                    };
                    pending.push(half(IBig::NEG_ONE, [lower, middle]));
                    pending.push(half(IBig::ONE, [middle, upper]));
                }
            }
        })
    }

    /// Whether `root`, which has the same minimal polynomial, is this number.
    pub(crate) fn is(&self, field: &Field, root: &Element) -> bool {
        self.is_root_of(&Monic::binomial(1, root), field)
    }

    /// Two fractions, as numerators over one denominator, that enclose this root and no other.
    pub(super) fn isolating_interval(&self) -> ([IBig; 2], IBig) {
        let centre = self.mantissa.centre.value();
        let [up, down] = shifts(self.exponent);
        let ends = [IBig::NEG_ONE, IBig::ONE].map(|side| (&centre + side) << up);
        (ends, IBig::ONE << (self.mantissa.bits + down))
    }
}

/// An e with |root| < 2ᵉ for every complex root.
///
/// Suppose |aₙ₋ₖ/aₙ| ≤ Rᵏ for each k. Where |z| ≥ 2R, the lower terms sum to at most
/// (½ + ¼ + … + 2⁻ⁿ)·|aₙzⁿ|, which cannot cancel the leading one.
fn root_bound_bits(polynomial: &[IBig]) -> isize {
    let leading_bits = bit_length(&polynomial[polynomial.len() - 1]) as isize;
    (0..)
        .zip(polynomial.iter().rev())
        .skip(1)
        .filter(|(_, coefficient)| !coefficient.is_zero())
        .map(|(k, coefficient): (isize, &IBig)| {
            let ratio_bits = bit_length(coefficient) as isize - leading_bits + 1;
            (ratio_bits + k - 1).div_euclid(k) + 1
        })
        .max()
        .unwrap_or(0)
}

/// The polynomial whose roots are these over 2^`exponent`.
fn scale_roots(polynomial: &[IBig], exponent: isize) -> Vec<IBig> {
    let [up, down] = shifts(exponent);
    let degree = polynomial.len() - 1;
    (polynomial.iter().enumerate())
        .map(|(power, coefficient)| coefficient << (up * power + down * (degree - power)))
        .collect()
}

/// The powers of two in the numerator and the denominator of 2^`exponent`.
fn shifts(exponent: isize) -> [usize; 2] {
    [exponent.max(0), exponent.min(0)].map(isize::unsigned_abs)
}

fn sign_changes(sequence: &[Vec<IBig>], point: &IBig, bits: usize) -> usize {
    let signs: Vec<IBig> = sequence
        .iter()
        .map(|member| evaluate(member, point, bits).signum())
        .filter(|sign| !sign.is_zero())
        .collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}
