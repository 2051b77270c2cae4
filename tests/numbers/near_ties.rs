//! Values too close for floats. The convergents of a number fall on alternate sides of it.

use std::cmp::Ordering;

use based_numbers::Based;
use num_bigint::BigInt;

use crate::fields::{Deg22_5, Word2};
use crate::operands::rat;

/// The solutions (p, q) of p² − 2q² = ±1, with the sign of p − q√2.
fn pell() -> impl Iterator<Item = (BigInt, BigInt, Ordering)> {
    let first = (BigInt::from(1), BigInt::from(1), Ordering::Less);
    std::iter::successors(Some(first), |(p, q, side)| {
        Some((p + 2 * q, p + q, side.reverse()))
    })
}

fn convergents_alternate<T: Based>(count: usize) {
    let root = T::BASIS[1].clone();
    for (p, q, side) in pell().take(count) {
        let scaled_root = root.clone() * rat(q.clone(), 1);
        assert_eq!((T::ONE * rat(p.clone(), q)).cmp(&root), side);
        assert_eq!((-scaled_root.clone() + rat(p.clone(), 1)).sign(), side);
        let below = if side.is_gt() { p - 1 } else { p };
        assert_eq!(scaled_root.floor().to_rational(), Some(rat(below, 1)));
    }
}

#[test]
fn convergents_of_root_two_alternate_far_past_the_stored_precision() {
    convergents_alternate::<Deg22_5>(1000);
}

#[test]
fn convergents_alternate_in_a_fixed_type_up_to_its_last_word() {
    convergents_alternate::<Word2>(50);
}

in_every_field!(powers_of_a_small_number_keep_their_sign);

/// The powers of a number in (−1, 0) shrink and alternate while their coefficients grow.
fn powers_of_a_small_number_keep_their_sign<T: Based>() {
    let last = T::BASIS[T::DEGREE - 1].clone() * rat(1001, 1000);
    let base = last.clone() - last.ceil();
    let offset = T::ONE / 3;
    let mut power = base.clone();
    for exponent in 1..(300 / T::DEGREE) {
        let side = if exponent % 2 == 1 {
            Ordering::Less
        } else {
            Ordering::Greater
        };
        assert_eq!(power.sign(), side);
        assert_eq!((offset.clone() + &power).cmp(&offset), side);
        assert_eq!(power.floor(), T::from(-i32::from(side.is_lt())));
        power *= &base;
    }
}
