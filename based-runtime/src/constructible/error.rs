//! The limit on roots.

use core::fmt;

use based_algebra::expression::evaluate::EvalErrorKind;

/// The most roots in a number that a user sees. Inside a formula, it also limits what is multiplied.
pub(super) const MAX_ROOTS: usize = 8;

/// The most roots on the way to a result, which is enough for any one operation on two numbers.
pub(super) const MAX_WORKING_ROOTS: usize = 2 * MAX_ROOTS;

/// The error returned when a [`Constructible`](super::Constructible) would hold more square roots
/// than [its limit](super::Constructible::MAX_ROOTS).
///
/// ```
/// use based_numbers::{Constructible, fields::BoxPleat};
///
/// let mut root = Constructible::<BoxPleat>::from(2);
/// for _ in 0..8 {
///     root = root.sqrt().unwrap();
/// }
/// let error = root.checked_sqrt().unwrap_err();
/// assert_eq!(error.to_string(), "the number would hold more than 8 square roots");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RootLimitError;

impl fmt::Display for RootLimitError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        TOO_MANY_ROOTS.fmt(formatter)
    }
}

impl core::error::Error for RootLimitError {}

/// The same error, in text that is read.
pub(super) const TOO_MANY_ROOTS: EvalErrorKind = EvalErrorKind::TooManyRoots { limit: MAX_ROOTS };

/// A result that the limit may refuse.
pub(super) type Limited<T> = Result<T, RootLimitError>;

/// Panics with the error's words.
#[inline]
#[track_caller]
pub(super) fn within_limit<T>(result: Limited<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
