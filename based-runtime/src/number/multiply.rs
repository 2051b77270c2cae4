//! Products.

use based_algebra::field::Table;
use based_algebra::integer::{self, word};
use dashu_int::IBig;

use super::big::Big;
use super::spill::Spill;
use super::wide::Wide;
use super::{Growing, Kernels, Product, Storage, View, Word, Words};
use crate::tuning::cancelling_by_norm_pays;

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
        core::array::from_fn(|index| left[index] * right[0])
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
    .unwrap_or_else(|| multiply_big(table, &left.to_big(), &right.to_big()))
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
    let rest = P::DENOMINATOR.cast_unsigned();
    let wide = Wide {
        denominator: (u128::from(factors[0]) * u128::from(factors[1])).checked_mul(rest)?,
        numerators: P::product(&left.widened(), &right.widened()),
    };
    Some(wide.settle_factored(factors, rest))
}

/// The product of two numbers in lowest terms.
pub(super) fn multiply_big<const N: usize>(
    table: &Table,
    left: &Big<N>,
    right: &Big<N>,
) -> Growing<N> {
    match (left.is_rational(), right.is_rational()) {
        (_, true) => left.times_rational(right),
        (true, _) => right.times_rational(left),
        _ if left.height() < right.height() => right.times_unreduced(left, table),
        _ => left.times_unreduced(right, table),
    }
}

/// Products of a number in lowest terms, with no gcd much longer than the other factor.
impl<const N: usize> Big<N> {
    /// The other factor need not be in lowest terms, and is not zero.
    ///
    /// Let the factors be X/d and Y/e, and n the norm that Y's adjugate gives. The product is P/(deD).
    /// The scaled product of P and that adjugate is nD·X, and X has nothing in common with d. So a
    /// power of a prime that cancels divides nD if the prime divides d, and eD if not.
    pub(super) fn times_unreduced(&self, other: &Self, table: &Table) -> Growing<N> {
        let mut product = self.product(other, table);
        if product.denominator.is_one()
            || !cancelling_by_norm_pays(self.height(), other.height(), N)
        {
            return product.reduce_and_settle();
        }
        let bound =
            table.adjugate(&other.numerators).norm * &other.denominator * table.denominator.value();
        let divisor = integer::common_divisor(
            &integer::gcd(&bound, &product.denominator),
            &product.numerators,
        );
        for value in product
            .numerators
            .iter_mut()
            .chain([&mut product.denominator])
        {
            *value /= &divisor;
        }
        product.settle()
    }

    /// Only a numerator and the other factor's denominator can cancel.
    fn times_rational(&self, rational: &Self) -> Growing<N> {
        let (above, below) = (&rational.numerators[0], &rational.denominator);
        let falling = integer::common_divisor(below, &self.numerators);
        let rising = integer::gcd(&self.denominator, above);
        let factor = above / &rising;
        let scaled = |own: &IBig| {
            if falling.is_one() {
                own * &factor
            } else {
                own / &falling * &factor
            }
        };
        Self {
            numerators: self.numerators.each_ref().map(scaled),
            denominator: &self.denominator / rising * (below / falling),
        }
        .settle()
    }
}

/// [`Big::times_rational`] in place, for a rational in words.
fn scale<const N: usize>(long: Spill<N>, rational: &Words<N>) -> Growing<N> {
    if rational.is_zero() {
        return Growing::integer(0);
    }
    let rational = rational.reduced();
    let (above, below) = (rational.numerators[0], rational.denominator.get());
    long.update(|big| {
        let falling = word::common_divisor(below, &big.numerators);
        let rising = word::common_divisor(above.unsigned_abs(), [&big.denominator]);
        for own in &mut big.numerators {
            word::scale(own, above.unsigned_abs() / rising, falling);
        }
        word::scale(&mut big.denominator, below / falling, rising);
        if above < 0 {
            big.negate();
        }
    })
}
