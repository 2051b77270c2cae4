//! Sums, differences and negatives.

use core::array::from_fn;

use based_algebra::integer::limbs::{Accumulator, with_accumulator, word_gcd};
use based_algebra::integer::{self, Split, bit_length, greatest_bit_length};
use dashu_int::{IBig, Sign};

use super::big::Big;
use super::wide::Wide;
use super::{Growing, View, Words};

/// Within this, a cross product is below 2⁶¹ and the product of the denominators below 2⁶².
const NARROW_BITS: u32 = 30;

/// The sum.
#[inline(always)]
pub fn add<const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    combine::<false, N>(left, right)
}

/// The difference.
#[inline(always)]
pub fn subtract<const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    combine::<true, N>(left, right)
}

/// The negative.
#[inline]
pub fn negate<const N: usize>(value: View<N>) -> Growing<N> {
    match value {
        View::Inline(words) if !words.numerators.contains(&i64::MIN) => Growing::Inline(Words {
            numerators: from_fn(|index| -words.numerators[index]),
            ..*words
        }),
        _ => negate_big(value),
    }
}

#[inline(never)]
fn negate_big<const N: usize>(value: View<N>) -> Growing<N> {
    let Big {
        numerators,
        denominator,
    } = value.to_big().into_owned();
    Big {
        numerators: numerators.map(|numerator| -numerator),
        denominator,
    }
    .settle()
}

/// What to multiply two fractions by to give them one denominator.
#[derive(Clone, Copy)]
pub(super) struct Cofactors {
    left: u64,
    right: u64,
}

impl Cofactors {
    /// Crosswise, unless the denominators are equal already.
    #[inline(always)]
    pub fn quick<const N: usize>(left: &Words<N>, right: &Words<N>) -> Self {
        let differ = left.denominator != right.denominator;
        Self {
            left: core::hint::select_unpredictable(differ, right.denominator.get(), 1),
            right: core::hint::select_unpredictable(differ, left.denominator.get(), 1),
        }
    }

    fn least<const N: usize>(left: &Words<N>, right: &Words<N>) -> Self {
        let shared: u64 = word_gcd(left.denominator.get(), right.denominator.get());
        Self {
            left: right.denominator.get() / shared,
            right: left.denominator.get() / shared,
        }
    }

    /// The sum or difference, unless it overflows. An `i64` times a `u64` never does.
    #[inline(always)]
    pub fn combine<const MINUS: bool, const N: usize>(
        self,
        left: &Words<N>,
        right: &Words<N>,
    ) -> Option<Wide<N>> {
        let mut numerators: [i128; N] = [0; N];
        for (index, numerator) in numerators.iter_mut().enumerate() {
            let first: i128 = i128::from(left.numerators[index]) * i128::from(self.left);
            let second: i128 = i128::from(right.numerators[index]) * i128::from(self.right);
            *numerator = if MINUS {
                first.checked_sub(second)
            } else {
                first.checked_add(second)
            }?;
        }
        Some(Wide {
            numerators,
            denominator: u128::from(left.denominator.get()) * u128::from(self.left),
        })
    }
}

#[inline(always)]
fn combine<const MINUS: bool, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && left.are_within(right, NARROW_BITS)
    {
        let cofactors = Cofactors::quick(left, right);
        let numerators: [i64; N] = from_fn(|index| {
            let first: i64 = left.numerators[index] * cofactors.left.cast_signed();
            let second: i64 = right.numerators[index] * cofactors.right.cast_signed();
            if MINUS {
                first - second
            } else {
                first + second
            }
        });
        return Growing::Inline(Words::new(
            numerators,
            left.denominator.get() * cofactors.left,
        ));
    }
    Growing::outlined(move || combine_large::<MINUS, N>(left, right))
}

#[inline(never)]
fn combine_large<const MINUS: bool, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let Some(result) = combine_wide::<MINUS, N>(Cofactors::quick(left, right), left, right)
            .or_else(|| combine_wide::<MINUS, N>(Cofactors::least(left, right), left, right))
    {
        return result;
    }
    combine_big::<MINUS, N>(&left.to_big(), &right.to_big())
}

fn combine_wide<const MINUS: bool, const N: usize>(
    cofactors: Cofactors,
    left: &Words<N>,
    right: &Words<N>,
) -> Option<Growing<N>> {
    let wide = cofactors.combine::<MINUS, N>(left, right)?;
    Some(match wide.to_words() {
        // A sum over equal denominators never overflows them, so a factor that could cancel would
        // otherwise keep a loop off the fast path for ever.
        Some(words) => Growing::Inline(words.reduced()),
        None => wide.settle_factored([left.denominator.get(), cofactors.left], 1),
    })
}

/// Henrici's method: between operands in lowest terms, only a factor that both denominators
/// share can cancel.
fn combine_big<const MINUS: bool, const N: usize>(left: &Big<N>, right: &Big<N>) -> Growing<N> {
    let Split {
        mut shared,
        rests: [left_rest, right_rest],
    } = integer::split(&left.denominator, &right.denominator);
    let mut numerators = [IBig::ZERO; N];
    write_combination::<MINUS>(
        [&left.numerators, &right.numerators],
        [&right_rest, &left_rest],
        &mut numerators,
    );
    integer::reduce(&mut numerators, &mut shared);
    Big {
        numerators,
        denominator: &*left_rest * &*right_rest * shared,
    }
    .settle()
}

/// Writes the sum or difference of the two vectors, each times its weight, to `results`.
fn write_combination<const MINUS: bool>(
    vectors: [&[IBig]; 2],
    weights: [&IBig; 2],
    results: &mut [IBig],
) {
    let bits = |side: usize| greatest_bit_length(vectors[side]) + bit_length(weights[side]);
    with_accumulator!(bits(0).max(bits(1)) + 1, Sum => {
        let [first, second] = weights.map(Sum::new);
        let second = second.with_sign(Sign::from(MINUS));
        for (index, result) in results.iter_mut().enumerate() {
            let mut sum = <Sum as Accumulator>::ZERO;
            sum.add_product(&first, &vectors[0][index]);
            sum.add_product(&second, &vectors[1][index]);
            *result = sum.into_big();
        }
    });
}
