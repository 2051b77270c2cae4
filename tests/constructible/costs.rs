//! What a number of the base field costs, and which threads may hold one.

use std::hint::black_box;

use allocation_counter::measure;
use based_numbers::fields::Deg22_5;
use based_numbers::{Constructible, fused, sign};

use crate::{hash_of, number};

#[test]
fn a_number_of_the_base_field_stays_off_the_heap() {
    let [x, y] = [[3, 1], [-2, 5]].map(|pair| Constructible::from(Deg22_5::from_ints(pair)));
    let counts = measure(|| {
        let z = (&x * &y - 3) / x.recip() + fused!(x * x / y) + x.pow(3).abs();
        black_box((z < y, sign!(z - x), hash_of(&z), z.to_f64(), z.to_base()));
    });
    assert_eq!(counts.count_total, 0);
}

#[test]
fn threads_share_a_number() {
    let x = number("√2 + √3");
    let square = std::thread::scope(|scope| scope.spawn(|| x.pow(2)).join().unwrap());
    assert_eq!(square, number("5 + 2√6"));
}
