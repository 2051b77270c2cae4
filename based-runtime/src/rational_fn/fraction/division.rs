//! Division of polynomials.

use alloc::vec::Vec;

use based_algebra::integer;
use dashu_int::IBig;

use super::Polynomial;
use super::polynomial::add_scaled_multiple;

/// Integers left by long division, with dividend·`scale` = quotient·divisor + remainder for the
/// numerators and the table's scaled product.
struct LongDivision {
    quotient: Vec<IBig>,
    remainder: Vec<IBig>,
    scale: IBig,
}

impl Polynomial {
    /// Whether this polynomial, whose leading coefficient is a positive rational, is a factor.
    pub(super) fn divides(&self, other: &Self) -> bool {
        self == other
            || other
                .long_division(self)
                .remainder
                .iter()
                .all(IBig::is_zero)
    }

    /// The quotient by a known divisor, whose leading coefficient is a positive rational.
    pub(super) fn over(&self, divisor: &Self) -> Self {
        if divisor.is_one() || self.is_zero() {
            return self.clone();
        }
        let division = self.long_division(divisor);
        debug_assert!(division.remainder.iter().all(IBig::is_zero));
        let factor = &divisor.denominator * self.table.denominator.value();
        let numerators: Vec<IBig> = division
            .quotient
            .into_iter()
            .map(|own| own * &factor)
            .collect();
        Self::new(self.table, numerators, division.scale * &self.denominator)
    }

    /// Divides by a polynomial whose leading coefficient is a positive rational, scaling the work
    /// up only when a step would leave the integers.
    fn long_division(&self, divisor: &Self) -> LongDivision {
        let table = self.table;
        let width = table.degree;
        let (lower, leading): (&[IBig], &[IBig]) = divisor
            .numerators
            .split_at(divisor.numerators.len() - width);
        let leading = &leading[0] * table.denominator.value();

        // Each term of the quotient takes the place of the term that it cancels.
        let mut work = self.numerators.clone();
        let mut scale = IBig::ONE;
        for top in (lower.len()..work.len()).step_by(width).rev() {
            let common = integer::common_divisor(&leading, &work[top..][..width]);
            let negated: Vec<IBig> = work[top..][..width]
                .iter()
                .map(|own| -(own / &common))
                .collect();
            if common != leading {
                let missing = &leading / common;
                work.iter_mut().for_each(|value| *value *= &missing);
                scale *= missing;
            }
            add_scaled_multiple(table, &negated, lower, &mut work[top - lower.len()..]);
            for (place, value) in work[top..].iter_mut().zip(negated) {
                *place = -value;
            }
        }
        let quotient = work.split_off(lower.len().min(work.len()));
        LongDivision {
            quotient,
            remainder: work,
            scale,
        }
    }
}
