//! Steps in 128 bits, on numerators that are followed by their denominator. Each replaces the left
//! value by its result, unless that might not fit.

use core::iter::zip;

use dashu_int::Sign;

use crate::number::cofactors::Cofactors;
use crate::number::erased::Erased;

/// The sum of two magnitudes of this many bits is below 2¹²⁷.
pub const MOST_BITS: usize = 126;

pub fn add(left: &mut [i128], sign: Sign, right: &[i128]) -> Option<()> {
    let last: usize = left.len() - 1;
    let [own, others]: [i128; 2] = match (u64::try_from(left[last]), u64::try_from(right[last])) {
        _ if left[last] == right[last] => [1, 1],
        (Ok(left), Ok(right)) => {
            let Cofactors { left, right } = Cofactors::sharing(left, right);
            [left.into(), right.into()]
        }
        _ => [right[last], left[last]],
    };
    if (bits(left) + bits(&[own])).max(bits(right) + bits(&[others])) > MOST_BITS {
        return None;
    }
    let others: i128 = if sign == Sign::Negative {
        -others
    } else {
        others
    };
    for (numerator, &other) in zip(&mut left[..last], right) {
        *numerator = *numerator * own + other * others;
    }
    left[last] *= own;
    Some(())
}

pub fn multiply(field: &Erased, left: &mut [i128], right: &[i128]) -> Option<()> {
    let ((below, above), (other_below, other_above)) =
        (left.split_last_mut()?, right.split_last()?);
    let kernel = field.kernel(bits(above) + bits(other_above))?;
    *below = below
        .checked_mul(*other_below)?
        .checked_mul(field.denominator)?;
    kernel(above, other_above);
    Some(())
}

/// The least k for which every magnitude is below 2^k.
fn bits(words: &[i128]) -> usize {
    let union: u128 = words
        .iter()
        .fold(0, |union, word| union | word.unsigned_abs());
    (u128::BITS - union.leading_zeros()) as usize
}
