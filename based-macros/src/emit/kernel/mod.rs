//! The arithmetic on machine words that depends on the basis, with the bounds that make it safe.

mod adjugate;
mod product;
mod program;

use based_algebra::field::{Field, ModularBasis};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::data::Constant;
use crate::tuning::{LARGEST_INLINED_DEGREE, LARGEST_UNROLLED_DEGREE, LEAST_LIFTED_DEGREE};
use program::Program;

/// A table that grows by more bits has weights too large for an `i64`, and is not unrolled.
const LARGEST_UNROLLED_GROWTH: usize = 62;

/// Implements `Product` and `Kernels` for `name`.
pub fn kernels(name: &Ident, field: &Field) -> TokenStream {
    let table = &field.table;
    let degree = table.degree;
    // With a growth of 127 or more, no kernel runs.
    let growth = table.growth.min(i128::BITS as usize) as u32;
    let denominator: i128 = table.denominator.word().unwrap_or(1);
    let unrolls = degree <= LARGEST_UNROLLED_DEGREE && table.growth <= LARGEST_UNROLLED_GROWTH;
    let product = if unrolls {
        product::unrolled(table, Program::default(), &quote!(identity))
    } else {
        product::looped(table)
    };
    let checked_product = (unrolls && degree <= LARGEST_INLINED_DEGREE).then(|| {
        let body = product::unrolled(table, Program::checked(), &quote!(Some));
        quote! {
            #[inline(always)]
            fn checked_product(left: &[i64; #degree], right: &[i64; #degree]) -> Option<[i64; #degree]> {
                #body
            }
        }
    });
    let adjugate = unrolls.then(|| adjugate::items(table)).flatten();
    let modular_basis = (degree >= LEAST_LIFTED_DEGREE)
        .then(|| ModularBasis::new(field))
        .flatten()
        .map(|basis| {
            let basis = basis.constant();
            quote!(const MODULAR_BASIS: Option<&'static ModularBasis> = Some(const { &#basis });)
        });

    let floats = field.floats().map(f64::to_bits);
    let fixed_point = field.fixed_point().map_or(quote!(None), |(bits, limbs)| {
        let limbs = limbs.iter().map(|[upper, lower]| quote!([#upper, #lower]));
        quote!(Some(FixedPoint { limbs: [#(#limbs),*], bits: #bits }))
    });

    quote! {
        #[doc(hidden)]
        impl Product<#degree> for #name {
            const GROWTH: u32 = #growth;
            const DENOMINATOR: i128 = #denominator;

            #[inline]
            fn product<W: Word>(left: &[W; #degree], right: &[W; #degree]) -> [W; #degree] {
                #product
            }
            #checked_product
        }

        #[doc(hidden)]
        impl Kernels<#degree> for #name {
            const FIELD: &'static Field = &FIELD;
            const FLOATS: [f64; #degree] = [#(f64::from_bits(#floats)),*];
            const FIXED_POINT: Option<FixedPoint<#degree>> = #fixed_point;
            #modular_basis
            #adjugate
        }
    }
}
