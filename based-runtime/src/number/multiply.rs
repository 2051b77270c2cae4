//! Products.

use based_algebra::field::Table;

use super::big::Big;
use super::spill::Spill;
use super::wide::Wide;
use super::words::tabulate;
use super::{Growing, Kernels, Product, Storage, View, Word, Words};

/// The product.
#[inline(always)]
pub fn multiply<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    multiply_with::<K, K, N>(left, right)
}

/// The product with a number known to be rational.
#[inline(always)]
pub fn multiply_by_rational<K: Kernels<N>, const N: usize>(
    left: View<N>,
    rational: View<N>,
) -> Growing<N> {
    multiply_with::<K, Scaling, N>(left, rational)
}

/// Multiplies by `right`, which may be known to be rational.
#[inline(always)]
#[track_caller]
pub fn multiply_assign<K: Kernels<N>, const N: usize>(
    left: &mut impl Storage<N>,
    right: View<N>,
    is_rational: bool,
) {
    if is_rational {
        left.assign(
            right,
            Words::checked_product::<Scaling>,
            multiply_into::<K, Scaling, N>,
        );
    } else {
        left.assign(right, Words::checked_product::<K>, multiply_into::<K, K, N>);
    }
}

#[inline(never)]
fn multiply_into<K: Kernels<N>, P: Product<N>, const N: usize>(
    left: Growing<N>,
    right: View<N>,
) -> Growing<N> {
    match (left, right) {
        (Growing::Spilled(long), View::Inline(words)) if words.is_rational() => scale(long, words),
        (left, _) => multiply_large::<P, N>(&K::FIELD.table, left.view(), right),
    }
}

/// The kernel for a rational on the right, in any basis.
struct Scaling;

impl<const N: usize> Product<N> for Scaling {
    const GROWTH: u32 = 0;
    const DENOMINATOR: i128 = 1;

    #[inline(always)]
    fn product<W: Word>(left: &[W; N], right: &[W; N]) -> [W; N] {
        tabulate(|index| left[index] * right[0])
    }
}

#[inline(always)]
fn multiply_with<K: Kernels<N>, P: Product<N>, const N: usize>(
    left: View<N>,
    right: View<N>,
) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let Some(words) = left.checked_product::<P>(right)
    {
        return Growing::Inline(words.trimmed());
    }
    Growing::outlined([left, right], |[left, right]| {
        multiply_large::<P, N>(&K::FIELD.table, left, right)
    })
}

#[inline(never)]
fn multiply_large<P: Product<N>, const N: usize>(
    table: &Table,
    left: View<N>,
    right: View<N>,
) -> Growing<N> {
    match (left, right) {
        (View::Inline(left), View::Inline(right)) => multiply_wide::<P, N>(left, right)
            .or_else(|| multiply_wide::<P, N>(&left.reduced(), &right.reduced())),
        (View::Spilled(long), View::Inline(words)) | (View::Inline(words), View::Spilled(long)) => {
            words.is_rational().then(|| scale(long.clone(), words))
        }
        _ => None,
    }
    .unwrap_or_else(|| {
        Big::by(|big| big.set_product(&left.to_big(), &right.to_big(), table)).settle()
    })
}

/// Magnitudes below 2ᵃ and 2ᵇ keep every step below 2^(a + b + growth).
#[inline(never)]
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
    let rest = P::DENOMINATOR.cast_unsigned();
    let wide = Wide {
        denominator: (u128::from(factors[0]) * u128::from(factors[1])).checked_mul(rest)?,
        numerators: P::product(&left.widened(), &right.widened()),
    };
    Some(wide.settle_factored(factors, rest))
}

/// The product with a rational in words, in place.
#[inline(never)]
fn scale<const N: usize>(long: Spill<N>, rational: &Words<N>) -> Growing<N> {
    if rational.is_zero() {
        return Growing::integer(0);
    }
    let rational: Words<1> =
        Words::rational(rational.numerators[0], rational.denominator.get()).reduced();
    long.update(|big| big.scale(rational.numerators[0], rational.denominator.get()))
}
