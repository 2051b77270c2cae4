//! The product, unrolled from the table's non-zero entries.

use based_algebra::field::{Table, Term};
use proc_macro2::TokenStream;
use quote::quote;

use super::program::{Monomial, Program, Value};

/// The body of `Product::product`.
pub fn unrolled(table: &Table) -> TokenStream {
    let mut program: Program = Program::default();
    let left = program.input(&quote!(*left), table.degree);
    let right = program.input(&quote!(*right), table.degree);
    let product = scaled_product(&mut program, table, &left, &right);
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
        let [i, j, _] = entry[0].indices();
        let pair = program.sum([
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
