//! A second opinion on the finished table, from `algebraics` and `num-bigint`.
//!
//! It shares no arithmetic with the prover. With f the polynomial of the primitive element θ, and
//! each basis element a polynomial in θ, every entry must be an identity modulo f.

use algebraics::polynomial::Polynomial;
use based_runtime::field::{Field, Term};
use based_runtime::integer::to_bigint;
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::Zero;

/// Whether the table multiplies as the basis's polynomials do.
pub fn audit(field: &Field) -> bool {
    let min_poly: Polynomial<BigInt> = polynomial(&field.generator.min_poly());
    let basis: Vec<Polynomial<BigInt>> = field
        .generator
        .basis_polynomials()
        .iter()
        .map(|numerators| polynomial(numerators))
        .collect();
    // With bᵢ = Bᵢ(θ)/E and weights over D, an entry says that D·Bᵢ·Bⱼ ≡ E·Σ weightₖ·Bₖ.
    let table_denominator: BigInt = to_bigint(&field.table.denominator.value());
    let basis_denominator: IBig = field.generator.denominator.value();
    let holds = |entry: &[Term]| {
        let [left, right, _]: [usize; 3] = entry[0].indices();
        let mut difference: Polynomial<BigInt> = &basis[left] * &table_denominator * &basis[right];
        for term in entry {
            let weight: BigInt = to_bigint(&(term.weight.value() * &basis_denominator));
            difference -= &basis[usize::from(term.target)] * weight;
        }
        difference.pseudo_div_rem(&min_poly).remainder.is_zero()
    };
    let pairs: usize = field.degree() * (field.degree() + 1) / 2;
    field.table.entries().count() == pairs && field.table.entries().all(holds)
}

fn polynomial(coefficients: &[IBig]) -> Polynomial<BigInt> {
    coefficients.iter().map(to_bigint).collect()
}
