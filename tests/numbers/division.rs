//! Quotients that are lifted from a prime, and the looped products that prove them.

use allocation_counter::measure;
use based_numbers::{Based, basis};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::operands::{array, for_all, rat, small};
use crate::tiers::{extreme, signs};

/// The prime that quotients are lifted from.
const PRIME: i64 = (1 << 61) - 1;

basis! {
    /// The field of the regular 37-gon, in a basis of powers.
    struct Polygon18 = span(2*cos(2*pi/37));
    /// Too large to unroll, and no basis of powers.
    struct Mixed18 = span(cos(2*pi/7), 2^(1/6));
    /// The prime divides the discriminant.
    struct Ramified = span((2^61 - 1)^(1/5));
    /// The prime divides the table's denominator.
    struct Unlucky = span(2^(1/5)/(2^61 - 1));
}

macro_rules! in_high_degrees {
    ($($check:ident),*) => {$(
        mod $check {
            in_high_degrees!(@each $check: super: Polygon18 Mixed18 Ramified Unlucky);
            in_high_degrees!(@each $check: crate::fields:
                Sextic Septic Degree11 Degree15 Degree16 Degree18 Dense32
            );
        }
    )*};
    (@each $check:ident: $module:path: $($field:ident)*) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $field() {
            use $module::{$field as Field};
            super::$check::<Field>();
        }
    )*};
}

in_high_degrees!(
    a_factor_of_any_length_is_recovered,
    a_long_quotient_multiplies_back,
    the_prime_may_stand_anywhere,
    products_at_every_length_agree_with_the_table
);

/// Numerators of about `bits` bits, over a denominator of about `denominator_bits`.
fn sized<T: Based>(bits: u32, denominator_bits: u32) -> impl Strategy<Value = T> {
    let integer = |bits: u32| {
        vec(any::<u8>(), 64)
            .prop_map(move |bytes| BigInt::from_signed_bytes_le(&bytes) >> (511 - bits))
    };
    (vec(integer(bits), T::DEGREE), integer(denominator_bits)).prop_map(|(numerators, below)| {
        let coefficients = numerators.into_iter().map(|own| rat(own, &below * 2 + 1));
        T::new(array::<T, _>(coefficients.collect()))
    })
}

/// The lengths lie on both sides of one digit, two digits and four.
fn a_factor_of_any_length_is_recovered<T: Based>() {
    let lengths = [
        (3, 0),
        (50, 0),
        (53, 0),
        (24, 24),
        (28, 28),
        (110, 0),
        (54, 54),
        (64, 63),
        (200, 0),
    ];
    let factor = prop::sample::select(lengths.to_vec())
        .prop_flat_map(|(bits, below)| sized::<T>(bits, below));
    let divisor = prop_oneof![sized::<T>(4, 2), sized::<T>(40, 0), sized::<T>(130, 70)];
    for_all::<T, _>(3200 / T::DEGREE, (factor, divisor), |(factor, divisor)| {
        let quotient = factor.clone() * &divisor / &divisor;
        assert_eq!(quotient.to_element(), factor.to_element());
    });
}

fn a_long_quotient_multiplies_back<T: Based>() {
    let divisor = prop_oneof![sized::<T>(1, 0), sized::<T>(6, 3), sized::<T>(70, 0)];
    for_all::<T, _>(
        640 / T::DEGREE,
        (small::<T>(), divisor),
        |(dividend, divisor)| {
            if let Some(recip) = divisor.checked_recip() {
                assert_eq!(recip.clone() * &divisor, T::ONE);
                assert_eq!(dividend.clone() / &divisor * &divisor, dividend);
                assert_eq!(T::ZERO / &divisor, T::ZERO);
            }
        },
    );
}

/// A quotient that is congruent to a shorter one must not be taken for it.
fn the_prime_may_stand_anywhere<T: Based>() {
    for_all::<T, _>(
        8,
        (sized::<T>(3, 0), sized::<T>(12, 0)),
        |(short, divisor)| {
            let multiple = divisor.clone() * PRIME;
            for quotient in [
                short.clone() + &multiple,
                short.clone() + multiple.clone() * PRIME,
                short.clone() / PRIME,
                short.clone() / (PRIME - 1),
            ] {
                assert_eq!(quotient.clone() * &divisor / &divisor, quotient);
            }
            assert_eq!(short.clone() * &multiple / &multiple, short);
        },
    );
}

fn products_at_every_length_agree_with_the_table<T: Based>() {
    for_all::<T, _>(8, (signs::<T>(), signs::<T>()), |(left, right)| {
        for (bits, more) in (0..63).flat_map(|bits| [(bits, 0), (bits, 1)]) {
            let (a, b) = (
                extreme::<T>(bits, 0, &left, 0),
                extreme::<T>(bits + more, 0, &right, 0),
            );
            let expected = T::FIELD.table.multiply(&a.to_element(), &b.to_element());
            assert_eq!((a * b).to_element(), expected);
        }
    });
}

/// Modulo the prime, 2³⁵ is a seventh root of 2.
#[test]
fn a_divisor_may_vanish_under_one_embedding() {
    use crate::fields::Septic;
    let factor = Septic::from_ints([3, -1, 4, 1, -5, 9, 2]);
    let divisor = (&Septic::BASIS[1] - (1_i64 << 35)) * (&factor + 1);
    assert_eq!(&factor * &divisor / &divisor, factor);
}

/// With x = 2π/37 and sₖ = sin(kx)/sin(x), sₖ₊₁ = 2·cos(x)·sₖ − sₖ₋₁ and s₂ₖ/sₖ = sₖ₊₁ − sₖ₋₁.
#[test]
fn quotients_of_a_polygons_chords_need_no_allocation() {
    let mut chords = vec![Polygon18::ZERO, Polygon18::ONE];
    for k in 1..72 {
        chords.push(&Polygon18::BASIS[1] * &chords[k] - &chords[k - 1]);
    }
    let allocations = measure(|| {
        for k in 1..37 {
            assert_eq!(&chords[2 * k] / &chords[k], &chords[k + 1] - &chords[k - 1]);
            assert_eq!(chords[k].recip() * &chords[k], Polygon18::ONE);
        }
    });
    assert_eq!(allocations.count_total, 0);
}

#[test]
fn a_quotient_of_two_digits_needs_no_allocation() {
    let divisor = Polygon18::from_ints(std::array::from_fn(|index| index as i64 % 5 - 2));
    let numerators = std::array::from_fn(|index| (1 << 30) - (index as i64).pow(7));
    let denominator = (1 << 26) + 15;
    let factor = Polygon18::from_fraction(numerators, denominator);
    let divisor = divisor * denominator;
    let dividend = &divisor * &factor;
    let allocations = measure(|| assert_eq!(&dividend / &divisor, factor));
    assert_eq!(allocations.count_total, 0);
}
