//! The product, unrolled from the table's non-zero entries or as a loop.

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

/// The body of a function that multiplies `left` by `right` in a loop.
pub fn looped(table: &Table) -> TokenStream {
    power_basis(table).map_or(
        quote!(number::word_product(&FIELD.table, left, right)),
        |basis| quote!(number::PowerBasis::product(&#basis, left, right)),
    )
}

/// The runtime's `PowerBasis`, if bᵢ·bⱼ is bᵢ₊ⱼ wherever there is one, and the weights fit words.
fn power_basis(table: &Table) -> Option<TokenStream> {
    let degree = table.degree;
    let mut rows: Vec<Vec<i128>> = vec![vec![0; degree]; degree];
    for ([left, right, target], weight) in table.terms() {
        match (left + right).checked_sub(degree) {
            Some(power) => rows[target][power] = weight.word()?,
            None if target == left + right && *weight == table.denominator => {}
            None => return None,
        }
    }
    let rows = rows.iter().map(|row| {
        let first = row.iter().position(|&weight| weight != 0).unwrap_or(0);
        let last = row.iter().rposition(|&weight| weight != 0).unwrap_or(0);
        let weights = row[first..=last]
            .iter()
            .copied()
            .map(proc_macro2::Literal::i128_unsuffixed);
        quote!((#first, &[#(#weights),*]))
    });
    let denominator = proc_macro2::Literal::i128_unsuffixed(table.denominator.word()?);
    let weight = if table
        .terms()
        .all(|(_, weight)| weight.word::<i64>().is_some())
    {
        quote!(i64)
    } else {
        quote!(i128)
    };
    Some(
        quote!(number::PowerBasis::<#weight, #degree> { denominator: #denominator, weights: [#(#rows),*] }),
    )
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
