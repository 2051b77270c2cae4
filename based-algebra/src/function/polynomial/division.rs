//! Division of polynomials.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Polynomial, add_scaled_multiple};
use crate::field::Table;
use crate::integer;
use crate::polynomial::{Division, long_division};

impl Polynomial<'_> {
    /// Whether this polynomial, whose leading coefficient is a positive rational, is a factor.
    pub(super) fn divides(&self, other: &Self) -> bool {
        self == other || other.scaled_quotient(self).is_some()
    }

    /// The quotient by a known divisor, whose leading coefficient is a positive rational.
    pub(crate) fn over(&self, divisor: &Self) -> Self {
        self.checked_over(divisor).expect("it is a divisor")
    }

    /// The quotient by a polynomial that leads with a positive rational, if there is no remainder.
    pub(super) fn checked_over(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_one() || self.is_zero() {
            return Some(self.clone());
        }
        let (scale, quotient) = self.scaled_quotient(divisor)?;
        let factor = &divisor.denominator * self.table.denominator.value();
        let numerators = integer::times(&quotient, &factor);
        Some(Self::new(self.table, numerators, scale * &self.denominator))
    }

    /// Divides a multiple of the numerators by those of a polynomial whose leading coefficient is a
    /// positive rational. The multiplier comes first, and grows only when a step would leave the
    /// integers. `None` if there is a remainder.
    fn scaled_quotient(&self, divisor: &Self) -> Option<(IBig, Vec<IBig>)> {
        let width = self.table.degree;
        let leading =
            &divisor.numerators[divisor.numerators.len() - width] * self.table.denominator.value();
        let mut scale = IBig::ONE;
        let over_leading = |terms: &mut [IBig], top: usize| {
            let missing = &leading / integer::common_divisor(&leading, &terms[top..][..width]);
            if !missing.is_one() {
                terms.iter_mut().for_each(|term| *term *= &missing);
                scale *= missing;
            }
            terms[top..][..width]
                .iter_mut()
                .for_each(|term| *term /= &leading);
        };
        let division = divide(
            self.table,
            self.numerators.clone(),
            &divisor.numerators,
            over_leading,
        );
        (division.remainder.iter().all(IBig::is_zero)).then_some((scale, division.quotient))
    }
}

/// [`long_division`] of numerators, under the table's scaled product.
pub(super) fn divide(
    table: &Table,
    dividend: Vec<IBig>,
    divisor: &[IBig],
    over_leading: impl FnMut(&mut [IBig], usize),
) -> Division<IBig> {
    let subtract_multiple = |terms: &mut [IBig], factor: &[IBig], lower: &[IBig]| {
        let negated: Vec<IBig> = factor.iter().map(|own| -own).collect();
        add_scaled_multiple(table, &negated, lower, terms);
    };
    let lower = &divisor[..divisor.len() - table.degree];
    long_division(
        dividend,
        lower,
        table.degree,
        over_leading,
        subtract_multiple,
    )
}
