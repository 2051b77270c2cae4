//! The `f64` level: multipair PSLQ iterations on the lower triangular matrix H.
//!
//! The inner loops are `while` loops over slices, because this also runs inside the macro,
//! unoptimised, where every step of an iterator is several calls.

use alloc::vec;
use alloc::vec::Vec;

/// A pair is exchanged if that shrinks the square of its first diagonal entry by this factor.
const EXCHANGE_FACTOR: f64 = 0.9;
/// Just over a half, so that rounding cannot make a reduction undo the last.
const REDUCED: f64 = 0.51;
/// Integers below this are exact in an `f64`.
const EXACT_LIMIT: f64 = (1_u64 << 52) as f64;
/// Far more iterations for each row than a batch needs, in case rounding makes them cycle.
const MAX_ITERATIONS_PER_ROW: usize = 256;

/// The transformation no longer fits an `f64` exactly.
struct Overflow;

/// A run of iterations, and the change of basis that they add up to.
pub(super) struct Batch {
    h: Vec<Vec<f64>>,
    /// For each row of H, the combination of the old candidates that goes with it.
    combinations: Vec<Vec<f64>>,
    /// An upper bound on the sum of magnitudes in each combination.
    bounds: Vec<f64>,
}

impl Batch {
    /// The rows of `h` go with the candidates in reverse order.
    pub(super) fn new(h: Vec<Vec<f64>>) -> Self {
        let size = h.len();
        let mut combinations = vec![vec![0.0; size]; size];
        for (index, combination) in combinations.iter_mut().rev().enumerate() {
            combination[index] = 1.0;
        }
        Self {
            h,
            combinations,
            bounds: vec![1.0; size],
        }
    }

    /// Iterates, and returns whether it got to where no exchange helps.
    pub(super) fn run(&mut self) -> bool {
        for _ in 0..MAX_ITERATIONS_PER_ROW * self.h.len() {
            if self.reduce().is_err() {
                return false;
            }
            if !self.exchange_pairs() {
                return true;
            }
        }
        false
    }

    /// The unimodular matrix that takes the old candidates to the new, by rows. The magnitudes in
    /// a row add up to less than 2⁵².
    pub(super) fn into_transformation(self) -> Vec<Vec<i64>> {
        let whole = |row: Vec<f64>| row.into_iter().map(|entry| entry as i64).collect();
        self.combinations.into_iter().rev().map(whole).collect()
    }

    /// Hermite reduction: brings each entry of H to within half of the diagonal above it.
    fn reduce(&mut self) -> Result<(), Overflow> {
        let diagonal: Vec<f64> = (0..self.h.len()).map(|i| self.h[i][i]).collect();
        let diagonal = &diagonal;
        for row in 1..diagonal.len() {
            let mut end = row;
            while let Some(column) = last_unreduced(&self.h[row], diagonal, end) {
                let quotient = round(self.h[row][column] / diagonal[column]);
                self.subtract(row, quotient, column)?;
                end = column;
            }
        }
        Ok(())
    }

    /// Subtracts a multiple of an earlier row of H, which changes the candidates the opposite way.
    fn subtract(&mut self, row: usize, multiplier: f64, earlier: usize) -> Result<(), Overflow> {
        let bounds = &mut self.bounds;
        let (before, after) = self.combinations.split_at_mut(row);
        let mut bound = bounds[earlier] + multiplier.abs() * bounds[row];
        if bound >= EXACT_LIMIT {
            bounds[row] = magnitude_sum(&after[0]);
            bound = magnitude_sum(&before[earlier]) + multiplier.abs() * bounds[row];
            if bound >= EXACT_LIMIT {
                return Err(Overflow);
            }
        }
        bounds[earlier] = bound;
        add_multiple(&mut before[earlier], multiplier, &after[0]);

        let (before, after) = self.h.split_at_mut(row);
        add_multiple(&mut after[0], -multiplier, &before[earlier][..=earlier]);
        Ok(())
    }

    /// Exchanges disjoint pairs of neighbouring rows, and returns whether there were any.
    fn exchange_pairs(&mut self) -> bool {
        let mut has_exchanged = false;
        let mut upper = 0;
        while upper + 1 < self.h.len() {
            let diagonal = self.h[upper][upper];
            let lower = &self.h[upper + 1];
            let square = lower[upper] * lower[upper] + lower[upper + 1] * lower[upper + 1];
            if square < EXCHANGE_FACTOR * diagonal * diagonal {
                self.h.swap(upper, upper + 1);
                self.combinations.swap(upper, upper + 1);
                self.bounds.swap(upper, upper + 1);
                self.remove_corner(upper, libm::sqrt(square));
                has_exchanged = true;
                upper += 1;
            }
            upper += 1;
        }
        has_exchanged
    }

    /// Reflects two columns so that H is triangular again, with a positive diagonal.
    fn remove_corner(&mut self, column: usize, length: f64) {
        let h = &mut self.h;
        let cosine = h[column][column] / length;
        let sine = h[column][column + 1] / length;
        let mut index = column;
        while index < h.len() {
            let row = &mut h[index];
            let left = row[column];
            row[column] = cosine * left + sine * row[column + 1];
            row[column + 1] = sine * left - cosine * row[column + 1];
            index += 1;
        }
        h[column][column + 1] = 0.0;
    }
}

/// The last column before `end` whose entry is too large. A NaN never is.
fn last_unreduced(row: &[f64], diagonal: &[f64], mut end: usize) -> Option<usize> {
    while end > 0 {
        end -= 1;
        let limit = REDUCED * diagonal[end];
        if row[end] > limit || row[end] < -limit {
            return Some(end);
        }
    }
    None
}

/// A whole number next to `value`, without the call that `libm` would cost.
fn round(value: f64) -> f64 {
    (value + 0.5_f64.copysign(value)) as i64 as f64
}

fn magnitude_sum(values: &[f64]) -> f64 {
    let mut sum: f64 = 0.0;
    let mut index = 0;
    while index < values.len() {
        sum += values[index].abs();
        index += 1;
    }
    sum
}

/// Adds a multiple of `source` to the start of `target`.
pub(super) fn add_multiple(target: &mut [f64], multiplier: f64, source: &[f64]) {
    assert!(source.len() <= target.len());
    let mut index = 0;
    while index < source.len() {
        target[index] += multiplier * source[index];
        index += 1;
    }
}
