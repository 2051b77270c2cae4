//! The caller's say in a recovery.

use crate::field::Field;

/// How far vertices may move, and in which field they must lie.
///
/// ```
/// use crease_pattern::{Field, Options, Pattern, recover};
///
/// let pattern = Pattern::bird_base();
/// let rational = Options::default().with_field(Field::BoxPleat);
/// assert!(!recover(&pattern, &rational).report().exact);
/// ```
#[derive(Clone, Debug)]
pub struct Options {
    pub(crate) tolerance: f64,
    pub(crate) field: Option<Field>,
}

/// A tolerance of 1e-5, and the smallest field that explains the pattern.
impl Default for Options {
    fn default() -> Self {
        Self {
            tolerance: 1e-5,
            field: None,
        }
    }
}

impl Options {
    /// Sets the furthest that a vertex may move, as a share of the sheet's width. `None` unless
    /// that is from 0 to 1. Points that are further apart are never merged. Those that are closer,
    /// but over 1e-5 apart, are merged only if the pattern is not recovered as it stands.
    ///
    /// ```
    /// use crease_pattern::Options;
    ///
    /// assert!(Options::default().with_tolerance(1e-9).is_some());
    /// assert!(Options::default().with_tolerance(f64::NAN).is_none());
    /// ```
    #[must_use]
    pub fn with_tolerance(self, tolerance: f64) -> Option<Self> {
        (0.0..=1.0)
            .contains(&tolerance)
            .then_some(Self { tolerance, ..self })
    }

    /// Tries this field and no other. See [`Options`] for an example.
    ///
    /// [`Field::Declared`] names no type, and so leaves the choice open.
    #[must_use]
    pub fn with_field(self, field: Field) -> Self {
        Self {
            field: Some(field),
            ..self
        }
    }
}
