//! Why a file cannot be read.

/// Why a file is not a crease pattern that can be read. Its text names the cause and the place.
///
/// ```
/// let error = crease_pattern::Pattern::from_cp(b"1 0 0 1 0\n2 0 0 1").unwrap_err();
/// assert!(error.to_string().starts_with("line 2: "));
/// ```
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file cannot be opened or read.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// Something in the file breaks its format.
    #[error("{place}: {cause}")]
    #[non_exhaustive]
    Malformed {
        /// A line, or a FOLD key and index.
        place: String,
        /// What is wrong there.
        cause: String,
    },
    /// The file is well formed, but holds no flat sheet.
    #[error("no crease pattern: {0}")]
    NoPattern(String),
    /// The file is in this format, which is not read.
    #[error("{0} is unsupported; export the pattern as .fold, .cp, .opx or .ori")]
    Unsupported(String),
    /// The file is over one of the limits.
    #[error("over the limit of {limit} {unit}")]
    #[non_exhaustive]
    Limit {
        /// The most that is allowed.
        limit: usize,
        /// What is counted.
        unit: &'static str,
    },
}

impl ReadError {
    /// An error on the line where `before` ends.
    pub(crate) fn after(before: &[u8], cause: String) -> Self {
        let line = 1 + before.iter().filter(|byte| **byte == b'\n').count();
        Self::at(format!("line {line}"), cause)
    }

    pub(crate) fn at(place: impl ToString, cause: impl ToString) -> Self {
        Self::Malformed {
            place: place.to_string(),
            cause: cause.to_string(),
        }
    }
}

/// Quotes text from a file, short and with its control characters escaped.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 40;
    let mut shown: String = text.chars().take(LENGTH).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    format!("{shown:?}")
}
