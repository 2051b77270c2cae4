//! Recognising a float as a combination of chosen constants.

use alloc::format;
use alloc::vec;
use alloc::vec::Vec;

use based_algebra::integer::to_fixed_point;
use dashu_int::IBig;

use super::combination::Problem;
use super::constant::Constant;
use super::float::Float;
use super::reading::Reading;
use super::written::Written;
use super::{Surd, sub_bases};
use crate::text::{ParseError, ParseErrorKind};

const DEFAULT_CONSTANTS: [&str; 5] = ["sqrt(2)", "sqrt(3)", "sqrt(5)", "sqrt(6)", "pi"];
const MAX_CONSTANTS: usize = 32;
/// Enough for every subset of 10 constants, or every pair of the most allowed.
const SUB_BASIS_BUDGET: usize = 1024;

/// A search for the rational combination of 1 and some chosen constants that a float stands for.
///
/// Create it with [`new`](Self::new), optionally set its [`constants`](Self::constants) and
/// [`tolerance`](Self::tolerance), and call [`find`](Self::find). The result is a guess, not a
/// proof.
///
/// ```
/// use based_numbers::recognize::Fit;
///
/// let found = Fit::new().find(31.144806454223943).unwrap();
/// assert_eq!(found.to_string(), "11√2 + 9√3");
/// assert_eq!(Fit::new().find(2_f64.cbrt()), None);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Fit {
    constants: Vec<Constant>,
    tolerance: Option<f64>,
}

impl Fit {
    /// Returns a search with the default constants √2, √3, √5, √6 and π.
    ///
    /// Unless you set a [`tolerance`](Self::tolerance), the search infers the precision of a float
    /// from the digits that it prints with.
    ///
    /// ```
    /// # use based_numbers::recognize::Fit;
    /// assert_eq!(Fit::new().find(6.28318531).unwrap().to_string(), "2π");
    /// ```
    pub fn new() -> Self {
        Self {
            constants: read(DEFAULT_CONSTANTS).expect("the default constants are valid"),
            tolerance: None,
        }
    }

    /// Replaces the list of constants to search for.
    ///
    /// Each constant is an expression in the syntax that the number types parse, and may use π
    /// anywhere, as in `pi^2`. The number 1 is always included.
    ///
    /// ```
    /// # use based_numbers::recognize::Fit;
    /// let fit = Fit::new().constants(["pi^2", "cbrt(2)"])?;
    /// assert_eq!(format!("{:#}", fit.find(1.6449340668482264).unwrap()), "pi^2/6");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// Returns a [`ParseError`] if there are more than 32 constants, or if a constant is not a
    /// valid expression, has no real value, is outside the range of `f64`, or cannot be evaluated
    /// precisely enough within the parser's limits.
    pub fn constants(
        self,
        constants: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, ParseError> {
        Ok(Self {
            constants: read(constants)?,
            ..self
        })
    }

    /// Sets the largest absolute distance between a float and the exact number that it stands for.
    ///
    /// If the tolerance is negative or NaN, [`find`](Self::find) always returns `None`.
    ///
    /// ```
    /// # use based_numbers::recognize::Fit;
    /// let measured = 3.146_264_371_5;
    /// assert_eq!(Fit::new().find(measured), None);
    /// assert_eq!(Fit::new().tolerance(1e-8).find(measured).unwrap().to_string(), "√2 + √3");
    /// ```
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self {
            tolerance: Some(tolerance),
            ..self
        }
    }

    /// Returns the simplest combination found that matches `x` better than chance would.
    ///
    /// If there is no such combination, an integer or a float with few significant digits may be
    /// returned as its own rational value. Otherwise the result is `None`, as it is if `x` is not
    /// finite.
    ///
    /// This runs an integer relation search on each subset of the constants, smallest first, so the
    /// work can double with each constant, up to 1,024 subsets for 10 constants. With more
    /// constants, it tries at most 1,024 of the smallest subsets, and then the whole list.
    ///
    /// ```
    /// # use based_numbers::recognize::Fit;
    /// assert_eq!(Fit::new().find(-0.75_f64.sqrt()).unwrap().to_string(), "-√3/2");
    /// ```
    #[must_use]
    pub fn find(&self, x: f64) -> Option<Surd> {
        let Some(tolerance) = self.tolerance else {
            return Written::shortest(x)?.recognize(|reading| self.search(reading));
        };
        let float = Float::new(x, tolerance)?;
        self.search(&float.reading())
            .or_else(|| float.if_short().map(Surd::rational))
    }

    fn search(&self, reading: &Reading) -> Option<Surd> {
        let fixed = |constant: &Constant| to_fixed_point(&constant.value, reading.bits);
        let constants: Vec<IBig> = self.constants.iter().map(fixed).collect();
        let problem = Problem {
            reading,
            constants: &constants,
        };
        let guess = problem.simplest(&sub_bases::smallest_first(
            constants.len(),
            SUB_BASIS_BUDGET,
        ))?;
        Some(Surd::new(&guess.coefficients, &self.constants))
    }
}

impl Default for Fit {
    fn default() -> Self {
        Self::new()
    }
}

/// The number 1, and then those of the constants that are irrational.
fn read(texts: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Vec<Constant>, ParseError> {
    let mut constants = vec![Constant::one()];
    for (count, text) in texts.into_iter().enumerate() {
        if count == MAX_CONSTANTS {
            let message = format!("the list is over the limit of {MAX_CONSTANTS} constants");
            return Err(ParseError::whole(ParseErrorKind::Limit, message));
        }
        constants.extend(Constant::parse(text.as_ref())?);
    }
    Ok(constants)
}
