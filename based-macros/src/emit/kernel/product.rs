//! The product, unrolled from the table's non-zero entries.

use based_runtime::field::{Table, Term};
use based_runtime::integer::bit_length;
use dashu_int::IBig;
use dashu_int::ops::Abs;
use proc_macro2::TokenStream;
use quote::quote;

use super::program::{Monomial, Program, Value};

/// The least g with 2ᵍ at or above each coefficient's sum of weights in the scaled product.
/// The weight of 1·1 is the table's denominator, so that is covered too.
pub fn growth(table: &Table) -> usize {
    let mut sums: Vec<IBig> = vec![IBig::ZERO; table.degree];
    for term in table.terms.iter() {
        let [left, right, target]: [usize; 3] = term.indices();
        sums[target] += term.weight.value().abs() << usize::from(left != right);
    }
    sums.into_iter()
        .map(|sum| bit_length(&(sum - IBig::ONE)))
        .max()
        .unwrap_or(0)
}

/// The body of `Product::product`.
pub fn unrolled(table: &Table) -> TokenStream {
    let mut program: Program = Program::default();
    let left: Vec<Value> = program.input(&quote!(*left), table.degree);
    let right: Vec<Value> = program.input(&quote!(*right), table.degree);
    let product: Vec<Value> = scaled_product(&mut program, table, &left, &right);
    program.finish(&quote!([#(#product),*]))
}

/// Multiplies each pair of coefficients once, and shares it among the terms of its entry.
pub fn scaled_product(
    program: &mut Program,
    table: &Table,
    left: &[Value],
    right: &[Value],
) -> Vec<Value> {
    let mut sums: Vec<Vec<Monomial>> = left.iter().map(|_| Vec::new()).collect();
    for entry in table.entries() {
        let [i, j, _]: [usize; 3] = entry[0].indices();
        let pair: Value = program.sum([
            Monomial::new(1, [left[i], right[j]]),
            Monomial::new(i64::from(i != j), [left[j], right[i]]),
        ]);
        for term in entry {
            sums[usize::from(term.target)].push(Monomial::new(weight(term), [pair]));
        }
    }
    sums.into_iter()
        .map(|monomials| program.sum(monomials))
        .collect()
}

pub fn weight(term: &Term) -> i64 {
    term.weight
        .word()
        .expect("a table with kernels has a small growth")
}
