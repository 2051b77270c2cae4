//! The adjugate, from which the reciprocal follows: norms down the tower, then M(q) at its foot.

use based_algebra::field::{Adjugate, IndexSet, Table};
use proc_macro2::TokenStream;
use quote::quote;

use super::product::{scaled_product, word};
use super::program::{Bound, Monomial, Program, Value};
use crate::tuning::MOST_ROWS_BY_MINORS;

type Vector = Vec<Value>;

/// `ADJUGATE_BITS` and `adjugate`, or nothing if even the smallest operands could overflow.
pub fn items(table: &Table) -> Option<TokenStream> {
    let degree = table.degree;
    let mut program = Program::default();
    let vector = program.input(&quote!(*vector), degree);
    let Adjugate { cofactors, norm } = descend(&mut program, table, &table.tower, &vector);

    // The runtime multiplies the cofactors by D and a denominator below 2^(k + 1).
    let scale = Bound {
        factor: table.denominator.value() * 2,
        degree: 1,
    };
    for &cofactor in &cofactors {
        program.reserve(program.bound(cofactor).times(&scale));
    }
    let wide = program.input_bits(i128::BITS as usize - 1)?;
    let narrow = program
        .input_bits(i64::BITS as usize - 1)
        .map_or(quote!(None), |bits| quote!(Some(#bits)));
    let body =
        program.finish(&quote!(Some(Adjugate { cofactors: [#(#cofactors),*], norm: #norm })));
    Some(quote! {
        const ADJUGATE_BITS: AdjugateBits = AdjugateBits { narrow: #narrow, wide: Some(#wide) };

        #[inline]
        fn adjugate<W: Word + Domain>(vector: &[W; #degree]) -> Option<Adjugate<[W; #degree], W>> {
            #body
        }
    })
}

/// A number times its conjugate lies one step down, and so the conjugate times that product's
/// adjugate is the number's own.
fn descend(
    program: &mut Program,
    table: &Table,
    steps: &[IndexSet],
    vector: &[Value],
) -> Adjugate<Vector, Value> {
    let Some((step, lower)) = steps.split_first() else {
        return solve_in_base(program, table, vector);
    };
    let conjugate: Vector = (vector.iter().enumerate())
        .map(|(index, value)| value.negated_if(step.contains(index)))
        .collect();
    let relative_norm = scaled_product(program, table, vector, &conjugate);
    let Adjugate { cofactors, norm } = descend(program, table, lower, &relative_norm);
    Adjugate {
        cofactors: scaled_product(program, table, &conjugate, &cofactors),
        norm,
    }
}

/// Solves M(q)·r = \[1, 0, …\] within the subfield at the foot of the tower.
fn solve_in_base(
    program: &mut Program,
    table: &Table,
    vector: &[Value],
) -> Adjugate<Vector, Value> {
    let base = table.tower_base();
    let mut entries = vec![vec![Vec::new(); table.degree]; table.degree];
    for ([left, right, target], weight) in table.terms() {
        entries[target][right].push(Monomial::new(word(weight), &[vector[left]]));
        if left != right {
            entries[target][left].push(Monomial::new(word(weight), &[vector[right]]));
        }
    }
    let row = |&row: &usize| {
        let entry = |&column: &usize| program.sum(entries[row][column].clone());
        base.iter().map(entry).collect()
    };
    let matrix: Vec<Vector> = base.iter().map(row).collect();

    let solution = if base.len() <= MOST_ROWS_BY_MINORS {
        by_minors(program, &matrix)
    } else {
        by_elimination(program, &matrix)
    };
    let mut cofactors = vec![Value::ZERO; table.degree];
    for (&index, cofactor) in base.iter().zip(solution.cofactors) {
        cofactors[index] = cofactor;
    }
    Adjugate {
        cofactors,
        norm: solution.norm,
    }
}

/// Cramer's rule, with the minors of the last rows computed once for each set of columns.
fn by_minors(program: &mut Program, matrix: &[Vector]) -> Adjugate<Vector, Value> {
    let size = matrix.len();
    let all: usize = (1 << size) - 1;
    let mut minors = vec![program.sum(vec![Monomial::new(1, &[])])];
    for columns in 1..=all {
        let row = &matrix[size - columns.count_ones() as usize];
        let mut terms = Vec::new();
        for column in (0..size).filter(|column| columns >> column & 1 == 1) {
            let (sign, minor) = ([1, -1][terms.len() % 2], minors[columns ^ (1 << column)]);
            terms.push(Monomial::new(sign, &[row[column], minor]));
        }
        minors.push(program.sum(terms));
    }
    let cofactor = |column: usize| minors[all ^ (1 << column)].negated_if(column % 2 == 1);
    Adjugate {
        cofactors: (0..size).map(cofactor).collect(),
        norm: minors[all],
    }
}

/// Every value that elimination stores is a minor, and so at most H, the product of the rows'
/// sums of magnitudes. On the way it adds up at most m + 1 products of two of them.
fn by_elimination(program: &mut Program, matrix: &[Vector]) -> Adjugate<Vector, Value> {
    let size = matrix.len();
    let minor = matrix.iter().fold(Bound::constant(1), |minor, row| {
        minor.times(&row.iter().fold(Bound::constant(1), |sum, &entry| {
            sum.plus(&program.bound(entry))
        }))
    });
    program.reserve(minor.times(&minor).times(&Bound::constant(size + 1)));

    let rows = matrix.iter().enumerate().map(|(index, row)| {
        let right_side: i128 = (index == 0).into();
        quote!([#(#row,)* W::constant(#right_side)])
    });
    let solve = quote!({
        let mut unknowns: [W; #size + 1] = [W::constant(0); #size + 1];
        unknowns[#size] = solve_regular(&mut [#(#rows),*], &mut unknowns[..#size]);
        unknowns
    });
    let mut cofactors = program.unpack(&solve, size + 1, &minor);
    let norm = cofactors.remove(size);
    Adjugate { cofactors, norm }
}
