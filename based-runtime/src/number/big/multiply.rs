//! Products of a number in lowest terms, with no gcd much longer than the other factor.

use core::iter::zip;

use based_algebra::field::Table;
use based_algebra::integer::{self, word};
use dashu_int::IBig;

use super::Fractions;
use crate::tuning::cancelling_by_norm_pays;

impl Fractions {
    /// Both factors are in lowest terms.
    pub(in crate::number) fn set_product(&mut self, left: &Self, right: &Self, table: &Table) {
        match (left.is_rational(), right.is_rational()) {
            (_, true) => self.set_product_with_rational(left, right),
            (true, _) => self.set_product_with_rational(right, left),
            _ if left.height() < right.height() => self.set_product_with_any(right, left, table),
            _ => self.set_product_with_any(left, right, table),
        }
    }

    /// Neither the factors nor the product need be in lowest terms.
    pub(in crate::number) fn set_unreduced_product(
        &mut self,
        left: &Self,
        right: &Self,
        table: &Table,
    ) {
        table.add_scaled_product(&left.numerators, &right.numerators, &mut self.numerators);
        self.denominator = &left.denominator * &right.denominator * table.denominator.value();
    }

    /// The right factor need not be in lowest terms, and is not zero.
    ///
    /// Let the factors be X/d and Y/e, and n the norm that Y's adjugate gives. The product is P/(deD).
    /// The scaled product of P and that adjugate is nD·X, and X has nothing in common with d. So a
    /// power of a prime that cancels divides nD if the prime divides d, and eD if not.
    pub(in crate::number) fn set_product_with_any(
        &mut self,
        left: &Self,
        right: &Self,
        table: &Table,
    ) {
        self.set_unreduced_product(left, right, table);
        if self.denominator.is_one()
            || !cancelling_by_norm_pays(left.height(), right.height(), table.degree)
        {
            return self.reduce();
        }
        let bound: IBig =
            table.adjugate(&right.numerators).norm * &right.denominator * table.denominator.value();
        let divisor: IBig =
            integer::common_divisor(&integer::gcd(&bound, &self.denominator), &self.numerators);
        for value in self.numerators.iter_mut().chain([&mut self.denominator]) {
            *value /= &divisor;
        }
    }

    /// Only a numerator and the other factor's denominator can cancel.
    fn set_product_with_rational(&mut self, left: &Self, rational: &Self) {
        let (above, below) = (&rational.numerators[0], &rational.denominator);
        if let Some((above, below)) = rational.as_short_rational() {
            self.set_copy(left);
            return self.scale(above, below);
        }
        let falling: IBig = integer::common_divisor(below, &left.numerators);
        let rising: IBig = integer::gcd(&left.denominator, above);
        let factor: IBig = above / &rising;
        for (own, numerator) in zip(&mut self.numerators, &left.numerators) {
            *own = match falling.is_one() {
                true => numerator * &factor,
                false => numerator / &falling * &factor,
            };
        }
        self.denominator = &left.denominator / rising * (below / falling);
    }

    /// The same in place, for a rational in words that is not zero.
    pub(in crate::number) fn scale(&mut self, above: i64, below: u64) {
        let falling: u64 = word::common_divisor(below, &self.numerators);
        let rising: u64 = word::common_divisor(above.unsigned_abs(), [&self.denominator]);
        for own in &mut self.numerators {
            word::scale(own, above.unsigned_abs() / rising, falling);
        }
        word::scale(&mut self.denominator, below / falling, rising);
        if above < 0 {
            self.negate();
        }
    }
}
