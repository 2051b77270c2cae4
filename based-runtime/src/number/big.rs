//! The last tier: big integers.

use core::array::from_fn;

use based_algebra::field::{Adjugate, Table};
use based_algebra::integer::limbs::{Accumulator, with_accumulator};
use based_algebra::integer::{self, Split, bit_length, greatest_bit_length};
use dashu_int::{IBig, Sign};

use super::Words;

/// `N` numerators over a positive denominator. Up to 128 bits each, they need no heap of their own.
///
/// Its arithmetic leaves reducing to the caller, who may know what can cancel.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Big<const N: usize> {
    pub(super) numerators: [IBig; N],
    pub(super) denominator: IBig,
}

impl<const N: usize> Big<N> {
    #[inline]
    pub(super) fn to_words(&self) -> Option<Words<N>> {
        let denominator = u64::try_from(&self.denominator).ok()?;
        let mut numerators: [i64; N] = [0; N];
        for (word, numerator) in numerators.iter_mut().zip(&self.numerators) {
            *word = i64::try_from(numerator).ok()?;
        }
        Some(Words::new(numerators, denominator))
    }

    pub(super) fn is_rational(&self) -> bool {
        self.numerators[1..].iter().all(IBig::is_zero)
    }

    /// The bits in the longest integer.
    pub(super) fn height(&self) -> usize {
        greatest_bit_length(&self.numerators).max(bit_length(&self.denominator))
    }

    pub(super) fn negate(&mut self) {
        for numerator in &mut self.numerators {
            *numerator = -core::mem::take(numerator);
        }
    }

    /// The sum or difference over what the denominators share, and the rest of its denominator.
    pub(super) fn combination<const MINUS: bool>(&self, other: &Self) -> (Self, IBig) {
        let Split {
            shared,
            rests: [own_rest, other_rest],
        } = integer::split(&self.denominator, &other.denominator);
        let mut numerators = [IBig::ZERO; N];
        write_combination(
            Sign::from(MINUS),
            [&self.numerators, &other.numerators],
            [&other_rest, &own_rest],
            &mut numerators,
        );
        (
            Self {
                numerators,
                denominator: shared,
            },
            &*own_rest * &*other_rest,
        )
    }

    pub(super) fn product(&self, other: &Self, table: &Table) -> Self {
        let mut numerators = [IBig::ZERO; N];
        table.add_scaled_product(&self.numerators, &other.numerators, &mut numerators);
        Self {
            numerators,
            denominator: &self.denominator * &other.denominator * table.denominator.value(),
        }
    }

    /// For anything but zero. That of a rational in lowest terms is in lowest terms.
    pub(super) fn reciprocal(&self, table: &Table) -> Self {
        let (numerators, norm) = if self.is_rational() {
            let mut numerators = [IBig::ZERO; N];
            numerators[0] = self.denominator.clone();
            (numerators, self.numerators[0].clone())
        } else {
            let Adjugate { cofactors, norm } = table.adjugate(&self.numerators);
            let scale = &self.denominator * table.denominator.value();
            (from_fn(|index| &cofactors[index] * &scale), norm)
        };
        let (sign, magnitude) = norm.into_parts();
        Self {
            numerators: numerators.map(|numerator| numerator * sign),
            denominator: magnitude.into(),
        }
    }
}

impl<const N: usize> From<&Words<N>> for Big<N> {
    fn from(words: &Words<N>) -> Self {
        Self {
            numerators: words.numerators.map(IBig::from),
            denominator: words.denominator.get().into(),
        }
    }
}

/// Writes the sum of the two vectors, each times its weight and the second with `sign`, to `results`.
fn write_combination(
    sign: Sign,
    vectors: [&[IBig]; 2],
    weights: [&IBig; 2],
    results: &mut [IBig],
) {
    let bits = |side: usize| greatest_bit_length(vectors[side]) + bit_length(weights[side]);
    with_accumulator!(bits(0).max(bits(1)) + 1, Sum => {
        let [first, second] = weights.map(Sum::new);
        let second = second.with_sign(sign);
        for (index, result) in results.iter_mut().enumerate() {
            let mut sum = <Sum as Accumulator>::ZERO;
            sum.add_product(&first, &vectors[0][index]);
            sum.add_product(&second, &vectors[1][index]);
            *result = sum.into_big();
        }
    });
}
