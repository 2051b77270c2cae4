//! The trait for code that is generic over bases.

use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::iter::{Product, Sum};
use core::ops::{IndexMut, Neg};
use core::str::FromStr;

use based_algebra::expression::print::{Name, print};
use based_algebra::expression::syntax::Notation;
use based_algebra::field::{Element, Field};
use based_algebra::linear::cramer::Question;
use based_algebra::roots;
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::{FromPrimitive, Num, NumAssignOps, NumAssignRef, NumOps, NumRef};

use crate::number::formula::Formula;
use crate::number::rows::Declined;
use crate::number::{ConversionError, Rat, convert, fitted};
use crate::text::{OwnNames, ParseError};

/// A type declared with `basis!`. No other type can implement it.
///
/// The types have most of these as methods of their own. [`dot`](Self::dot), and those that follow
/// [`min_poly`](Self::min_poly), need the trait in scope.
/// In generic code, an owned number combines with another, a reference to one, an `i64` or a [`Rat`].
///
/// ```
/// use based_numbers::{Based, fields::{Deg15, Deg22_5}};
///
/// fn midpoint<T: Based>(a: &T, b: &T) -> T {
///     (a.clone() + b) / 2
/// }
///
/// assert_eq!(midpoint(&Deg22_5::ONE, &Deg22_5::BASIS[1]).to_string(), "(1 + √2)/2");
/// assert_eq!(midpoint(&Deg15::ZERO, &Deg15::BASIS[1]).to_string(), "√3/2");
/// ```
///
/// On a `#[basis(fixed)]` type, a method that returns a number panics if the result does not fit
/// its words, unless it says otherwise.
pub trait Based:
    'static
    + Clone
    + Default
    + Send
    + Sync
    + Ord
    + Hash
    + Debug
    + Display
    + FromStr<Err = ParseError>
    + Num<FromStrRadixErr = ParseError>
    + From<i32>
    + From<i64>
    + TryFrom<f64, Error = ConversionError>
    + FromPrimitive
    + NumRef
    + NumAssignRef
    + Neg<Output = Self>
    + NumOps<i64>
    + NumAssignOps<i64>
    + NumOps<Rat>
    + NumAssignOps<Rat>
    + for<'a> NumOps<&'a Rat>
    + Sum
    + Product
    + for<'a> Sum<&'a Self>
    + for<'a> Product<&'a Self>
{
    /// `[T; N]`, with one item for each basis element.
    type Array<T: Clone + Debug + Eq>: Clone
        + Debug
        + Eq
        + AsRef<[T]>
        + AsMut<[T]>
        + IndexMut<usize, Output = T>
        + IntoIterator<Item = T>
        + TryFrom<Vec<T>, Error = Vec<T>>;

    /// The number of basis elements.
    const DEGREE: usize;
    /// Zero.
    const ZERO: Self;
    /// One.
    const ONE: Self;
    /// The basis elements, as numbers.
    const BASIS: Self::Array<Self>;

    /// The table and the real values of the basis.
    #[doc(hidden)]
    const FIELD: &'static Field;
    /// The basis elements, spelt out so that any type can read them.
    #[doc(hidden)]
    const NAMES: &'static [Name];
    /// The same, by any names that the declaration gave.
    #[doc(hidden)]
    const __OWN_NAMES: &'static OwnNames;
    /// The coefficients, for code that does not know the degree.
    #[doc(hidden)]
    fn to_element(&self) -> Element;
    /// The number with these coefficients, unless a fixed type cannot hold it.
    #[doc(hidden)]
    fn from_element(element: Element) -> Option<Self>;

    /// What `sign!` calls.
    #[doc(hidden)]
    #[track_caller]
    fn __sign<F: Formula<M>, const M: usize>(operands: &[&Self; M]) -> Ordering;
    /// What `fused!` calls.
    #[doc(hidden)]
    #[track_caller]
    fn __fused<F: Formula<M>, const M: usize>(operands: &[&Self; M]) -> Self;
    /// What a product of matrices calls.
    #[doc(hidden)]
    #[track_caller]
    fn __dots(left: &[Self], right: &[Self], depth: usize) -> Option<Vec<Self>>;
    /// What a small square matrix calls.
    #[doc(hidden)]
    #[track_caller]
    fn __cramer(question: Question, entries: &[Self], last: &[Self])
    -> Result<Vec<Self>, Declined>;

    /// The number with these coefficients.
    ///
    /// ```
    /// # use based_numbers::{Rat, fields::Deg22_5 as Q2};
    /// let half = Rat::new(1.into(), 2.into());
    /// assert_eq!(Q2::new([half.clone(), -half]).to_string(), "(1 - √2)/2");
    /// ```
    #[must_use]
    #[track_caller]
    fn new(coeffs: Self::Array<Rat>) -> Self {
        fitted(Self::from_element(convert::from_coeffs(coeffs.as_ref())))
    }

    /// The number with these whole coefficients.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, -2]).to_string(), "3 - 2√2");
    /// ```
    #[must_use]
    fn from_ints(numerators: Self::Array<i64>) -> Self;

    /// The number with these numerators over one denominator. Panics if that is zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([6, -4], 8).to_string(), "(3 - 2√2)/4");
    /// ```
    #[must_use]
    #[track_caller]
    fn from_fraction(numerators: Self::Array<i64>, denominator: u64) -> Self;

    /// A simple number within `tolerance` of `x`. This is a guess, where all else is proved.
    ///
    /// `None` if nothing significantly simple is found, or a fixed type cannot hold it.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::recognize(0.292_893_218_813, 1e-11), Some(Q2::from_fraction([2, -1], 2)));
    /// ```
    #[must_use]
    fn recognize(x: f64, tolerance: f64) -> Option<Self>;

    /// The coefficients, each in lowest terms.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// let [a, b] = Q2::from_fraction([3, -2], 4).coeffs();
    /// assert_eq!(format!("{a} {b}"), "3/4 -1/2");
    /// ```
    #[must_use]
    fn coeffs(&self) -> Self::Array<Rat> {
        array(convert::to_coeffs(&self.to_element()))
    }

    /// The value, if it is rational.
    ///
    /// ```
    /// # use based_numbers::{Rat, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from(7).to_rational(), Some(Rat::from_integer(7.into())));
    /// assert_eq!(Q2::BASIS[1].to_rational(), None);
    /// ```
    #[must_use]
    fn to_rational(&self) -> Option<Rat> {
        convert::to_rational(&self.to_element())
    }

    /// The same real number in another type, even where the two fields only overlap.
    ///
    /// `None` if the other field is proved not to hold it, or a fixed type cannot. Each call finds
    /// its own way across, so in a hot loop declare `impl From<A> for B;` instead.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::{Deg7_5, Deg11_25}};
    /// assert_eq!(Deg11_25::BASIS[1].try_convert(), Some(Deg7_5::from_ints([0, 1, 0, 0])));
    /// assert_eq!(Deg11_25::TAN.try_convert::<Deg7_5>(), None);
    /// ```
    #[must_use]
    fn try_convert<Target: Based>(&self) -> Option<Target> {
        // Elements that are spelt out alike are equal.
        let shared = (Self::NAMES.iter().enumerate().skip(1)).filter_map(|(from, name)| {
            Some([from, Target::NAMES.iter().position(|own| own == name)?])
        });
        let fields = [Self::FIELD, Target::FIELD];
        Target::from_element(roots::transfer(fields, shared, &self.to_element())?)
    }

    /// The nearest `f64`, ties to even, subnormals and overflow to infinity included.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::BASIS[1].to_f64(), std::f64::consts::SQRT_2);
    /// ```
    #[must_use]
    fn to_f64(&self) -> f64;

    /// The value in LaTeX.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([1, 1], 2).to_latex(), r"\frac{1 + \sqrt{2}}{2}");
    /// ```
    #[must_use]
    fn to_latex(&self) -> String {
        print(
            Self::__OWN_NAMES.elements,
            &self.to_element(),
            Notation::Latex,
        )
    }

    /// The matrix of multiplication by this number, by rows. Column j holds its product with
    /// basis element j.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// let rows = Q2::from_ints([3, 5]).matrix();
    /// assert_eq!(rows.map(|row| row.map(|entry| entry.to_string())), [["3", "10"], ["5", "3"]]);
    /// ```
    #[must_use]
    fn matrix(&self) -> Self::Array<Self::Array<Rat>> {
        let rows = Self::FIELD.table.matrix(&self.to_element());
        array(
            rows.iter()
                .map(|row| array(row.iter().map(convert::to_rat).collect()))
                .collect(),
        )
    }

    /// The power. Panics at a negative power of zero, and 0⁰ is 1.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([1, 1]).pow(-2), Q2::from_ints([3, -2]));
    /// ```
    #[must_use]
    #[track_caller]
    fn pow(&self, exponent: i32) -> Self;

    /// The reciprocal. Panics at zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([2, 1]).recip(), Q2::from_fraction([2, -1], 2));
    /// ```
    #[must_use]
    #[track_caller]
    fn recip(&self) -> Self;

    /// The reciprocal, or `None` at zero or if a fixed type cannot hold it.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::ZERO.checked_recip(), None);
    /// ```
    #[must_use]
    fn checked_recip(&self) -> Option<Self>;

    /// The quotient, or `None` for a divisor of zero or if a fixed type cannot hold it.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from(2).checked_div(&Q2::BASIS[1]), Some(Q2::from_ints([0, 1])));
    /// assert_eq!(Q2::ONE.checked_div(&Q2::ZERO), None);
    /// ```
    #[must_use]
    fn checked_div(&self, divisor: &Self) -> Option<Self>;

    /// The sum of the products of corresponding numbers, reduced once at the end. A fixed type need
    /// only hold the total. Panics if the lengths differ.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::dot(&Q2::BASIS, &Q2::BASIS), Q2::from(3));
    /// ```
    #[must_use]
    #[track_caller]
    fn dot(left: &[Self], right: &[Self]) -> Self;

    /// How the number compares with zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert!(Q2::from_ints([-665_857, 470_832]).sign().is_lt());
    /// ```
    #[must_use]
    fn sign(&self) -> Ordering;

    /// The absolute value.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([1, -1]).abs(), Q2::from_ints([-1, 1]));
    /// ```
    #[must_use]
    #[track_caller]
    fn abs(&self) -> Self;

    /// The greatest integer not above the number.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -1]).floor(), Q2::from(-2));
    /// ```
    #[must_use]
    #[track_caller]
    fn floor(&self) -> Self;

    /// The least integer not below the number.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -1]).ceil(), Q2::from(-1));
    /// ```
    #[must_use]
    #[track_caller]
    fn ceil(&self) -> Self;

    /// The nearest integer, ties away from zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([-5, 0], 2).round(), Q2::from(-3));
    /// ```
    #[must_use]
    #[track_caller]
    fn round(&self) -> Self;

    /// The integer part, rounded towards zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -2]).trunc(), Q2::from(-2));
    /// ```
    #[must_use]
    #[track_caller]
    fn trunc(&self) -> Self;

    /// The number less its integer part, so of the same sign.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -2]).fract(), Q2::from_ints([2, -2]));
    /// ```
    #[must_use]
    #[track_caller]
    fn fract(&self) -> Self;

    /// The non-negative square root, or `None` if the field is proved to hold none.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 2]).sqrt(), Some(Q2::from_ints([1, 1])));
    /// assert_eq!(Q2::from_ints([2, 1]).sqrt(), None);
    /// ```
    #[must_use]
    #[track_caller]
    fn sqrt(&self) -> Option<Self> {
        self.nth_root(2)
    }

    /// The real root, non-negative for an even index, or `None` if the field is proved to hold
    /// none. There is no root of index 0.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([-7, -5]).nth_root(3), Some(Q2::from_ints([-1, -1])));
    /// ```
    #[must_use]
    #[track_caller]
    fn nth_root(&self, index: u32) -> Option<Self> {
        let root = roots::nth_root(Self::FIELD, &self.to_element(), index)?;
        Some(fitted(Self::from_element(root)))
    }

    /// The product of the conjugates: the determinant of [`matrix`](Self::matrix).
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 1]).norm().to_string(), "7");
    /// ```
    #[must_use]
    fn norm(&self) -> Rat {
        convert::to_rat(&Self::FIELD.table.norm(&self.to_element()))
    }

    /// The sum of the conjugates: the trace of [`matrix`](Self::matrix).
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 1]).trace().to_string(), "6");
    /// ```
    #[must_use]
    fn trace(&self) -> Rat {
        convert::to_rat(&Self::FIELD.table.trace(&self.to_element()))
    }

    /// The primitive minimal polynomial, constant term first and leading term positive.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([1, 1], 2).min_poly(), [-1, -4, 4].map(Into::into));
    /// ```
    #[must_use]
    fn min_poly(&self) -> Vec<BigInt> {
        Self::FIELD
            .table
            .min_poly(&self.to_element())
            .iter()
            .map(convert::to_bigint)
            .collect()
    }

    /// The distinct roots that a polynomial has in the field, in rising order. It is proved to have
    /// no others. The constant term comes first.
    ///
    /// Panics if every coefficient is zero, since every number is then a root.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// let cubic = [2, -2, -1, 1].map(Q2::from); // (x − 1)(x² − 2)
    /// assert_eq!(format!("{:?}", Q2::roots(&cubic)), "[-√2, 1, √2]");
    /// assert_eq!(Q2::roots(&[-3, 0, 1].map(Q2::from)), []);
    /// ```
    #[must_use]
    #[track_caller]
    fn roots(coefficients: &[Self]) -> Vec<Self> {
        let coefficients: Vec<Element> = coefficients.iter().map(Self::to_element).collect();
        numbers(
            roots::polynomial_roots(Self::FIELD, &coefficients)
                .expect("attempt to list the roots of the zero polynomial"),
        )
    }

    /// The distinct conjugates that lie in the field, this number among them, in rising order.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_ints([3, 1]).conjugates(), [[3, -1], [3, 1]].map(Q2::from_ints));
    /// ```
    #[must_use]
    #[track_caller]
    fn conjugates(&self) -> Vec<Self> {
        numbers(roots::conjugates(Self::FIELD, &self.to_element()))
    }

    /// The coefficients times their [`denominator`](Self::denominator).
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_fraction([6, -4], 8).numerators(), [3.into(), (-2).into()]);
    /// ```
    #[must_use]
    fn numerators(&self) -> Vec<BigInt> {
        let element = self.to_element();
        element
            .numerators()
            .iter()
            .map(convert::to_bigint)
            .collect()
    }

    /// The least common denominator of the coefficients, which is positive.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_fraction([6, -4], 8).denominator(), 4.into());
    /// ```
    #[must_use]
    fn denominator(&self) -> BigInt {
        convert::to_bigint(self.to_element().denominator())
    }

    /// The integer part, rounded towards zero.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_ints([0, -2]).to_integer(), (-2).into());
    /// ```
    #[must_use]
    fn to_integer(&self) -> BigInt {
        let element = self.to_element();
        convert::to_bigint(&match self.sign() {
            Ordering::Less => -Self::FIELD.floor(&-&element),
            _ => Self::FIELD.floor(&element),
        })
    }

    /// Whether the number is in ℤ.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert!(Q2::from_fraction([6, 0], 3).is_integer() && !Q2::BASIS[1].is_integer());
    /// ```
    #[must_use]
    fn is_integer(&self) -> bool {
        let element = self.to_element();
        element.is_rational() && element.denominator().is_one()
    }

    /// Whether the number is in ℚ.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert!(Q2::from_fraction([1, 0], 3).is_rational() && !Q2::BASIS[1].is_rational());
    /// ```
    #[must_use]
    fn is_rational(&self) -> bool {
        self.to_element().is_rational()
    }

    /// The convergents of the continued fraction, each found when it is asked for. The first is the
    /// floor. They end only for a rational, with the number itself.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// let first = Q2::BASIS[1].convergents().take(4).map(|fraction| fraction.to_string());
    /// assert!(first.eq(["1", "3/2", "7/5", "17/12"]));
    /// ```
    fn convergents(&self) -> impl Iterator<Item = Rat> + use<Self> {
        Self::FIELD.convergents(self.to_element()).map(fraction)
    }

    /// The nearest fraction whose denominator is at most `limit`. Of two as near, it is the one with
    /// the smaller denominator, or else the lower. Panics at a limit of zero.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::BASIS[1].limit_denominator(20).to_string(), "24/17");
    /// ```
    #[must_use]
    #[track_caller]
    fn limit_denominator(&self, limit: u64) -> Rat {
        assert!(limit > 0, "attempt to limit a denominator to zero");
        fraction(Self::FIELD.limit_denominator(&self.to_element(), &limit.into()))
    }
}

fn array<Item: Debug, Array: TryFrom<Vec<Item>, Error = Vec<Item>>>(items: Vec<Item>) -> Array {
    items.try_into().expect("one item for each basis element")
}

#[track_caller]
fn numbers<Number: Based>(elements: Vec<Element>) -> Vec<Number> {
    fitted(elements.into_iter().map(Number::from_element).collect())
}

/// The parts must be in lowest terms.
fn fraction([numerator, denominator]: [IBig; 2]) -> Rat {
    Rat::new_raw(
        convert::to_bigint(&numerator),
        convert::to_bigint(&denominator),
    )
}
