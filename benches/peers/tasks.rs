//! The timed algorithms, for any kind of number. `cpp/tasks.hpp` follows them step for step.

use std::cmp::Ordering;
use std::hint::black_box;

use based_numbers::Rat;

use crate::number::{Exact, Number};

pub const LINES: usize = 40;
pub const MATRIX_SIZE: usize = 8;

/// The peer program takes these names as they are spelt here.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Add,
    Multiply,
    Reciprocal,
    Compare,
    /// Compares numbers too close for floats, as arithmetic left them.
    FreshTie,
    /// The same, but e-antic keeps the enclosures that it tightened the first time.
    RepeatedTie,
    /// Intersects lines pairwise, sorts the points and removes duplicates.
    Arrangement,
    /// Makes a matrix triangular by Gaussian elimination.
    Elimination,
}

impl Task {
    pub fn is_comparison(self) -> bool {
        matches!(self, Task::Compare | Task::FreshTie | Task::RepeatedTie)
    }
}

/// A task with its operands, and the results of its latest pass.
pub struct Job<T> {
    task: Task,
    operands: Vec<T>,
    passes: usize,
    numbers: Vec<T>,
    orders: Vec<Ordering>,
    points: Vec<[T; 2]>,
}

impl<T: Number> Job<T> {
    /// Makes the first pass, in which operand i meets operand i of the second half.
    pub fn start(task: Task, operands: Vec<T>) -> Self {
        let pairs: usize = operands.len() / 2;
        let mut job: Self = Job {
            task,
            operands,
            passes: 0,
            numbers: vec![T::zero(); pairs],
            orders: vec![Ordering::Equal; pairs],
            points: Vec::new(),
        };
        job.pass();
        job
    }

    pub fn pass(&mut self) {
        let operands: &[T] = black_box(&self.operands);
        let pairs: usize = operands.len() / 2;
        // Partners change on every pass, so the branch predictor cannot learn the answers.
        let partners: &[T] = &operands[pairs - self.passes % pairs..];
        self.passes += 1;
        match self.task {
            Task::Add => pairwise(&mut self.numbers, operands, partners, T::add),
            Task::Multiply => pairwise(&mut self.numbers, operands, partners, T::mul),
            Task::Reciprocal => pairwise(&mut self.numbers, operands, partners, |_, x| x.recip()),
            Task::Compare => pairwise(&mut self.orders, operands, partners, T::compare),
            Task::FreshTie | Task::RepeatedTie => {
                pairwise(&mut self.orders, operands, &operands[pairs..], T::compare);
            }
            Task::Arrangement => arrange(&mut self.points, operands.as_chunks().0),
            Task::Elimination => {
                operands.clone_into(&mut self.numbers);
                eliminate(self.numbers.as_chunks_mut().0);
            }
        }
        black_box(self);
    }

    /// The results as one list: coefficients for a number, and -1, 0 or 1 for a comparison.
    pub fn results(&self) -> Vec<Rat>
    where
        T: Exact,
    {
        let sign = |order: &Ordering| Rat::from_integer((*order as i8).into());
        match self.task {
            task if task.is_comparison() => self.orders.iter().map(sign).collect(),
            Task::Arrangement => self
                .points
                .iter()
                .flatten()
                .flat_map(T::to_coeffs)
                .collect(),
            _ => self.numbers.iter().flat_map(T::to_coeffs).collect(),
        }
    }
}

// Each loop stays a function of its own, so that a profile can name it.
#[inline(never)]
fn pairwise<T, R>(results: &mut [R], left: &[T], right: &[T], operation: impl Fn(&T, &T) -> R) {
    for ((result, x), y) in results.iter_mut().zip(left).zip(right) {
        *result = operation(x, y);
    }
}

/// The line `[a, b, c]` is ax + by + c = 0.
#[inline(never)]
fn arrange<T: Number>(points: &mut Vec<[T; 2]>, lines: &[[T; 3]]) {
    points.clear();
    for (index, first) in lines.iter().enumerate() {
        for second in &lines[index + 1..] {
            let minor =
                |i: usize, j: usize| first[i].mul(&second[j]).sub(&first[j].mul(&second[i]));
            let determinant: T = minor(0, 1);
            if !determinant.is_zero() {
                let scale: T = determinant.recip();
                points.push([minor(1, 2).mul(&scale), minor(2, 0).mul(&scale)]);
            }
        }
    }
    points.sort_by(|p, q| p[0].compare(&q[0]).then_with(|| p[1].compare(&q[1])));
    points.dedup();
}

#[inline(never)]
fn eliminate<T: Number>(rows: &mut [[T; MATRIX_SIZE]]) {
    for k in 0..MATRIX_SIZE - 1 {
        let Some(pivot) = (k..MATRIX_SIZE).find(|&i| !rows[i][k].is_zero()) else {
            continue;
        };
        rows.swap(k, pivot);
        let (pivot_row, below) = rows[k..].split_first_mut().expect("row k exists");
        let scale: T = pivot_row[k].recip();
        for row in below {
            let factor: T = row[k].mul(&scale);
            row[k] = T::zero();
            for j in k + 1..MATRIX_SIZE {
                row[j].sub_assign(&factor.mul(&pivot_row[j]));
            }
        }
    }
}
