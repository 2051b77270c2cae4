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

/// Finds the rational combination of 1 and some constants that a float stands for. It is a guess.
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
    /// Looks for √2, √3, √5, √6 and π, as precisely as the float's printed digits allow.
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

    /// Looks for these constants instead. Each is an expression as the number types read it, in
    /// which π may stand anywhere. The number 1 is always included.
    ///
    /// ```
    /// # use based_numbers::recognize::Fit;
    /// let fit = Fit::new().constants(["pi^2", "cbrt(2)"])?;
    /// assert_eq!(format!("{:#}", fit.find(1.6449340668482264).unwrap()), "pi^2/6");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If one is not an expression, has no real value or is past the range of an `f64`, or if
    /// there are more than 32.
    pub fn constants(
        self,
        constants: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, ParseError> {
        Ok(Self {
            constants: read(constants)?,
            ..self
        })
    }

    /// Takes each float to be within this absolute distance of the number meant. Nothing is within
    /// a negative or NaN distance.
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

    /// The simplest combination found that fits `x` better than chance would.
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
