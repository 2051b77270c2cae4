//! Arrays as results and integers as operands, and formulas whose steps outgrow their words.

use std::cell::Cell;

use allocation_counter::measure;
use based_numbers::{Based, Rat, fused, sign};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::fields::*;
use crate::operands::{array, for_all, inline, number, rat, small};

in_every_field!(@each systems_are_solved:
    BoxPleat Deg22_5 FractionalTable Heptagon HugeTable WideTable Deg18 Septic
);
in_every_field!(@each polynomials_in_long_fractions_agree: BoxPleat Deg22_5 Heptagon Sextic);

fn systems_are_solved<T: Based>() {
    let medium =
        (small::<T>(), 1..1_i64 << 24, 1..1_i64 << 12).prop_map(|(x, up, down)| x * up / down);
    let entry = prop_oneof![3 => small::<T>(), 3 => medium, 1 => inline::<T>(), 1 => number::<T>()];
    for_all::<T, _>(200, (vec(entry, 6), any::<i64>()), |(entries, k)| {
        let [a, b, d, e, x, y] = &entries.try_into().unwrap();
        let (c, f) = (a.clone() * x + b.clone() * y, d.clone() * x + e.clone() * y);
        if a.clone() * e == b.clone() * d {
            return;
        }
        let solution = fused! {
            let det = a * e - b * d;
            [(c * e - b * f) / det, (a * f - c * d) / det]
        };
        assert_eq!(solution, [x.clone(), y.clone()]);

        // Another divisor comes between two uses of one.
        let (p, q) = (a.clone() * a + 1, b.clone() * b + 2);
        assert_eq!(
            fused!([x / p, -y / p, x / q, k / q, y / p, k * x - k]),
            [
                x.clone() / &p,
                -y.clone() / &p,
                x.clone() / &q,
                T::from(k) / &q,
                y.clone() / &p,
                (x.clone() - 1) * k,
            ]
        );
    });
}

/// Over one long denominator, or over several.
fn polynomials_in_long_fractions_agree<T: Based>() {
    let operands = (vec(inline::<T>(), 4), 30..200_i32, 0..3_i32);
    for_all::<T, _>(40, operands, |(operands, length, spread)| {
        let scaled = |(own, index): (T, i32)| own * rat(10, 21 + 2 * index * spread).pow(length);
        let long: Vec<T> = operands.into_iter().zip(0..).map(scaled).collect();
        let [a, b, c, d] = &long.clone().try_into().unwrap();
        let value = (a.clone() * d - b.clone() * c) / 6;
        assert_eq!(
            fused!([(a * d - b * c) / 6, a - a]),
            [value.clone(), T::ZERO]
        );
        assert!(sign!((a * d - b * c) / 6 - value).is_eq());
        assert_eq!(
            T::dot(&long, &long),
            long.iter().map(|own| own.pow(2)).sum()
        );
    });
}

/// Each level maps p/q to q/(q + p), so these are ratios of Fibonacci numbers.
#[test]
fn nested_divisions_stay_short() {
    let one = Deg5_625::from_fraction([1 << 40, 0, 0, 0, 0, 0, 0, 0], 1 << 40);
    let root = &Deg5_625::BASIS[7];
    let allocations = measure(|| {
        let value = fused! {
            let x = root / (root * one + root * one);
            let x = root / (root + root * x);
            let x = root / (root + root * x);
            let x = root / (root + root * x);
            let x = root / (root + root * x);
            let x = root / (root + root * x);
            root / (root + root * x)
        };
        assert_eq!(value, Deg5_625::ONE * 21 / 34);
    });
    assert_eq!(allocations.count_total, 0);
}

#[test]
fn steps_of_128_bits_need_no_allocation_at_any_degree() {
    let x = Deg5_625::from_ints(array::<Deg5_625, _>(vec![1 << 50; 8]));
    let y = &x + 1;
    let allocations = measure(|| {
        assert_eq!(fused!(y * y - x * x - 2 * x), Deg5_625::ONE);
        assert!(sign!(y * y - x * x - 2 * x - 1).is_eq());
    });
    assert_eq!(allocations.count_total, 0);
}

