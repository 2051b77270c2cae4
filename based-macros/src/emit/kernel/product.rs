//! The product, unrolled from the table's non-zero entries.

use based_algebra::field::{Literal, Table};
use proc_macro2::TokenStream;
use quote::quote;

use super::program::{Monomial, Program, Value};

/// The body of a function that multiplies `left` by `right`, and passes the result to `wrap`.
pub fn unrolled(table: &Table, mut program: Program, wrap: &TokenStream) -> TokenStream {
    let left = program.input(&quote!(*left), table.degree);
    let right = program.input(&quote!(*right), table.degree);
    let product = scaled_product(&mut program, table, &left, &right);
    program.finish(&quote!(#wrap([#(#product),*])))
}

/// Adds up the pairs of coefficients of each entry once, and shares that among its weights.
pub fn scaled_product(
    program: &mut Program,
    table: &Table,
    left: &[Value],
    right: &[Value],
) -> Vec<Value> {
    let mut sums = vec![Vec::new(); left.len()];
    for entry in table.entries.iter() {
        let mut pairs = Vec::new();
        for [i, j] in entry.pairs() {
            pairs.push(Monomial::new(1, &[left[i], right[j]]));
            pairs.push(Monomial::new(i64::from(i != j), &[left[j], right[i]]));
        }
        let factor = program.sum(pairs);
        for (target, weight) in entry.weights() {
            sums[target].push(Monomial::new(word(weight), &[factor]));
        }
    }
    sums.into_iter()
        .map(|monomials| program.sum(monomials))
        .collect()
}

pub fn word(weight: &Literal) -> i64 {
    weight
        .word()
        .expect("a table that is unrolled has a small growth")
}
