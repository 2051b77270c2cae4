//! Integer powers.

use based_algebra::field::Table;
use based_algebra::integer::{bit_length, try_power};
use dashu_int::IBig;

use super::big::Big;
use super::{Basis, Growing, Storage, View, fitted, multiply, reciprocal};

/// The power, by repeated squaring. Panics at a negative power of zero.
#[track_caller]
pub fn power<B: Basis<N>, const N: usize>(base: View<N>, exponent: i32) -> Growing<N> {
    if exponent == 0 {
        return Growing::integer(1);
    }
    let base = if exponent < 0 {
        reciprocal::<B, N>(base)
    } else {
        base.to_growing()
    };
    let is_rational = base.view().is_rational();
    let times = |left: &Growing<N>, right: &Growing<N>| match (left, right) {
        // Nothing can cancel between powers of a rational in lowest terms.
        (Growing::Spilled(left), _) if is_rational => {
            let right = right.view().to_big();
            let mut numerators = [IBig::ZERO; N];
            numerators[0] = &left.numerators[0] * &right.numerators[0];
            Big {
                numerators,
                denominator: &left.denominator * &right.denominator,
            }
            .settle()
        }
        _ => multiply::<B, N>(left.view(), right.view()),
    };
    let step = |power: &Growing<N>, factor: &Growing<N>| {
        let is_hopeless = B::Storage::IS_FIXED && no_power_fits(&B::FIELD.table, power.view());
        (!is_hopeless).then(|| times(power, factor)).ok_or(())
    };
    fitted(try_power(&base, &exponent.unsigned_abs(), step).ok())
}

/// Whether no higher power of the same base can fit words, so that a fixed type can fail early.
///
/// Let g be the table's growth. A value that fits is an eigenvalue of an integer matrix with row
/// sums below 2^(64 + g), over an integer below that too, so its Weil height is at most 2^(64 + g).
/// A lower power has no greater height, so its minimal polynomial has Mahler measure at most
/// 2^(N(64 + g)), and no coefficient over 2ᴺ times that.
fn no_power_fits<const N: usize>(table: &Table, power: View<N>) -> bool {
    if matches!(power, View::Inline(_)) {
        return false;
    }
    table
        .min_poly(&power.to_element())
        .iter()
        .any(|coefficient| bit_length(coefficient) > N * (65 + table.growth) + 1)
}
