//! Values that fit their words stay off the heap.

use std::hint::black_box;

use allocation_counter::measure;
use based_numbers::Based;

use crate::fields::*;
use crate::operands::{array, hash_of, rat};

fn allocations(work: impl FnOnce()) -> u64 {
    measure(work).count_total
}

fn is_inline<T: Based>(value: &T) -> bool {
    allocations(|| drop(black_box(value.clone()))) == 0
}

in_every_field!(
    a_number_is_its_words_and_no_more,
    a_value_spills_and_comes_back
);

fn a_number_is_its_words_and_no_more<T: Based>() {
    assert_eq!(size_of::<T>(), 8 * (T::DEGREE + 1));
}

fn a_value_spills_and_comes_back<T: Based>() {
    let lowest = T::from_ints(array::<T, _>(vec![i64::MIN; T::DEGREE]));
    let negated = -lowest.clone();
    assert_eq!(
        negated.coeffs().as_ref(),
        vec![rat(1_u64 << 63, 1); T::DEGREE]
    );
    assert!(is_inline(&lowest) && !is_inline(&negated));
    for back in [
        -negated.clone(),
        negated.clone() / 2,
        negated.clone() - &negated,
        negated.clone() / &lowest,
    ] {
        assert!(is_inline(&back));
    }
}

fn small_arithmetic_never_allocates<T: Based>() {
    let operand = |seed: i64| {
        let numerators =
            (0..T::DEGREE as i64).map(|index| (seed * 7 + index * index * seed + index) % 7 - 3);
        T::from_fraction(array::<T, _>(numerators.collect()), seed as u64 % 3 + 1)
    };
    let (operands, third) = ((1..20).map(operand).collect::<Vec<T>>(), rat(1, 3));
    let count = allocations(|| {
        for (a, b) in operands.iter().zip(&operands[1..]) {
            black_box((a.clone() + b) * b - a.clone() * 3 / 5 * &third);
            black_box((
                a.checked_div(b),
                a.pow(3),
                a.abs(),
                a.floor(),
                a.round(),
                a.fract(),
                a.clone() % 2,
            ));
            black_box((a.cmp(b), a.cmp(a), a == b, a.to_f64(), hash_of(a)));
        }
    });
    assert_eq!(count, 0);
}

in_every_field!(@each small_arithmetic_never_allocates:
    BoxPleat Deg22_5 Deg7_5 Deg11_25 Deg18 Deg5_625 Golden FractionalTable Heptagon Sextic Septic Word2 Word4
);

#[test]
fn a_million_rotations_by_45_degrees_return_to_the_start_inline() {
    let cosine = Deg22_5::from_fraction([0, 1], 2);
    let start = (
        Deg22_5::from_fraction([3, -2], 7),
        Deg22_5::from_fraction([1, 5], 3),
    );
    let (mut x, mut y) = start.clone();
    let count = allocations(|| {
        for _ in 0..1_000_000 {
            (x, y) = ((&x - &y) * &cosine, (&x + &y) * &cosine);
        }
    });
    assert_eq!(((x, y), count), (start, 0));
}

#[test]
fn an_overflow_on_the_way_to_a_small_result_stays_off_the_heap() {
    let unit = Deg22_5::from_ints([1, 1]).pow(45);
    let edge = Deg22_5::from_fraction([i64::MAX, i64::MIN], u64::MAX);
    let count = allocations(|| {
        assert_eq!(&unit * unit.conjugate(), Deg22_5::from(-1));
        assert_eq!(&unit / &unit, Deg22_5::ONE);
        assert_eq!(&edge - &edge, Deg22_5::ZERO);
        assert!(Deg22_5::from_ints([-1, 1]).pow(40).sign().is_gt());
    });
    assert_eq!(count, 0);
}
