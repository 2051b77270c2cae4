//! However a value was reached, it is not stored much longer than its lowest terms.

use based_numbers::__private::scope::Basis;
use based_numbers::__private::scope::number::View;
use based_numbers::{Based, fused};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::fields::*;
use crate::operands::{for_all, hash_of, small};

/// The bits that the stored form has beyond the lowest terms, to within one.
fn excess<T: Based + Basis<N>, const N: usize>(value: &T) -> u64 {
    let length = |own: &T| match own.view() {
        View::Inline(words) => (0..64).find(|&bits| words.is_within(bits)).unwrap().into(),
        View::Spilled(_) => 0_u64,
    };
    length(value) - length(&T::new(value.coeffs()))
}

/// Each step undoes itself by another route, so that the values stay short while factors pile up.
fn along_random_programs<T: Based + Basis<N>, const N: usize>() {
    let scale = prop::sample::select(vec![1, 2, 3, 25, 1 << 12, 1001, 65_537, 1_000_000_007]);
    let step = (0..7, 0..4_usize, small::<T>(), scale);
    for_all::<T, _>(
        24,
        (vec(small::<T>(), 4), vec(step, 300)),
        |(start, steps)| {
            let mut values = start.clone();
            for (kind, place, other, scale) in steps {
                let (x, y) = (&values[place], &values[(place + 1) % 4]);
                let Some(z) = other.checked_div(&T::from(scale)).filter(|z| !z.is_zero()) else {
                    continue;
                };
                let (next, is_quotient) = match kind {
                    0 => (x.clone() + &z - &z, false),
                    1 => (x.clone() / scale * scale, false),
                    2 => (x.clone() / &z * &z, false),
                    3 => (x.clone() * &z / &z, true),
                    4 => (fused!((x + y) * z + x - x * z - y * z), false),
                    5 => (fused!([x * z / z, (x - y) * z / z])[0].clone(), true),
                    _ => (
                        T::dot(&[x.clone(), y.clone(), y.clone()], &[T::ONE, z.clone(), -z]),
                        false,
                    ),
                };
                // A quotient is spared if its operands' denominators are tiny, until its next use.
                let kept = if is_quotient {
                    next.clone() + 0
                } else {
                    next.clone()
                };
                let allowed = start[place].denominator().bits().max(16) + 1;
                assert!(excess(&kept) <= allowed, "{kind}: {} bits", excess(&kept));
                assert_eq!(
                    (&next, hash_of(&next)),
                    (&start[place], hash_of(&start[place]))
                );
                assert_eq!(next.to_string(), start[place].to_string());
                values[place] = next;
            }
        },
    );
}

#[test]
fn factors_never_pile_up() {
    along_random_programs::<BoxPleat, 1>();
    along_random_programs::<Deg22_5, 2>();
    along_random_programs::<FractionalTable, 2>();
    along_random_programs::<Heptagon, 3>();
    along_random_programs::<Deg18, 4>();
    along_random_programs::<Sextic, 6>();
}

/// 3ᵃ over 5ᵇ·3ᵃ, at every length that fits.
#[test]
fn a_long_denominator_is_at_most_twice_as_long_as_it_need_be() {
    for fives in 0..27 {
        let below = 5_u64.pow(fives);
        for factor in (0..40).map(|threes| 3_i64.pow(threes)) {
            let Some(denominator) = below.checked_mul(factor as u64) else {
                break;
            };
            let product = Deg22_5::from_fraction([1, -1], denominator) * factor;
            assert_eq!(product, Deg22_5::from_fraction([1, -1], below));
            assert!(excess(&product) <= u64::from(below.ilog2() + 1).max(16) + 1);
        }
    }
}
