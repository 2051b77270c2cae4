//! The unrolled kernels of degrees 9 to 16, at and around the very bounds that the macro gave them.
//!
//! A bound that is too generous shows as an overflow, or as a result that big integers contradict.

use based_numbers::__private::scope::Kernels;
use based_numbers::Based;
use proptest::prelude::*;

use crate::fields::*;
use crate::operands::for_all;
use crate::tiers::{extreme, signs};

/// Operands that fill `bits` exactly, and with a `nudge` of 1 just pass them.
fn filling<T: Based>(bits: u32, nudge: i128) -> impl Strategy<Value = T> {
    (signs::<T>(), prop_oneof![Just(0), Just(bits + 1)])
        .prop_map(move |(negatives, below)| extreme::<T>(bits, nudge, &negatives, below))
}

/// The last operands under a bound, the first over it, and those that fill one bit more.
fn around(bits: u32) -> [(u32, i128); 3] {
    [(bits, 0), (bits, 1), (bits + 1, 0)]
}

fn products_agree<T: Based + Kernels<N>, const N: usize>() {
    let (narrow, wide) = (62 - T::GROWTH, 126 - T::GROWTH);
    let splits = [
        [narrow / 2; 2],
        [wide / 2, wide - wide / 2],
        [wide - 63, 63],
    ];
    for [left, right] in splits {
        for (left, nudge) in around(left) {
            for right in [right, right + 1] {
                for_all::<T, _>(
                    96,
                    (filling::<T>(left, nudge), filling::<T>(right, 0)),
                    |(a, b)| {
                        let expected = <T as Based>::FIELD
                            .table
                            .multiply(&a.to_element(), &b.to_element());
                        assert_eq!(Some(a * b), T::from_element(expected));
                    },
                );
            }
        }
    }
}

/// Returns how many of the two widths have a kernel.
fn reciprocals_agree<T: Based + Kernels<N>, const N: usize>() -> usize {
    let bounds = [T::ADJUGATE_BITS.narrow, T::ADJUGATE_BITS.wide];
    for (bits, nudge) in bounds.into_iter().flatten().flat_map(around) {
        for_all::<T, _>(240, filling::<T>(bits, nudge), |a| {
            let expected = <T as Based>::FIELD.table.recip(&a.to_element());
            assert_eq!(a.checked_recip(), expected.and_then(T::from_element));
        });
    }
    bounds.iter().flatten().count()
}

macro_rules! sweep {
    ($($test:ident: $field:ty, $adjugates:literal;)*) => {$(
        #[test]
        fn $test() {
            products_agree::<$field, { <$field>::DEGREE }>();
            assert_eq!(reciprocals_agree::<$field, { <$field>::DEGREE }>(), $adjugates);
        }
    )*};
}

// The count of adjugate kernels is pinned so that the sweep cannot come to cover none unnoticed.
sweep! {
    degree_9: Degree9, 1;
    degree_10: Degree10, 2;
    degree_11: Degree11, 1;
    degree_12: Degree12, 2;
    degree_13: Degree13, 0;
    degree_14: Degree14, 0;
    degree_15: Degree15, 0;
    degree_16: Degree16, 1;
    degree_16_nested: Nested16, 0;
}
