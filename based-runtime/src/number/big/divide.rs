//! Quotients: lifted from a prime if they are short, and otherwise by the divisor's adjugate.

use core::iter::zip;

use based_algebra::field::{Adjugate, Lifting, Table};
use dashu_int::IBig;

use super::Fractions;
use crate::number::erased::Erased;
use crate::tuning::digits_worth_lifting;

impl Fractions {
    /// The quotient of numbers in lowest terms, by one that is not zero. `room` is another zero.
    pub(in crate::number) fn set_quotient(
        &mut self,
        [dividend, divisor]: [&Self; 2],
        field: &Erased,
        room: &mut Self,
    ) {
        let table: &Table = field.table;
        if self.set_lifted_quotient(dividend, divisor, field).is_some() {
            return;
        }
        self.numerators.fill(IBig::ZERO);

        // Scaling by a short rational takes neither a long product nor a long gcd.
        if let Some((above, below)) = dividend.as_short_rational() {
            self.set_unreduced_reciprocal(divisor, table);
            if !divisor.is_rational() {
                self.reduce();
            }
            return self.scale(above, below);
        }
        room.set_unreduced_reciprocal(divisor, table);
        match divisor.is_rational() {
            true => self.set_product(dividend, room, table),
            false => self.set_product_with_any(dividend, room, table),
        }
    }

    /// For anything but zero. That of a rational in lowest terms is in lowest terms.
    pub(in crate::number) fn set_unreduced_reciprocal(&mut self, value: &Self, table: &Table) {
        let norm: IBig = if value.is_rational() {
            self.numerators[0] = value.denominator.clone();
            value.numerators[0].clone()
        } else {
            let Adjugate { cofactors, norm } = table.adjugate(&value.numerators);
            let scale: IBig = &value.denominator * table.denominator.value();
            for (own, cofactor) in zip(&mut self.numerators, cofactors) {
                *own = cofactor * &scale;
            }
            norm
        };
        if norm < IBig::ZERO {
            self.negate();
        }
        self.denominator = norm.into_parts().1.into();
    }

    /// Sets the quotient, unless it is too long to be worth lifting or the prime is unlucky. It may
    /// then leave anything in the numerators.
    pub(in crate::number) fn set_lifted_quotient(
        &mut self,
        dividend: &Self,
        divisor: &Self,
        field: &Erased,
    ) -> Option<()> {
        let basis = field.modular_basis.filter(|_| !divisor.is_rational())?;
        let table: &Table = field.table;
        let terms = divisor.numerators.iter().filter(|own| !own.is_zero());
        let most_digits: usize = digits_worth_lifting(
            [dividend.height(), divisor.height()],
            terms.count(),
            table.degree >> table.tower.len(),
        )?;
        let lifting = Lifting {
            dividend: (&dividend.numerators, &dividend.denominator),
            divisor: (&divisor.numerators, &divisor.denominator),
            basis,
            scale: table.denominator.value(),
            multiply: &|left, right, product| field.scaled_product(left, right, product),
        };
        self.denominator = lifting.quotient(most_digits, &mut self.numerators)?;
        self.reduce();
        Some(())
    }
}
