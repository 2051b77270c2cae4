//! Greatest common divisors of machine words: the main cost of exact fractions.

/// The greatest common divisor, for a non-zero `left`.
#[inline]
pub fn word_gcd(left: u64, right: u64) -> u64 {
    if left == 1 {
        return 1;
    }
    // One division saves many subtractions when the sizes differ.
    let (smaller, larger): (u64, u64) = (left.min(right), left.max(right));
    let Some(remainder @ 1..) = larger.checked_rem(smaller) else {
        return if smaller == 0 { larger } else { smaller };
    };
    let twos: u32 = (smaller | remainder).trailing_zeros();
    odd_word_gcd(
        smaller >> smaller.trailing_zeros(),
        remainder >> remainder.trailing_zeros(),
    ) << twos
}

/// Stein's algorithm, with no branch but the loop's.
#[inline]
fn odd_word_gcd(mut left: u64, mut right: u64) -> u64 {
    while left != right {
        // A difference and its negative end in the same zeros, so the count need not wait for the sign.
        let twos: u32 = left.wrapping_sub(right).trailing_zeros();
        (left, right) = (left.abs_diff(right) >> twos, left.min(right));
    }
    left
}

/// The greatest common divisor, for a non-zero `left`.
pub fn double_word_gcd(left: u128, right: u128) -> u128 {
    let (mut smaller, mut larger): (u128, u128) = (left.min(right), left.max(right));
    loop {
        match u64::try_from(smaller) {
            Ok(0) => return larger,
            Ok(word) => return word_gcd(word, (larger % smaller) as u64).into(),
            Err(_) => (smaller, larger) = (larger % smaller, smaller),
        }
    }
}
