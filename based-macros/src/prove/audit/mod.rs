//! A second opinion that starts from the declaration, computed with `algebraics` and `num-bigint`.
//!
//! The prover only proposes. It names a real algebraic number θ, and offers a polynomial in θ for
//! each root, cosine and quotient. The auditor accepts an offer once it satisfies the equation that
//! defines the number and is the right solution of it, and does the rest of the arithmetic itself.

mod fraction;
mod meaning;
mod nearest;
mod polynomial;
mod ring;
#[cfg(test)]
mod tests;

use based_algebra::budget::Budget;
use based_algebra::expression::syntax::Expr;
use based_algebra::field::{Element, Field, Generator, Table, coordinates};

use super::products::Named;
use crate::tuning::LARGEST_DEGREE_AUDITED_BY_ENTRY;
use fraction::Fraction;
use meaning::Reader;
use ring::Ring;

/// An odd number whose powers modulo 2⁶⁴ weigh a row of a large table: 2⁶⁴ over the golden ratio.
const WEIGHT: u64 = 0x9e37_79b9_7f4a_7c15;

/// What the prover says of a declaration. Only the expressions in `declared` are taken on trust.
pub struct Testimony<'a> {
    /// The elements of a list, or the generators of a `span`.
    pub declared: &'a Named,
    /// The basis.
    pub elements: &'a Named,
    /// What is to be emitted.
    pub field: &'a Field,
    /// The generator of the tower, over whose basis every value here is a vector.
    pub tower: &'a Generator,
    /// The value of a part of the declaration.
    pub propose: &'a dyn Fn(&Expr) -> Option<Element>,
}

/// The first thing that the auditor could not confirm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A number does not satisfy the equation that defines it.
    Equation,
    /// A number satisfies its equation, but is another solution than the one meant.
    Conjugate,
    /// A generator's interval does not isolate a root.
    Isolation,
    /// The field's generator or approximations stand for other numbers than the basis.
    Embedding,
    /// A product in the table is wrong.
    Table,
}

type Audited<T = ()> = Result<T, Doubt>;

impl Doubt {
    fn unless(self, is_confirmed: bool) -> Audited {
        if is_confirmed { Ok(()) } else { Err(self) }
    }
}

impl Testimony<'_> {
    /// Confirms that the field's basis is the declared real numbers, and multiplies as they do.
    pub fn audit(&self) -> Audited {
        let (tower, own) = (Ring::new(self.tower)?, Ring::new(&self.field.generator)?);
        let values = self.elements.values.iter();
        let basis: Vec<Fraction> = values.map(|value| tower.element(value)).collect();
        self.check_meaning(&tower, &basis)?;
        self.check_embedding(&tower, &own, &basis)?;
        check_table(&own, &self.field.table)
    }

    /// Every declared number is in the span of `basis`, and each element is what its name says.
    fn check_meaning(&self, tower: &Ring, basis: &[Fraction]) -> Audited {
        let mut reader = Reader::new(tower, self.propose);
        let places = coordinates(&self.elements.values, &self.declared.values);
        for (expr, place) in self.declared.names.iter().zip(places) {
            let claimed = Fraction::from(&place.ok_or(Doubt::Equation)?).weigh(basis);
            Doubt::Equation.unless(reader.value(expr)? == claimed)?;
        }
        (self.elements.names.iter().zip(basis))
            .try_for_each(|(name, value)| reader.check_name(name, value))
    }

    /// The field's own generator is a number of the tower, at which its polynomials give `basis`.
    fn check_embedding(&self, tower: &Ring, own: &Ring, basis: &[Fraction]) -> Audited {
        let Field {
            table,
            generator: Generator { root, .. },
            approximations,
        } = self.field;
        let (proposed, _) =
            (table.primitive_element(&mut Budget::default())).map_err(|_| Doubt::Embedding)?;
        let generator = Fraction::from(&proposed).weigh(basis).reduced();
        let powers = tower.powers(&generator, basis.len());
        Doubt::Embedding.unless(own.modulus.weigh(&powers).is_zero())?;
        let centre = to_bigint(&root.centre.value());
        Doubt::Embedding.unless(tower.is_within_one(&generator, &centre, root.bits)?)?;

        Doubt::Embedding.unless([own.basis.len(), approximations.len()] == [basis.len(); 2])?;
        for (index, value) in basis.iter().enumerate() {
            Doubt::Embedding.unless(own.basis[index].weigh(&powers) == *value)?;
            let stored = to_bigint(&approximations[index].value());
            Doubt::Embedding.unless(tower.is_within_one(value, &stored, Field::STORED_BITS)?)?;
        }
        Ok(())
    }
}

/// Every product in the table is an identity among the polynomials of the ring's basis.
fn check_table(ring: &Ring, table: &Table) -> Audited {
    let degree = table.degree;
    let unit = |index| Element::unit(degree, index);
    let agrees = |left: usize, right: &Element| {
        let claimed = ring.element(&table.multiply(&unit(left), right));
        let product = &ring.basis[left] * &ring.element(right);
        Doubt::Table.unless((&product - &claimed).remainder(&ring.modulus).is_zero())
    };
    if degree <= LARGEST_DEGREE_AUDITED_BY_ENTRY {
        return (0..degree)
            .try_for_each(|left| (left..degree).try_for_each(|right| agrees(left, &unit(right))));
    }
    let weights = (1..=degree as u32).map(|power| WEIGHT.wrapping_pow(power).into());
    let weighted = Element::integral(weights.collect());
    (0..degree).try_for_each(|left| agrees(left, &weighted))
}

fn to_bigint(value: &dashu_int::IBig) -> num_bigint::BigInt {
    num_bigint::BigInt::from_signed_bytes_le(&value.to_le_bytes())
}

fn from_bigint(value: &num_bigint::BigInt) -> dashu_int::IBig {
    dashu_int::IBig::from_le_bytes(&value.to_signed_bytes_le())
}
