//! A second opinion on the finished table, from `algebraics` and `num-bigint`.
//!
//! With f the polynomial of the primitive element θ, and each basis element a polynomial in θ,
//! every product that the table gives must be an identity modulo f.

use algebraics::polynomial::Polynomial;
use based_runtime::field::{Element, Field};
use based_runtime::integer::to_bigint;
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::Zero;

/// Up to this degree each entry is checked alone. That takes ten seconds and more at degree 32,
/// so above it each row is checked as one weighted sum, which any wrong entry disturbs.
const LARGEST_DEGREE_BY_ENTRY: usize = 16;
/// An odd number whose powers modulo 2⁶⁴ are the weights: 2⁶⁴ over the golden ratio.
const WEIGHT: u64 = 0x9e37_79b9_7f4a_7c15;

/// Whether the table multiplies as the basis's polynomials do.
pub fn audit(field: &Field) -> bool {
    let degree: usize = field.degree();
    let auditor: Auditor = Auditor::new(field);
    let unit = |index: usize| Element::unit(degree, index);
    if degree <= LARGEST_DEGREE_BY_ENTRY {
        return (0..degree)
            .all(|left| (left..degree).all(|right| auditor.agrees(&unit(left), &unit(right))));
    }
    let weights = (1..=degree as u32).map(|power| WEIGHT.wrapping_pow(power).into());
    let weighted: Element = Element::integral(weights.collect());
    (0..degree).all(|left| auditor.agrees(&unit(left), &weighted))
}

struct Auditor<'a> {
    field: &'a Field,
    min_poly: Polynomial<BigInt>,
    /// The basis, times `denominator`.
    basis: Vec<Polynomial<BigInt>>,
    denominator: BigInt,
}

impl<'a> Auditor<'a> {
    fn new(field: &'a Field) -> Self {
        let polynomial = |terms: Vec<IBig>| terms.iter().map(to_bigint).collect();
        Self {
            field,
            min_poly: polynomial(field.generator.min_poly()),
            basis: field
                .generator
                .basis_polynomials()
                .into_iter()
                .map(polynomial)
                .collect(),
            denominator: to_bigint(&field.generator.denominator.value()),
        }
    }

    /// Whether the table's product of two elements with whole coefficients is right.
    fn agrees(&self, left: &Element, right: &Element) -> bool {
        let claimed: Element = self.field.table.multiply(left, right);
        let difference: Polynomial<BigInt> =
            self.numerator(left) * to_bigint(claimed.denominator()) * self.numerator(right)
                - self.numerator(&claimed) * &self.denominator;
        difference
            .pseudo_div_rem(&self.min_poly)
            .remainder
            .is_zero()
    }

    /// The element's polynomial, times its own denominator and that of the basis.
    fn numerator(&self, element: &Element) -> Polynomial<BigInt> {
        (element.numerators().iter().zip(&self.basis))
            .filter(|(weight, _)| !weight.is_zero())
            .fold(Polynomial::zero(), |sum, (weight, polynomial)| {
                sum + polynomial * to_bigint(weight)
            })
    }
}
