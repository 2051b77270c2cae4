//! From the exact rows to `f64`: their triangular form, and PSLQ's matrix H.
//!
//! A row stands for the vector of its coefficients and its weighted residual. Each has its own
//! exponent, so rows may differ in length by any factor.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use dashu_int::IBig;

use super::Row;
use super::iteration::add_multiple;
use crate::integer::{bit_length, scaled_to_f64, times_power_of_two};

/// Rows are not iterated together across a step of this many bits in the diagonal.
const GAP_BITS: isize = 4;
/// The bits of a multiplier that an `f64` quotient can be trusted for.
const MULTIPLIER_BITS: isize = 48;
/// A component this small beside its own row does no harm, however short the other row is.
const NEGLIGIBLE: f64 = 1.0 / 1024.0;
/// How often one row is shortened. Each pass removes more than a batch can have added.
const MAX_PASSES: usize = 8;

/// One row, orthogonalised against those before it.
struct Level {
    /// Its components along the earlier directions and then its own, over 2^`exponent`.
    components: Vec<f64>,
    /// The unit vector of what was left.
    direction: Vec<f64>,
    exponent: isize,
}

impl Level {
    /// Modified Gram–Schmidt.
    fn new(row: &Row, unread_bits: usize, earlier: &[Self]) -> Self {
        let weight = unread_bits as isize;
        let exponent = (row.height() as isize).max(bit_length(&row.residual) as isize - weight);
        let mut direction: Vec<f64> = row
            .coefficients
            .iter()
            .map(|coefficient| scaled_to_f64(coefficient, -exponent))
            .chain([scaled_to_f64(&row.residual, -exponent - weight)])
            .collect();
        let mut components = Vec::with_capacity(earlier.len() + 1);
        for level in earlier {
            let component = inner_product(&direction, &level.direction);
            add_multiple(&mut direction, -component, &level.direction);
            components.push(component);
        }
        // Rounding can cancel a row entirely, and the diagonal is divided by.
        let length = libm::sqrt(inner_product(&direction, &direction)).max(f64::EPSILON);
        direction.iter_mut().for_each(|entry| *entry /= length);
        components.push(length);
        Self {
            components,
            direction,
            exponent,
        }
    }

    fn diagonal(&self) -> f64 {
        self.components[self.components.len() - 1]
    }

    fn diagonal_bits(&self) -> isize {
        self.exponent + libm::ilogb(self.diagonal()) as isize
    }
}

/// The lower triangular L for which the rows are L·Q, with Q orthonormal.
pub(super) struct Triangle {
    levels: Vec<Level>,
}

impl Triangle {
    pub(super) fn new(rows: &[Row], unread_bits: usize) -> Self {
        let mut levels = Vec::with_capacity(rows.len());
        for row in rows {
            levels.push(Level::new(row, unread_bits, &levels));
        }
        Self { levels }
    }

    /// Cuts the rows wherever the whole diagonal before is far below the whole diagonal after.
    /// An exchange moves two diagonal entries towards each other, so none would cross such a cut.
    pub(super) fn blocks(&self) -> Vec<Range<usize>> {
        let sizes: Vec<isize> = self.levels.iter().map(Level::diagonal_bits).collect();
        let mut blocks = Vec::new();
        let mut start = 0;
        let mut largest = isize::MIN;
        for end in 1..=sizes.len() {
            largest = largest.max(sizes[end - 1]);
            if sizes[end..].iter().all(|&size| size > largest + GAP_BITS) {
                blocks.push(start..end);
                start = end;
            }
        }
        blocks
    }

    /// H for one block: the inverse transpose of its part of L, reversed to be lower triangular.
    pub(super) fn dual(&self, block: Range<usize>) -> Vec<Vec<f64>> {
        let levels = &self.levels[block.clone()];
        let mut inverse: Vec<Vec<f64>> = Vec::with_capacity(levels.len());
        for (index, level) in levels.iter().enumerate() {
            let mut row: Vec<f64> = vec![0.0; index + 1];
            row[index] = times_power_of_two(1.0, levels[0].exponent - level.exponent);
            for (&component, earlier) in level.components[block.start..].iter().zip(&inverse) {
                add_multiple(&mut row, -component, earlier);
            }
            let diagonal = level.diagonal();
            row.iter_mut().for_each(|entry| *entry /= diagonal);
            inverse.push(row);
        }
        (0..levels.len())
            .rev()
            .map(|column| {
                let entry = |row: &Vec<f64>| row.get(column).copied().unwrap_or(0.0);
                inverse.iter().rev().map(entry).collect()
            })
            .collect()
    }
}

/// Shortens each row by multiples of those before it, which may be too large for a batch.
pub(super) fn shorten(rows: &mut [Row], unread_bits: usize) {
    let mut levels = Vec::with_capacity(rows.len());
    for index in 0..rows.len() {
        let (earlier, rest) = rows.split_at_mut(index);
        let row = &mut rest[0];
        let mut level = Level::new(row, unread_bits, &levels);
        for _ in 0..MAX_PASSES {
            if !subtract_earlier(row, &mut level, earlier, &levels) {
                break;
            }
            level = Level::new(row, unread_bits, &levels);
        }
        levels.push(level);
    }
}

/// One pass of [`shorten`]. Returns whether the row changed, which leaves its `level` stale.
fn subtract_earlier(row: &mut Row, level: &mut Level, earlier: &[Row], levels: &[Level]) -> bool {
    let mut has_changed = false;
    for (index, (other, other_level)) in earlier.iter().zip(levels).enumerate().rev() {
        let component = level.components[index];
        let quotient = component / other_level.diagonal();
        let scale = level.exponent - other_level.exponent;
        let is_large = times_power_of_two(quotient.abs(), scale) >= 1.0;
        if !is_large || (!has_changed && component.abs() < NEGLIGIBLE) {
            continue;
        }
        let shift = (libm::ilogb(quotient) as isize + scale - MULTIPLIER_BITS).max(0);
        let leading = -libm::round(times_power_of_two(quotient, scale - shift));
        row.add_multiple(&(IBig::from(leading as i64) << shift as usize), other);
        let multiplier = times_power_of_two(leading, shift - scale);
        add_multiple(&mut level.components, multiplier, &other_level.components);
        has_changed = true;
    }
    has_changed
}

fn inner_product(left: &[f64], right: &[f64]) -> f64 {
    let mut sum: f64 = 0.0;
    let mut index = 0;
    while index < left.len() {
        sum += left[index] * right[index];
        index += 1;
    }
    sum
}
