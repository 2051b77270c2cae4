//! Inputs whose values are worked out without the library.

use based_numbers::Rat;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

pub fn seeded(seed: u64) -> StdRng {
    StdRng::seed_from_u64(seed)
}

pub fn power_of_ten(exponent: i32) -> Rat {
    Rat::from_integer(10.into()).pow(exponent)
}

/// A root, cut off after `places` decimals.
pub fn root(radicand: u64, index: u32, places: u32) -> Rat {
    let scale = BigInt::from(10).pow(places);
    Rat::new((scale.pow(index) * radicand).nth_root(index), scale)
}

/// A whole `scaled`, written with its last `places` digits after the point.
pub fn decimal(scaled: &Rat, places: usize) -> String {
    let digits = format!("{:0>1$}", scaled.to_integer().abs(), places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if scaled < &Rat::zero() { "-" } else { "" };
    format!("{sign}{whole}.{fraction}")
}

/// An integer from 1 to `limit`, of either sign.
pub fn nonzero(rng: &mut StdRng, limit: i64) -> i64 {
    rng.random_range(1..=limit) * if rng.random() { 1 } else { -1 }
}

/// A number with no relation to anything, between 0.01 and 1000 in size.
pub fn unrelated(rng: &mut StdRng) -> f64 {
    10_f64.powf(rng.random_range(-2.0..3.0)) * nonzero(rng, 1) as f64
}
