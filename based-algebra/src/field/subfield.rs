//! The field that one number generates, by a basis that is short however long the number is.
//!
//! The powers of x span ℚ(x), but eliminating them exactly makes integers N² times as long as x.
//! Their reduced echelon form depends on the subfield alone, so it is found modulo a small number
//! and its fractions are recovered from their residues.
//!
//! That only proposes. Powers that are independent modulo a prime are independent, so d rows show
//! that x has degree at least d. If they span a ring that holds x, then that ring is ℚ(x).

use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

use super::{Element, Table, coordinates};
use crate::integer::{Prime, bit_length, recip_modulo, reconstruct};

impl Table {
    /// A basis of the least subfield that holds `number`.
    pub(crate) fn subfield_of(&self, number: &Element) -> Vec<Element> {
        // An unlucky prime loses or moves a pivot, and costs one round. There are finitely many,
        // and the modulus outgrows any fraction.
        let mut primes = Prime::one_modulo(1 << 30).zip(1..);
        let basis = primes.find_map(|(prime, round)| {
            self.subfield_modulo(number, &IBig::from(prime.get()).pow(round * round + 1))
        });
        basis.expect("memory runs out before the primes do")
    }

    /// That basis, unless the power of a prime is unlucky or too short.
    fn subfield_modulo(&self, number: &Element, modulus: &IBig) -> Option<Vec<Element>> {
        let rows = self.echelon_of_powers(number, modulus)?;
        let basis = rows.into_iter().map(|(_, row)| fractions(row, modulus));
        let basis: Vec<Element> = basis.collect::<Option<_>>()?;
        self.is_ring_with(&basis, number).then_some(basis)
    }

    /// The reduced echelon form modulo a prime power, with each row after the place of its pivot.
    /// `None` if a pivot has no inverse.
    fn echelon_of_powers(
        &self,
        number: &Element,
        modulus: &IBig,
    ) -> Option<Vec<(usize, Vec<IBig>)>> {
        let residue = |value: IBig| IBig::from(value.rem_euclid(modulus));
        let clear = |row: &mut [IBig], place: usize, pivot_row: &[IBig]| {
            let factor = row[place].clone();
            for (entry, pivot_entry) in row.iter_mut().zip(pivot_row) {
                *entry = residue(&*entry - &factor * pivot_entry);
            }
        };
        let base: Vec<IBig> = number.numerators().iter().cloned().map(residue).collect();
        let mut rows: Vec<(usize, Vec<IBig>)> = Vec::new();
        let (mut next, _) = Element::one(self.degree).into_parts();
        loop {
            (rows.iter()).for_each(|(place, row)| clear(&mut next, *place, row));
            let Some(place) = next.iter().position(|entry| !entry.is_zero()) else {
                return Some(rows);
            };
            let inverse = recip_modulo(&next[place], modulus)?;
            let row: Vec<IBig> = next.iter().map(|entry| residue(entry * &inverse)).collect();
            (rows.iter_mut()).for_each(|(_, earlier)| clear(earlier, place, &row));
            // The row is a polynomial in the number, of the highest degree so far.
            next = self.scaled_product(&row, &base);
            let before = rows.partition_point(|(earlier, _)| *earlier < place);
            rows.insert(before, (place, row));
        }
    }

    fn is_ring_with(&self, basis: &[Element], number: &Element) -> bool {
        if basis.len() == self.degree {
            return true;
        }
        let mut members = alloc::vec![number.clone()];
        for (place, left) in basis.iter().enumerate() {
            members.extend(
                basis[place..]
                    .iter()
                    .map(|right| self.multiply(left, right)),
            );
        }
        coordinates(basis, &members).iter().all(Option::is_some)
    }
}

/// The short fractions that have these residues, if there are any.
fn fractions(residues: Vec<IBig>, modulus: &IBig) -> Option<Element> {
    let bits = bit_length(modulus) / 2;
    let (numerators, denominator) = reconstruct(residues, modulus, &IBig::ONE, bits)?;
    Some(Element::new(numerators, denominator))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unlucky::{field_of, small_primes};

    /// Modulo a power of each prime, the first numbers look like those of a smaller field.
    #[test]
    fn any_modulus_gives_the_subfield_or_nothing() {
        let (field, numbers) = field_of(&[
            "1 + 210^40*sqrt(2)",
            "sqrt(2) + 210^40*sqrt(3)",
            "210*sqrt(2) + sqrt(3)/11^9",
            "(1 + sqrt(6))/210",
            "2^100",
        ]);
        let (mut found, mut refused) = (0, 0);
        for (number, degree) in numbers.iter().zip([2, 4, 4, 2, 1]) {
            let check = |basis: Vec<Element>| {
                assert_eq!(basis.len(), degree);
                let powers = field.table.powers(number, degree - 1);
                assert!(coordinates(&powers, &basis).iter().all(Option::is_some));
            };
            check(field.table.subfield_of(number));
            for prime in small_primes() {
                for exponent in [1, 2, 10, 20, 40, 41, 200] {
                    let modulus = IBig::from(prime.get()).pow(exponent);
                    match field.table.subfield_modulo(number, &modulus).map(check) {
                        Some(()) => found += 1,
                        None => refused += 1,
                    }
                }
            }
        }
        assert!(found > 0 && refused > 0);
    }
}
