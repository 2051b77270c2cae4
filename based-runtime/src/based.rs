//! The trait for code that is generic over bases.

use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::iter::{Product, Sum};
use core::ops::{IndexMut, Neg};
use core::str::FromStr;

use based_algebra::expression::evaluate;
use based_algebra::expression::print::{Name, print};
use based_algebra::expression::syntax::{Notation, Trig};
use based_algebra::field::{Element, Field};
use based_algebra::integer::Rational;
use based_algebra::linear::cramer::Question;
use based_algebra::roots;
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::{FromPrimitive, Num, NumAssignOps, NumAssignRef, NumOps, NumRef};

use crate::automorphism::Automorphism;
use crate::number::formula::Formula;
use crate::number::rows::Declined;
use crate::number::{ConversionError, Rat, Symmetry, Twin, convert, fitted};
use crate::text::{OwnNames, ParseError};

/// The constants and methods of every number type that `basis!` declares.
///
/// Use this trait as a bound to write code that works for any basis. Only `basis!` implements it.
/// In generic code, the left operand of an operator must be an owned number, and the right operand
/// may be a number, a reference to a number, an `i64` or a [`Rat`].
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
/// A declared type also has most of these methods as inherent methods, which need no import. The
/// trait must be in scope only for `try_convert`, `dot`, `roots`, `conjugates`, `numerators`,
/// `denominator`, `to_integer`, `is_integer`, `is_rational`, `convergents`, `limit_denominator`,
/// `cos_pi`, `sin_pi`, `tan_pi` and `automorphisms`.
///
/// A *fixed type* is a type declared with `#[basis(fixed)]`. It can hold a number only if, in
/// lowest terms, the numerators fit in `i64` and their common denominator fits in `u64`. For any
/// other declared type, memory is the only limit on size.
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
    /// The array `[T; DEGREE]`, which has one item for each basis element.
    type Array<T: Clone + Debug + Eq>: Clone
        + Debug
        + Eq
        + AsRef<[T]>
        + AsMut<[T]>
        + IndexMut<usize, Output = T>
        + IntoIterator<Item = T>
        + TryFrom<Vec<T>, Error = Vec<T>>;

    /// This type with no limit on size, even if it is fixed.
    #[doc(hidden)]
    type __Unbounded: Twin<Self>;

    /// The number of basis elements, which is the degree of the field.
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
    fn __sign<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering;
    /// What `fused!` calls.
    #[doc(hidden)]
    #[track_caller]
    fn __fused<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R];
    /// What a product of matrices calls.
    #[doc(hidden)]
    #[track_caller]
    fn __dots(left: &[Self], right: &[Self], depth: usize) -> Option<Vec<Self>>;
    /// What a small square matrix calls.
    #[doc(hidden)]
    #[track_caller]
    fn __cramer(question: Question, entries: &[Self], last: &[Self])
    -> Result<Vec<Self>, Declined>;
    /// What an automorphism calls.
    #[doc(hidden)]
    #[track_caller]
    fn __image(&self, symmetry: &Symmetry) -> Self;

    /// Returns the number that has these coefficients, one for each basis element.
    ///
    /// ```
    /// # use based_numbers::{Rat, fields::Deg22_5 as Q2};
    /// let half = Rat::new(1.into(), 2.into());
    /// assert_eq!(Q2::new([half.clone(), -half]).to_string(), "(1 - √2)/2");
    /// ```
    ///
    /// # Panics
    /// Panics if a fixed type cannot hold the number.
    #[must_use]
    #[track_caller]
    fn new(coeffs: Self::Array<Rat>) -> Self {
        fitted(Self::from_element(convert::from_coeffs(coeffs.as_ref())))
    }

    /// Returns the number that has these integer coefficients, one for each basis element.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, -2]).to_string(), "3 - 2√2");
    /// ```
    #[must_use]
    fn from_ints(numerators: Self::Array<i64>) -> Self;

    /// Returns the number whose coefficients are `numerators` divided by `denominator`.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([6, -4], 8).to_string(), "(3 - 2√2)/4");
    /// ```
    ///
    /// # Panics
    /// Panics if `denominator` is zero.
    #[must_use]
    #[track_caller]
    fn from_fraction(numerators: Self::Array<i64>, denominator: u64) -> Self;

    /// Returns a simple number within the absolute distance `tolerance` of `x`.
    ///
    /// The result is a guess, not a proof. It is `None` if no number is found that matches `x`
    /// better than chance would, if a fixed type cannot hold the match, if `x` is not finite, or if
    /// `tolerance` is negative or NaN.
    ///
    /// Each call runs an integer relation search on up to a few dozen subsets of the basis, so the
    /// work grows with the degree and with the number of digits that `tolerance` asks for.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::recognize(0.292_893_218_813, 1e-11), Some(Q2::from_fraction([2, -1], 2)));
    /// ```
    #[must_use]
    fn recognize(x: f64, tolerance: f64) -> Option<Self>;

    /// Returns the coefficient of each basis element, in lowest terms.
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

    /// Returns the number as a fraction, or `None` if it is irrational.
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

    /// Converts the number to another declared type, whose field need not contain this whole field.
    ///
    /// Returns `None` if the target's field is proved not to contain the number, or if the target
    /// is a fixed type that cannot hold it.
    ///
    /// Every call solves a linear system as large as the degree. Unless the number uses only basis
    /// elements that both types declare alike, the call also searches the target field for the
    /// missing elements. In a hot loop, declare `impl From<A> for B;` in `basis!` instead.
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

    /// Returns the nearest `f64`, with ties rounded to even.
    ///
    /// Subnormal results are correctly rounded too, and a number that is too large for `f64`
    /// becomes an infinity.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::BASIS[1].to_f64(), std::f64::consts::SQRT_2);
    /// ```
    #[must_use]
    fn to_f64(&self) -> f64;

    /// Returns the number as LaTeX, for use in math mode.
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

    /// Returns the matrix of multiplication by this number, as an array of rows.
    ///
    /// Column j holds the coefficients of the product of this number and basis element j.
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

    /// Returns the number raised to the power `exponent`. Zero to the power 0 is 1.
    ///
    /// Repeated squaring takes at most two multiplications for each bit of the exponent, but the
    /// length of the coefficients can grow in proportion to the exponent itself.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([1, 1]).pow(-2), Q2::from_ints([3, -2]));
    /// ```
    ///
    /// # Panics
    /// Panics if the number is zero and `exponent` is negative, or if a fixed type cannot hold the
    /// result.
    #[must_use]
    #[track_caller]
    fn pow(&self, exponent: i32) -> Self;

    /// Returns the reciprocal, `1 / self`.
    ///
    /// At degree N this takes up to about N³ integer operations, and the coefficients of the result
    /// can be about N times as long as those of `self`.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([2, 1]).recip(), Q2::from_fraction([2, -1], 2));
    /// ```
    ///
    /// # Panics
    /// Panics if the number is zero, or if a fixed type cannot hold the result.
    #[must_use]
    #[track_caller]
    fn recip(&self) -> Self;

    /// Returns `1 / self`, or `None` if the number is zero or a fixed type cannot hold the result.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::ZERO.checked_recip(), None);
    /// ```
    #[must_use]
    fn checked_recip(&self) -> Option<Self>;

    /// Returns `self / divisor`, or `None` if `divisor` is zero or a fixed type cannot hold the
    /// result.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from(2).checked_div(&Q2::BASIS[1]), Some(Q2::from_ints([0, 1])));
    /// assert_eq!(Q2::ONE.checked_div(&Q2::ZERO), None);
    /// ```
    #[must_use]
    fn checked_div(&self, divisor: &Self) -> Option<Self>;

    /// Returns the dot product, `left[0] * right[0] + left[1] * right[1] + …`.
    ///
    /// It reduces fewer fractions than the operators do, and intermediate values never overflow.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::dot(&Q2::BASIS, &Q2::BASIS), Q2::from(3));
    /// ```
    ///
    /// # Panics
    /// Panics if the slices differ in length, or if a fixed type cannot hold the final sum.
    #[must_use]
    #[track_caller]
    fn dot(left: &[Self], right: &[Self]) -> Self;

    /// Returns the sign, as the `Ordering` of the number compared with zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert!(Q2::from_ints([-665_857, 470_832]).sign().is_lt());
    /// ```
    #[must_use]
    fn sign(&self) -> Ordering;

    /// Returns the absolute value.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([1, -1]).abs(), Q2::from_ints([-1, 1]));
    /// ```
    ///
    /// # Panics
    /// Panics if a fixed type cannot hold the result, which can happen only if a numerator is
    /// `i64::MIN`.
    #[must_use]
    #[track_caller]
    fn abs(&self) -> Self;

    /// Returns the largest integer that is less than or equal to the number.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -1]).floor(), Q2::from(-2));
    /// ```
    ///
    /// # Panics
    /// Panics if the type is fixed and the result does not fit in `i64`.
    #[must_use]
    #[track_caller]
    fn floor(&self) -> Self;

    /// Returns the smallest integer that is greater than or equal to the number.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -1]).ceil(), Q2::from(-1));
    /// ```
    ///
    /// # Panics
    /// Panics if the type is fixed and the result does not fit in `i64`.
    #[must_use]
    #[track_caller]
    fn ceil(&self) -> Self;

    /// Returns the nearest integer, with ties rounded away from zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_fraction([-5, 0], 2).round(), Q2::from(-3));
    /// ```
    ///
    /// # Panics
    /// Panics if the type is fixed and the result does not fit in `i64`.
    #[must_use]
    #[track_caller]
    fn round(&self) -> Self;

    /// Returns the integer part, which is the number rounded towards zero.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -2]).trunc(), Q2::from(-2));
    /// ```
    ///
    /// # Panics
    /// Panics if the type is fixed and the result does not fit in `i64`.
    /// [`to_integer`](Self::to_integer) returns an integer part of any size.
    #[must_use]
    #[track_caller]
    fn trunc(&self) -> Self;

    /// Returns the fractional part, `self - self.trunc()`, which is zero or has the sign of `self`.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([0, -2]).fract(), Q2::from_ints([2, -2]));
    /// ```
    ///
    /// # Panics
    /// Panics if a fixed type cannot hold the result.
    #[must_use]
    #[track_caller]
    fn fract(&self) -> Self;

    /// Returns the non-negative square root, or `None` if the field does not contain it.
    ///
    /// `None` is a proof that there is no such root in the field. The work grows with the degree,
    /// and up to about quadratically with the length of the coefficients.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 2]).sqrt(), Some(Q2::from_ints([1, 1])));
    /// assert_eq!(Q2::from_ints([2, 1]).sqrt(), None);
    /// ```
    ///
    /// # Panics
    /// Panics if the root is in the field but a fixed type cannot hold it.
    #[must_use]
    #[track_caller]
    fn sqrt(&self) -> Option<Self> {
        self.nth_root(2)
    }

    /// Returns the real root with the given index, or `None` if the field does not contain it.
    ///
    /// For an even index the root is non-negative. `None` is a proof that there is no such root in
    /// the field, and an index of 0 always gives `None`.
    ///
    /// The method takes one root for each prime factor of `index`. The work for each grows with the
    /// degree, and up to about quadratically with the length of the coefficients.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([-7, -5]).nth_root(3), Some(Q2::from_ints([-1, -1])));
    /// ```
    ///
    /// # Panics
    /// Panics if the root is in the field but a fixed type cannot hold it.
    #[must_use]
    #[track_caller]
    fn nth_root(&self, index: u32) -> Option<Self> {
        let root = roots::nth_root(Self::FIELD, &self.to_element(), index)?;
        Some(fitted(Self::from_element(root)))
    }

    /// Returns cos(kπ/n), or `None` if the field does not contain it.
    ///
    /// `None` is a proof. The work grows with the degree of the field, and not with `k` or `n`.
    /// Each call searches the field afresh, so keep a value that a loop needs.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::cos_pi(3, 4), Some(Q2::from_fraction([0, -1], 2)));
    /// assert_eq!(Q2::cos_pi(1, 8), None);
    /// ```
    ///
    /// # Panics
    /// Panics if `n` is zero, or if the value is in the field but a fixed type cannot hold it.
    #[must_use]
    #[track_caller]
    fn cos_pi(k: i64, n: u64) -> Option<Self> {
        trigonometric(Trig::Cos, k, n)
    }

    /// Returns sin(kπ/n), or `None` if the field does not contain it, as for
    /// [`cos_pi`](Self::cos_pi).
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::sin_pi(-1, 6), Some(Q2::from_fraction([-1, 0], 2)));
    /// ```
    ///
    /// # Panics
    /// Panics if `n` is zero, or if the value is in the field but a fixed type cannot hold it.
    #[must_use]
    #[track_caller]
    fn sin_pi(k: i64, n: u64) -> Option<Self> {
        trigonometric(Trig::Sin, k, n)
    }

    /// Returns tan(kπ/n), or `None` at a pole or if the field does not contain it, as for
    /// [`cos_pi`](Self::cos_pi).
    ///
    /// A field may contain the tangent of an angle without its sine or cosine.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::tan_pi(1, 8), Some(Q2::from_ints([-1, 1])));
    /// assert_eq!(Q2::tan_pi(1, 2), None);
    /// ```
    ///
    /// # Panics
    /// Panics if `n` is zero, or if the value is in the field but a fixed type cannot hold it.
    #[must_use]
    #[track_caller]
    fn tan_pi(k: i64, n: u64) -> Option<Self> {
        trigonometric(Trig::Tan, k, n)
    }

    /// Returns the field norm, which is the product of the number's images under all embeddings of
    /// the field in ℂ.
    ///
    /// The norm is computed as the determinant of [`matrix`](Self::matrix). At degree N this takes
    /// about N³ operations on integers up to N times as long as the coefficients.
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 1]).norm().to_string(), "7");
    /// ```
    #[must_use]
    fn norm(&self) -> Rat {
        convert::to_rat(&Self::FIELD.table.norm(&self.to_element()))
    }

    /// Returns the field trace, which is the sum of the number's images under all embeddings of the
    /// field in ℂ.
    ///
    /// It equals the trace of [`matrix`](Self::matrix).
    ///
    /// ```
    /// # use based_numbers::fields::Deg22_5 as Q2;
    /// assert_eq!(Q2::from_ints([3, 1]).trace().to_string(), "6");
    /// ```
    #[must_use]
    fn trace(&self) -> Rat {
        convert::to_rat(&Self::FIELD.table.trace(&self.to_element()))
    }

    /// Returns the coefficients of the number's minimal polynomial, with the constant term first.
    ///
    /// The coefficients are integers with no common factor, and the last is positive.
    ///
    /// At degree N this computes N powers of the number and finds a linear relation among them,
    /// which takes about N³ operations on integers much longer than the number's own.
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

    /// Returns the distinct roots of a polynomial that lie in the field, in ascending order.
    ///
    /// `coefficients` lists the polynomial's coefficients with the constant term first. The list of
    /// roots is proved to be complete.
    ///
    /// A quadratic costs about one [`sqrt`](Self::sqrt). A polynomial of a higher degree d has up to
    /// d candidate roots, and each is refined to a precision proportional to the length of the
    /// coefficients. Recovering the roots also takes a lattice reduction, whose dimension grows
    /// with the degree of the field.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// let cubic = [2, -2, -1, 1].map(Q2::from); // (x − 1)(x² − 2)
    /// assert_eq!(format!("{:?}", Q2::roots(&cubic)), "[-√2, 1, √2]");
    /// assert_eq!(Q2::roots(&[-3, 0, 1].map(Q2::from)), []);
    /// ```
    ///
    /// # Panics
    /// Panics if `coefficients` is empty or all zero, since every number is then a root. Also
    /// panics if a fixed type cannot hold one of the roots.
    #[must_use]
    #[track_caller]
    fn roots(coefficients: &[Self]) -> Vec<Self> {
        let coefficients: Vec<Element> = coefficients.iter().map(Self::to_element).collect();
        numbers(
            roots::polynomial_roots(Self::FIELD, &coefficients)
                .expect("attempt to list the roots of the zero polynomial"),
        )
    }

    /// Returns the distinct conjugates of the number that lie in the field, in ascending order.
    ///
    /// The conjugates are the roots of the number's minimal polynomial, so they include the number
    /// itself. The cost is that of [`min_poly`](Self::min_poly) followed by [`roots`](Self::roots).
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_ints([3, 1]).conjugates(), [[3, -1], [3, 1]].map(Q2::from_ints));
    /// ```
    ///
    /// # Panics
    /// Panics if a fixed type cannot hold one of the conjugates.
    #[must_use]
    #[track_caller]
    fn conjugates(&self) -> Vec<Self> {
        numbers(roots::conjugates(Self::FIELD, &self.to_element()))
    }

    /// Returns every automorphism of the field, with the identity first.
    ///
    /// The order is the same on every run. There are `DEGREE` of them if the field is Galois, and
    /// otherwise fewer. The cost is about that of one call of [`conjugates`](Self::conjugates), so
    /// keep the list if a loop needs it.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// let x = Q2::from_ints([3, 1]);
    /// let norm: Q2 = Q2::automorphisms().iter().map(|a| a.apply(&x)).product();
    /// assert_eq!(norm, Q2::from(7));
    /// ```
    #[must_use]
    fn automorphisms() -> Vec<Automorphism<Self>> {
        Automorphism::all()
    }

    /// Returns the numerators of the coefficients over their least common
    /// [`denominator`](Self::denominator).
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

    /// Returns the least common denominator of the coefficients, which is positive.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::from_fraction([6, -4], 8).denominator(), 4.into());
    /// ```
    #[must_use]
    fn denominator(&self) -> BigInt {
        convert::to_bigint(self.to_element().denominator())
    }

    /// Returns the number rounded towards zero, as a `BigInt`.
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

    /// Returns `true` if the number is an integer.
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

    /// Returns `true` if the number is rational.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert!(Q2::from_fraction([1, 0], 3).is_rational() && !Q2::BASIS[1].is_rational());
    /// ```
    #[must_use]
    fn is_rational(&self) -> bool {
        self.to_element().is_rational()
    }

    /// Returns a lazy iterator over the convergents of the number's continued fraction.
    ///
    /// The first convergent is the floor of the number. For a rational number the last convergent
    /// is the number itself, and for an irrational number the iterator never ends.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// let first = Q2::BASIS[1].convergents().take(4).map(|fraction| fraction.to_string());
    /// assert!(first.eq(["1", "3/2", "7/5", "17/12"]));
    /// ```
    fn convergents(&self) -> impl Iterator<Item = Rat> + use<Self> {
        Self::FIELD.convergents(self.to_element()).map(fraction)
    }

    /// Returns the nearest fraction whose denominator is at most `limit`.
    ///
    /// A tie goes to the fraction with the smaller denominator, and then to the lower fraction.
    ///
    /// ```
    /// # use based_numbers::{Based, fields::Deg22_5 as Q2};
    /// assert_eq!(Q2::BASIS[1].limit_denominator(20).to_string(), "24/17");
    /// ```
    ///
    /// # Panics
    /// Panics if `limit` is zero.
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

#[track_caller]
fn trigonometric<Number: Based>(function: Trig, k: i64, n: u64) -> Option<Number> {
    assert!(n > 0, "attempt to divide an angle by zero");
    let half_turns = Rational::from_parts(k.into(), n.into());
    let value = evaluate::trigonometric(Number::FIELD, function, &half_turns)?;
    Some(fitted(Number::from_element(value)))
}

/// The parts must be in lowest terms.
fn fraction([numerator, denominator]: [IBig; 2]) -> Rat {
    Rat::new_raw(
        convert::to_bigint(&numerator),
        convert::to_bigint(&denominator),
    )
}
