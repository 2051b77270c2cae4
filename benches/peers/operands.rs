//! Seeded random operands, as coefficients that any contender can read.

use std::f64::consts::{PI, SQRT_2};

use based_numbers::Rat;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::comparison::natural;
use crate::number::{Exact, cosine_multiples};
use crate::tasks::{LINES, MATRIX_SIZE, Task};
use crate::workloads::{Bits, Workload};

/// Coefficients over one denominator, left unreduced because `Rat` is slow to reduce long ones.
pub type Operand = Vec<Rat>;

/// The operands of a workload in the field of `T`.
pub fn generate<T: Exact>(workload: &Workload) -> Vec<Operand> {
    let mut rng: StdRng = StdRng::seed_from_u64(workload.bits.numerator);
    let count: usize = match workload.task {
        Task::Arrangement => 3 * LINES,
        Task::Elimination => MATRIX_SIZE * MATRIX_SIZE,
        _ => 2 * workload.operations(),
    };
    let mut operands: Vec<Operand> = (0..count)
        .map(|_| random(&mut rng, T::DEGREE, workload.bits))
        .collect();
    if matches!(workload.task, Task::FreshTie | Task::RepeatedTie) {
        let (left, right) = operands.split_at_mut(count / 2);
        for (x, y) in left.iter().zip(right) {
            *y = T::from_coeffs(x)
                .add(&tiny(&mut rng, workload.bits))
                .to_coeffs();
        }
    }
    operands
}

pub fn to_f64(operand: &Operand) -> f64 {
    let angle: f64 = PI / (2 * operand.len()) as f64;
    cosine_multiples(operand.len())
        .map(|k| {
            if k == 0 {
                1.0
            } else {
                2.0 * (k as f64 * angle).cos()
            }
        })
        .zip(operand)
        .map(|(element, coefficient)| element * coefficient.to_f64().expect("a finite fraction"))
        .sum()
}

/// A number other than zero.
fn random(rng: &mut StdRng, degree: usize, bits: Bits) -> Operand {
    loop {
        let denominator: BigInt = natural(rng, bits.denominator);
        let numerators: Vec<BigInt> = (0..degree)
            .map(|_| natural(rng, bits.numerator) * if rng.random() { 1 } else { -1 })
            .collect();
        if !denominator.is_zero() && !numerators.iter().all(BigInt::is_zero) {
            let over_denominator = |numerator| Rat::new_raw(numerator, denominator.clone());
            return numerators.into_iter().map(over_denominator).collect();
        }
    }
}

/// A random multiple of a power of the unit √2 − 1: its coefficients have about as many bits as
/// the numerators, b, and cancel down to about 2⁻ᵇ.
fn tiny<T: Exact>(rng: &mut StdRng, bits: Bits) -> T {
    let mut unit: Operand = vec![Rat::zero(); T::DEGREE];
    unit[0] = Rat::from_integer((-1).into());
    unit[1] = Rat::from_integer(1.into());
    let unit: T = T::from_coeffs(&unit);
    let factor: Bits = Bits {
        numerator: 3,
        denominator: 1,
    };
    let power: usize =
        ((bits.numerator - factor.numerator) as f64 / (1.0 + SQRT_2).log2()) as usize;
    let factor: T = T::from_coeffs(&random(rng, T::DEGREE, factor));
    (0..power).fold(factor, |product, _| product.mul(&unit))
}