#[test]
fn an_integer_operand_counts_as_a_number() {
    let (one, seven, two, least) = (Deg22_5::ONE, 7_i64, 2_i32, i64::MIN);
    let untyped = 3;
    assert_eq!(fused!(one * (seven / two)), Deg22_5::from(rat(7, 2)));
    assert_eq!(fused!(untyped / &two + one), Deg22_5::from(rat(5, 2)));
    assert_eq!(fused!(-least * least * one), -Deg22_5::from(2).pow(126));
    assert_eq!(fused!(one * (seven % 4) + &seven), 10.into());
    assert!(sign!(seven * Deg22_5::BASIS[1] - 10).is_lt());
    // Inside another remainder, Rust's operators apply as they do in any operand.
    assert_eq!(fused!(&one * 9 % (seven * seven % 5)), one);

    fn halved<T: Based>(x: &T, times: i32) -> T {
        fused!(x / { 1_i64 << times })
    }
    assert_eq!(halved(&Word2::ONE, 3), Word2::from_fraction([1, 0], 8));
}

#[test]
fn the_items_of_an_array_are_any_expressions() {
    macro_rules! twice {
        ($pair:expr) => {
            fused!($pair)
        };
    }
    fn second<A, B>(_: A, own: B) -> B {
        own
    }
    let [a, b] = [2, 3].map(Word2::from);
    assert_eq!(fused!([a]), [a]);
    assert_eq!(fused!([a, b,]), [a, b]);
    assert_eq!(fused!([a, b][1]), b);
    assert_eq!(twice!([a * b, 1 / 2]), [6.into(), Word2::ONE / 2]);
    assert_eq!(
        fused!([second::<u8, _>(0, a) * 2, -b]),
        [4, -3].map(Word2::from)
    );
    assert_eq!(
        fused! { let x = a + b; let y = x; [y, x, -x, x] },
        [5, 5, -5, 5].map(Word2::from)
    );
}

/// They are spelt alike, but are different numbers.
#[test]
fn a_repeated_divisor_need_not_be_the_same() {
    for scale in [Rat::from_integer(1.into()), rat(7, 3).pow(100)] {
        let count = Cell::new(0);
        let next = || Deg22_5::from(count.replace(count.get() + 1) + 1) * &scale;
        let x = Deg22_5::BASIS[1].clone() * &scale;
        let root = &Deg22_5::BASIS[1];
        assert_eq!(fused!([x / next(), x / next()]), [root.clone(), root / 2]);
        assert_eq!(
            fused! { let d = x * 2; let first = x / d; let d = d * 2; [first, x / d] },
            [2, 4].map(|own| Deg22_5::ONE / own)
        );
    }
}

#[test]
#[should_panic = "attempt to divide by zero"]
fn a_shared_divisor_of_zero_panics() {
    let (x, zero) = (Deg22_5::ONE, 0_i64);
    let _ = fused!([x / zero, x / zero]);
}

#[test]
#[should_panic = "does not fit"]
fn every_item_must_fit_a_fixed_type() {
    let large = Word2::from(i64::MAX);
    let _ = fused!([large * 2, large]);
}

#[test]
fn a_formula_of_literals_alone_may_outgrow_its_words() {
    let square: Deg22_5 = fused!(4294967296 * 4294967296 / 3);
    assert_eq!(square, Deg22_5::from(2).pow(64) / 3);
}

/// A reciprocal would be 18 times as long as the divisor, and so would need the heap.
#[test]
fn short_quotients_by_one_divisor_need_no_reciprocal() {
    let [x, y, d] = [1, 2, 3].map(|seed| {
        Degree18::from_ints(std::array::from_fn(|index| {
            (index as i64 * seed).pow(3) % 101
        }))
    });
    let (p, q) = (&x * &d, &y * &d);
    let shared = measure(|| assert_eq!(fused!([p / d, q / d]), [x.clone(), y.clone()]));
    let apart = measure(|| assert_eq!([fused!(p / d), fused!(q / d)], [x.clone(), y.clone()]));
    assert!(shared.bytes_total <= apart.bytes_total);
}
