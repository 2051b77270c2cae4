//! Products.

use based_algebra::field::Table;
use dashu_int::IBig;

use super::big::Big;
use super::wide::Wide;
use super::{Growing, Kernels, Product, View, Word, Words};

/// The product.
#[inline(always)]
pub fn multiply<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    multiply_with::<K, N>(&K::FIELD.table, left, right)
}

/// The product with a number known to be rational.
#[inline(always)]
pub fn multiply_by_rational<K: Kernels<N>, const N: usize>(
    left: View<N>,
    rational: View<N>,
) -> Growing<N> {
    multiply_with::<Scaling, N>(&K::FIELD.table, left, rational)
}

/// The kernel for a rational on the right, in any basis.
struct Scaling;

impl<const N: usize> Product<N> for Scaling {
    const GROWTH: u32 = 0;
    const DENOMINATOR: i64 = 1;

    #[inline(always)]
    fn product<W: Word>(left: &[W; N], right: &[W; N]) -> [W; N] {
        core::array::from_fn(|index| left[index] * right[0])
    }
}

/// With both operands within k bits and 2k + growth ≤ 62, no step exceeds 2⁶², and the
/// denominator is below 2^(2k + 2 + growth) ≤ 2⁶⁴.
#[inline(always)]
fn multiply_with<P: Product<N>, const N: usize>(
    table: &Table,
    left: View<N>,
    right: View<N>,
) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let Some(spare) = 62_u32.checked_sub(P::GROWTH)
        && left.are_within(right, spare / 2)
    {
        let denominator: u64 =
            left.denominator.get() * right.denominator.get() * P::DENOMINATOR.cast_unsigned();
        return Growing::Inline(Words::new(
            P::product(&left.numerators, &right.numerators),
            denominator,
        ));
    }
    Growing::outlined(move || multiply_large::<P, N>(table, left, right))
}

#[inline(never)]
fn multiply_large<P: Product<N>, const N: usize>(
    table: &Table,
    left: View<N>,
    right: View<N>,
) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let Some(product) = multiply_wide::<P, N>(left, right)
            .or_else(|| multiply_wide::<P, N>(&left.reduced(), &right.reduced()))
    {
        return product;
    }
    multiply_big(table, &left.to_big(), &right.to_big())
}

/// Magnitudes below 2ᵃ and 2ᵇ keep every step below 2^(a + b + growth).
fn multiply_wide<P: Product<N>, const N: usize>(
    left: &Words<N>,
    right: &Words<N>,
) -> Option<Growing<N>> {
    if P::GROWTH >= i128::BITS - 1
        || left.numerator_bits() + right.numerator_bits() + P::GROWTH >= i128::BITS
    {
        return None;
    }
    let factors: [u64; 2] = [left.denominator.get(), right.denominator.get()];
    let rest: u64 = P::DENOMINATOR.cast_unsigned();
    let wide: Wide<N> = Wide {
        denominator: (u128::from(factors[0]) * u128::from(factors[1])).checked_mul(rest.into())?,
        numerators: P::product(&left.widened(), &right.widened()),
    };
    Some(wide.settle_factored(factors, rest))
}

/// The operands need not be in lowest terms.
pub(super) fn multiply_big<const N: usize>(
    table: &Table,
    left: &Big<N>,
    right: &Big<N>,
) -> Growing<N> {
    let mut numerators = [IBig::ZERO; N];
    table.add_scaled_product(&left.numerators, &right.numerators, &mut numerators);
    let denominator = &left.denominator * &right.denominator * table.denominator.value();
    Big {
        numerators,
        denominator,
    }
    .reduce_and_settle()
}
