//! The rows of a matrix in machine words, each over one denominator.

use alloc::vec::Vec;
use core::array::from_fn;
use core::iter::{once, zip};
use core::marker::PhantomData;

use based_algebra::integer::word;
use based_algebra::linear::cramer::{Question, Ring, Short};

use super::wide::Wide;
use super::{Basis, Growing, Product, Storage, Word, multiply, reciprocal};
use crate::tuning::{CHEAP_PRODUCT_BYTES, CRAMER_ROWS_IN_WORDS, CRAMER_UNROLLED_DEGREE};

/// Why Cramer's rule gave no answer.
pub enum Declined {
    /// It would divide by a determinant of zero.
    Singular,
    /// It does not serve for this size of matrix or of entry.
    OutOfReach,
}

/// The dot product of each row with each column, if no step can overflow 128 bits. Both lists hold
/// lines of length `depth`, which must not be zero.
#[inline]
#[track_caller]
pub fn product<K: Basis<N>, const N: usize>(
    rows: &[K],
    columns: &[K],
    depth: usize,
) -> Option<Vec<K>> {
    let (rows, columns) = (Lines::new(rows, depth)?, Lines::new(columns, depth)?);
    // The table's denominator is at most 2^growth, so this bounds the denominators too.
    let bound = 1_u128.checked_shl(K::GROWTH)?.checked_mul(depth as u128)?;
    match bound
        .checked_mul(rows.bound)?
        .checked_mul(columns.bound)?
        .leading_zeros()
    {
        65.. => Some(rows.times::<K, i64>(&columns, depth)),
        1.. => Some(rows.times::<K, i128>(&columns, depth)),
        0 => None,
    }
}

/// Rows or columns, each over one denominator.
struct Lines<const N: usize> {
    numerators: Short<[i64; N]>,
    denominators: Short<u64>,
    /// At least the magnitude of each of those.
    bound: u128,
}

impl<const N: usize> Lines<N> {
    fn new<K: Basis<N>>(numbers: &[K], depth: usize) -> Option<Self> {
        let mut numerators = Short::with_capacity(numbers.len());
        let push = |line: &[K]| push_numerators(line.iter(), &mut numerators);
        let denominators: Short<u64> = numbers.chunks(depth).map(push).collect::<Option<_>>()?;
        let above = numerators.iter().map(magnitude_bound).max()?;
        Some(Self {
            bound: above.max((*denominators.iter().max()?).into()),
            numerators,
            denominators,
        })
    }

    fn iter(&self, depth: usize) -> impl Iterator<Item = (&[[i64; N]], i128)> {
        zip(
            self.numerators.chunks(depth),
            self.denominators.iter().map(|&own| own.into()),
        )
    }

    #[track_caller]
    fn times<K: Basis<N>, W: Word + From<i64> + Into<i128>>(
        &self,
        columns: &Self,
        depth: usize,
    ) -> Vec<K> {
        let ring: Unchecked<K, W, N> = Unchecked(PhantomData);
        let widened = |own: &[i64; N]| -> [W; N] { from_fn(|index| own[index].into()) };
        let mut entries = Vec::with_capacity(self.denominators.len() * columns.denominators.len());
        for (row, row_denominator) in self.iter(depth) {
            for (column, column_denominator) in columns.iter(depth) {
                let sum = zip(row, column).fold(ring.zero(), |sum, (left, right)| {
                    ring.add_product(sum, &widened(left), &widened(right))
                });
                let denominator = row_denominator * column_denominator * K::DENOMINATOR;
                entries.push(K::store(over(&sum, denominator)));
            }
        }
        entries
    }
}

/// Cramer's rule for the square matrix with these entries, if no minor can overflow 128 bits.
/// `last` has the entries that `question` expects at the ends of the rows.
#[inline]
#[track_caller]
pub fn cramer<K: Basis<N>, const N: usize>(
    question: Question,
    entries: &[K],
    last: &[K],
) -> Result<Vec<K>, Declined> {
    match last.len() {
        2 if N <= CRAMER_UNROLLED_DEGREE => cramer_of_size(question, entries, last, 2),
        3 if N <= CRAMER_UNROLLED_DEGREE => cramer_of_size(question, entries, last, 3),
        size @ 2..=CRAMER_ROWS_IN_WORDS => cramer_of_size(question, entries, last, size),
        _ => Err(Declined::OutOfReach),
    }
}

