//! The trace form over the algebraic integers cᵢ = D·bᵢ, which bounds the coordinates of all others.

use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;

use crate::field::{Element, Table, inverse};
use crate::integer::{bit_length, combine, greatest_bit_length};

/// The matrix T of the traces Tr(cᵢ·cⱼ), and what its inverse shows.
///
/// An algebraic integer γ has the coordinates T⁻¹·t, where tᵢ = Tr(γ·cᵢ) is whole. The conjugates of
/// cᵢ are at most 2ᵍ, for the table's growth g, so tᵢ is at most N·2ᵍ times the largest of γ's.
pub(super) struct Traces {
    pub rows: Vec<Vec<IBig>>,
    /// The denominator E of T⁻¹. It makes the coordinates of any algebraic integer whole.
    pub denominator: IBig,
    /// How many more bits the coordinates of E·γ can have than the conjugates of γ.
    pub coordinate_bits: usize,
}

impl Traces {
    pub fn new(table: &Table) -> Self {
        let degree = table.degree;
        let units = Element::units(degree);
        let matrix = |unit: &Element| table.scaled_matrix(unit.numerators());
        let trace = |unit| {
            zip(0.., matrix(unit))
                .map(|(at, row)| row[at].clone())
                .sum()
        };
        let traces: Vec<IBig> = units.iter().map(trace).collect();
        let rows: Vec<Vec<IBig>> = (units.iter())
            .map(|unit| combine(&traces, &matrix(unit)))
            .collect();

        let columns: Vec<Element> = rows.iter().cloned().map(Element::integral).collect();
        let (entries, denominator) = Element::concatenate(&inverse(&columns)).into_parts();
        let sum_bits = bit_length(&(degree * degree).into());
        Self {
            rows,
            denominator,
            coordinate_bits: greatest_bit_length(&entries) + table.growth + sum_bits,
        }
    }
}
