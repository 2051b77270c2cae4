//! Long division over any ring.

use alloc::vec::Vec;

/// Two polynomials, constant term first.
pub struct Division<T> {
    /// Empty if the dividend is shorter than the divisor.
    pub quotient: Vec<T>,
    /// Shorter than the divisor. It may end in zeros.
    pub remainder: Vec<T>,
}

/// Divides `terms` by a polynomial whose terms below the leading one are `lower`. Each coefficient
/// takes `width` places, and each term of the quotient takes the place of the term that it cancels.
///
/// - `over_leading(terms, top)` divides the coefficient at `top` by the divisor's leading one. A
///   ring without fractions may scale all the terms first.
/// - `subtract_multiple(terms, factor, lower)` takes `factor`·`lower` from as many `terms`.
pub fn long_division<T>(
    mut terms: Vec<T>,
    lower: &[T],
    width: usize,
    mut over_leading: impl FnMut(&mut [T], usize),
    subtract_multiple: impl Fn(&mut [T], &[T], &[T]),
) -> Division<T> {
    for top in (lower.len()..terms.len()).step_by(width).rev() {
        over_leading(&mut terms, top);
        let (rest, quotient) = terms.split_at_mut(top);
        subtract_multiple(&mut rest[top - lower.len()..], &quotient[..width], lower);
    }
    Division {
        quotient: terms.split_off(lower.len().min(terms.len())),
        remainder: terms,
    }
}