#[inline(always)]
#[track_caller]
fn cramer_of_size<K: Basis<N>, const N: usize>(
    question: Question,
    entries: &[K],
    last: &[K],
    size: usize,
) -> Result<Vec<K>, Declined> {
    // No step exceeds the product of the rows' sums, times the growth of each multiplication.
    let mut bound: Option<u128> = 1_u128.checked_shl(K::GROWTH.saturating_mul(size as u32 - 1));
    let mut whole: Short<[i64; N]> = Short::new();
    for index in 0..size {
        let row = entries[index * size..][..size]
            .iter()
            .chain(once(&last[index]));
        push_numerators(row, &mut whole).ok_or(Declined::OutOfReach)?;
        let sum: u128 = whole[index * (size + 1)..]
            .iter()
            .map(magnitude_bound)
            .sum();
        bound = bound.and_then(|bound| bound.checked_mul(sum));
    }
    match bound.map(u128::leading_zeros) {
        Some(65..) => answer(question, &whole, size),
        Some(1..) => wide_answer(question, &whole, size),
        _ => Err(Declined::OutOfReach),
    }
}

#[inline(never)]
#[track_caller]
fn wide_answer<K: Basis<N>, const N: usize>(
    question: Question,
    entries: &[[i64; N]],
    size: usize,
) -> Result<Vec<K>, Declined> {
    let wide: Short<[i128; N]> = entries.iter().map(|own| own.map(i128::from)).collect();
    answer(question, &wide, size)
}

#[inline(always)]
#[track_caller]
fn answer<K: Basis<N>, W: Word + Into<i128>, const N: usize>(
    question: Question,
    entries: &[[W; N]],
    size: usize,
) -> Result<Vec<K>, Declined> {
    let mut numerators = Short::new();
    let ring: Unchecked<K, W, N> = Unchecked(PhantomData);
    let denominator = question.expand(&ring, entries, size, &mut numerators);
    if question == Question::Determinant {
        return Ok([K::store(over(&numerators[0], denominator[0].into()))].into());
    }
    let determinant = over(&denominator, 1);
    let scale = reciprocal::<K, N>(determinant.view().non_zero().ok_or(Declined::Singular)?);
    let mut quotients = Vec::with_capacity(numerators.len());
    for numerator in &numerators {
        quotients.push(K::store(multiply::<K, N>(
            over(numerator, 1).view(),
            scale.view(),
        )));
    }
    Ok(quotients)
}

/// For a positive denominator.
#[inline(always)]
fn over<W: Word + Into<i128>, const N: usize>(
    numerators: &[W; N],
    denominator: i128,
) -> Growing<N> {
    let wide = Wide {
        numerators: from_fn(|index| numerators[index].into()),
        denominator: denominator.cast_unsigned(),
    };
    wide.settle()
}

/// Pushes the numerators over the least common denominator and returns that, if all fit words.
#[inline(always)]
fn push_numerators<'a, K: Basis<N>, const N: usize>(
    row: impl Iterator<Item = &'a K> + Clone,
    pushed: &mut Short<[i64; N]>,
) -> Option<u64> {
    let mut common: u64 = 1;
    for number in row.clone() {
        common = word::lcm(common, number.view().words()?.denominator.get())?;
    }
    for number in row {
        let mut words = *number.view().words()?;
        if words.denominator.get() != common {
            let factor = i64::try_from(common / words.denominator).ok()?;
            for numerator in &mut words.numerators {
                *numerator = numerator.checked_mul(factor)?;
            }
        }
        pushed.push(words.numerators);
    }
    Some(common)
}

/// At least 1, and at least the magnitude of each numerator.
#[inline(always)]
fn magnitude_bound<const N: usize>(numerators: &[i64; N]) -> u128 {
    let greatest = |bound: u64, own: &i64| bound.max(own.unsigned_abs());
    numerators.iter().fold(1, greatest).into()
}

/// The kernel of `K`, on words that are known not to overflow.
struct Unchecked<K, W, const N: usize>(PhantomData<(K, W)>);

impl<K: Product<N>, W: Word, const N: usize> Ring for Unchecked<K, W, N> {
    type Whole = [W; N];
    const IS_CHEAP: bool = N * size_of::<W>() <= CHEAP_PRODUCT_BYTES;

    #[inline(always)]
    fn zero(&self) -> [W; N] {
        [W::constant(0); N]
    }

    #[inline(always)]
    fn negate(&self, value: [W; N]) -> [W; N] {
        from_fn(|index| -value[index])
    }

    #[inline(always)]
    fn add_product(&self, sum: [W; N], left: &[W; N], right: &[W; N]) -> [W; N] {
        let product = K::product(left, right);
        from_fn(|index| sum[index] + product[index])
    }
}
