//! A primitive element θ, and the basis as polynomials in it.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::invariants::relation_among;
use super::real::approximate_with;
use super::{Element, Literal, RealRoot, Table, elimination_price, inverse};
use crate::budget::{Budget, LimitError};
use crate::integer::{self, bit_length, magnitude_sum, shift_rounding};

/// A number θ whose powers span the field.
#[derive(Clone, Debug)]
pub struct Generator {
    /// θ, as a root of its primitive minimal polynomial.
    pub root: RealRoot,
    /// θ, as whole coefficients over the basis.
    pub coefficients: Cow<'static, [Literal]>,
    /// For each basis element in turn, the N numerators of its polynomial in θ, constant first.
    pub numerators: Cow<'static, [Literal]>,
    /// The denominator of all those polynomials.
    pub denominator: Literal,
}

impl Generator {
    pub(super) fn find(
        table: &Table,
        approximate_basis: &dyn Fn(usize) -> Vec<IBig>,
        budget: &mut Budget,
    ) -> Result<Self, LimitError> {
        let degree = table.degree;
        let (theta, polynomial) = table.primitive_element(budget)?;

        let powers = table.powers(&theta, degree - 1);
        budget.spend(1, elimination_price(&powers, &Element::units(degree)))?;
        let (numerators, denominator) = Element::concatenate(&inverse(&powers)).into_parts();
        Ok(Self {
            root: RealRoot::isolate(&polynomial, |bits| {
                approximate_with(approximate_basis, &theta, bits)
            }),
            coefficients: Literal::list(theta.numerators()),
            numerators: Literal::list(&numerators),
            denominator: Literal::new(&denominator),
        })
    }

    /// The primitive minimal polynomial of θ, constant term first.
    pub fn min_poly(&self) -> Vec<IBig> {
        Literal::values(&self.root.polynomial)
    }

    /// For each basis element, the numerators of its polynomial in θ.
    pub fn basis_polynomials(&self) -> Vec<Vec<IBig>> {
        self.numerators
            .chunks(self.root.polynomial.len() - 1)
            .map(Literal::values)
            .collect()
    }

    /// Integers within 1 of each basis element times 2^`bits`.
    ///
    /// Let R = 2ᵐ ≥ 2 bound θ and its approximation. A truncated power errs by
    /// eₖ ≤ R·eₖ₋₁ + Rᵏ⁻¹ + 1 units, so eₖ ≤ 2k·Rᵏ⁻¹ ≤ (2R)ᵏ. A polynomial multiplies that by at most
    /// the sum of its numerators' magnitudes, and dividing adds 1. The guard bits shrink the total
    /// to under a half, and rounding adds the other half.
    pub(super) fn approximate_basis(&self, bits: usize) -> Vec<IBig> {
        let polynomials = self.basis_polynomials();
        let degree = polynomials.len();
        let height = polynomials
            .iter()
            .map(|row| bit_length(&magnitude_sum(row)))
            .max()
            .unwrap_or(0);
        let guard = degree * (self.root.magnitude_bits() + 1) + height + 2;
        let precision = bits + guard;

        let theta = self.root.approximate(precision);
        let mut powers = alloc::vec![IBig::ONE << precision];
        for exponent in 1..degree {
            powers.push((&powers[exponent - 1] * &theta) >> precision);
        }
        let denominator = self.denominator.value();
        polynomials
            .iter()
            .map(|row| shift_rounding(integer::dot(row, &powers) / &denominator, guard))
            .collect()
    }
}

impl Table {
    /// An element whose powers span the algebra, and its minimal polynomial.
    ///
    /// The algebra must be a field, or a product of fields.
    pub fn primitive_element(
        &self,
        budget: &mut Budget,
    ) -> Result<(Element, Vec<IBig>), LimitError> {
        for candidate in candidates(self) {
            // The powers are priced as they grow, since they can be costly even to write down.
            let mut powers = alloc::vec![Element::one(self.degree)];
            for exponent in 0..self.degree {
                powers.push(self.multiply(&powers[exponent], &candidate));
                budget.clone().spend(1, elimination_price(&powers, &[]))?;
            }
            budget.spend(1, elimination_price(&powers, &[]))?;
            if let Some(polynomial) = relation_among(&powers).filter(|own| own.len() > self.degree)
            {
                return Ok((candidate, polynomial));
            }
        }
        unreachable!("the candidates never run out")
    }
}

/// Elements to try as θ: first the likely ones with small polynomials, then Σ iᵏ·bᵢ for each k.
///
/// The last kind must succeed. Two embeddings agree on such a sum only where an exponential
/// polynomial in k vanishes, which happens finitely often.
fn candidates(table: &Table) -> impl Iterator<Item = Element> {
    let degree = table.degree;
    let weighted =
        move |weight: &dyn Fn(usize) -> IBig| Element::integral((0..degree).map(weight).collect());
    let steps = first_of_each_step(table);
    let mut likely: Vec<Element> = alloc::vec![
        Element::unit(degree, steps.last().copied().unwrap_or(0)),
        weighted(&|index| steps.contains(&index).into()),
        Element::unit(degree, degree - 1),
    ];
    likely.dedup();
    likely
        .into_iter()
        .chain((0..).map(move |exponent| weighted(&|index| IBig::from(index).pow(exponent))))
}

/// The places before which the basis spans a subfield. In a basis of products of powers, those
/// are where the generators stand.
fn first_of_each_step(table: &Table) -> Vec<usize> {
    let is_closed = |count: &usize| {
        table
            .terms()
            .all(|([_, right, target], _)| right >= *count || target < *count)
    };
    (1..table.degree)
        .filter(|&count| table.degree.is_multiple_of(count))
        .filter(is_closed)
        .collect()
}
