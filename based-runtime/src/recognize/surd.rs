//! What the recognisers return.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use based_algebra::budget::Budget;
use based_algebra::expression::print::{DecimalForm, Name, print};
use based_algebra::expression::syntax::{Expr, Notation};
use based_algebra::field::{Bounds, Element};
use based_algebra::integer::{Rational, magnitude_bits, nearest_f64, to_fixed_point};
use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::constant::{Constant, approximate};
use crate::based::Based;
use crate::number::Rat;
use crate::number::convert::to_rat;
use crate::text;

/// How many more bits a second evaluation has than the one whose error it measures.
const CHECK_BITS: usize = 64;
/// The precisions tried, each twice the last. A constant may be rational in disguise, and so a tie.
const ATTEMPTS: usize = 6;

/// A rational combination of 1 and some constants, such as `(1 + √5)/2` or `2π`.
///
/// This is the result of [`surd`](super::surd()) and [`Fit::find`](super::Fit::find). It prints in
/// Unicode with `{}` and in ASCII with `{:#}`. Two `Surd`s are equal if they print the same, so the
/// same real number written with different constants compares as unequal.
///
/// ```
/// use based_numbers::{fields::Sqrt5, recognize};
///
/// let golden = recognize::surd("1.6180339887")?.unwrap();
/// assert_eq!(golden.to_string(), "(1 + √5)/2");
/// assert_eq!(format!("{golden:#}"), "(1 + sqrt(5))/2");
/// assert_eq!(golden.to_field(), Some(Sqrt5::from_fraction([1, 1], 2)));
/// # Ok::<(), based_numbers::ParseError>(())
/// ```
#[derive(Clone)]
pub struct Surd {
    /// One for each name. Only the first can be zero.
    coefficients: Element,
    names: Vec<Name>,
    constants: Vec<Expr>,
    /// A rational close to the value.
    approximation: Rational,
}

impl Surd {
    /// The combination of `constants`, which start with 1.
    pub(super) fn new(coefficients: &Element, constants: &[Constant]) -> Self {
        let (numerators, used): (Vec<IBig>, Vec<&Constant>) = (coefficients.numerators().iter())
            .zip(constants)
            .enumerate()
            .filter(|(place, (numerator, _))| *place == 0 || !numerator.is_zero())
            .map(|(_, (numerator, constant))| (numerator.clone(), constant))
            .unzip();
        let coefficients = Element::new(numerators, coefficients.denominator().clone());

        Self {
            approximation: weighted_sum(&coefficients, used.iter().map(|own| &own.value)),
            names: used.iter().map(|own| own.name.clone()).collect(),
            constants: used.iter().map(|own| own.expr.clone()).collect(),
            coefficients,
        }
    }

    pub(super) fn rational(value: Rational) -> Self {
        Self::new(&Element::from_coeffs(&[value]), &[Constant::one()])
    }

    /// Converts the number to the declared type `T`.
    ///
    /// Returns `None` if one of the number's constants cannot be parsed as a member of `T`'s field,
    /// or if `T` is a `#[basis(fixed)]` type that cannot hold the number.
    ///
    /// ```
    /// use based_numbers::{fields::{Deg15, Deg7_5}, recognize};
    ///
    /// let root = recognize::surd("1.41421356")?.unwrap();
    /// assert_eq!(root.to_field(), Some(Deg7_5::from_ints([0, 1, 0, 0])));
    /// assert_eq!(root.to_field::<Deg15>(), None);
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    #[must_use]
    pub fn to_field<T: Based>(&self) -> Option<T> {
        let read =
            |name: &Name| text::parse(T::FIELD, T::NAMES, &Default::default(), &name.ascii).ok();
        let constants: Vec<Element> = self.names.iter().map(read).collect::<Option<_>>()?;
        T::from_element(self.coefficients.combine(&constants))
    }

    /// Returns the number as a fraction, or `None` if it uses any constant other than 1.
    ///
    /// ```
    /// # use based_numbers::{Rat, recognize};
    /// let third = recognize::surd("0.333333")?.unwrap();
    /// assert_eq!(third.to_rational(), Some(Rat::new(1.into(), 3.into())));
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    #[must_use]
    pub fn to_rational(&self) -> Option<Rat> {
        self.coefficients.to_rational().as_ref().map(to_rat)
    }

    /// Returns the value, approximated to the precision of an `f64`.
    ///
    /// ```
    /// # use based_numbers::recognize;
    /// assert_eq!(recognize::surd("1.4142")?.unwrap().to_f64(), 2_f64.sqrt());
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        nearest_f64(&self.approximation)
    }

    /// Returns the number as LaTeX, for use in math mode.
    ///
    /// ```
    /// # use based_numbers::recognize;
    /// assert_eq!(recognize::surd("0.70710678")?.unwrap().to_latex(), r"\frac{\sqrt{2}}{2}");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    #[must_use]
    pub fn to_latex(&self) -> String {
        print(&self.names, &self.coefficients, Notation::Latex)
    }

    /// Writes the decimal if one is asked for and can be decided, and otherwise the exact text.
    fn write(&self, form: Option<DecimalForm>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = (form.and_then(|form| self.rounded(form)))
            .unwrap_or_else(|| print(&self.names, &self.coefficients, Notation::of(f)));
        text::pad(&text, f)
    }

    fn rounded(&self, form: DecimalForm) -> Option<String> {
        let print = |numerator: &IBig, denominator: &IBig| form.print(numerator, denominator);
        if self.coefficients.is_rational() {
            return Some(print(
                &self.coefficients.numerators()[0],
                self.coefficients.denominator(),
            ));
        }
        let size = magnitude_bits(&self.approximation).unsigned_abs();
        (0..ATTEMPTS)
            .map_while(|attempt| self.bounds((form.bits(0) + size + CHECK_BITS) << attempt))
            .find_map(|bounds| bounds.round(print))
    }

    /// Bounds about `bits` bits after the point apart, unless a step outgrows the limit on size.
    /// The error of one evaluation is taken to be less than its distance from a rougher one.
    fn bounds(&self, bits: usize) -> Option<Bounds> {
        let evaluate = |extra: usize| {
            let precision = bits + self.coefficients.height() + extra;
            let values: Vec<Rational> = (self.constants.iter())
                .map(|expr| approximate(expr, precision, Budget::of(u64::MAX)).ok())
                .collect::<Option<_>>()?;
            Some(to_fixed_point(
                &weighted_sum(&self.coefficients, &values),
                bits,
            ))
        };
        let (rough, fine) = (evaluate(0)?, evaluate(CHECK_BITS)?);
        let radius = (rough - &fine).abs() + 2;
        Some(Bounds::around(&fine, &radius, IBig::ONE << bits))
    }
}

fn weighted_sum<'a>(weights: &Element, values: impl IntoIterator<Item = &'a Rational>) -> Rational {
    let terms = weights.numerators().iter().zip(values);
    terms.fold(Rational::ZERO, |sum, (weight, value)| sum + value * weight) / weights.denominator()
}

/// Writes the exact number in Unicode, or in ASCII with `{:#}`.
///
/// With a precision, as in `{:.5}`, writes a rounded decimal. The rounding is checked by comparing
/// two precisions, not proved. If that check cannot decide, the exact number is written instead.
impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(DecimalForm::fixed(f), f)
    }
}

crate::scientific_formats!([] Surd, |value, form, f| value.write(Some(form), f));

impl fmt::Debug for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Surd({self})")
    }
}

impl PartialEq for Surd {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients && self.names == other.names
    }
}

impl Eq for Surd {}

impl Hash for Surd {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
    }
}
