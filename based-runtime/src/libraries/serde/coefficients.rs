//! Writing and reading the coefficients.

use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use based_algebra::field::Element;
use based_algebra::integer::Rational;
use dashu_int::IBig;
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use super::text::Text;
use crate::number::ConversionError;
use crate::rational_fn::Coefficient;

/// Writes each coefficient in lowest terms, and a whole one without a denominator.
pub fn serialize<Format: Serializer>(
    element: &Element,
    serializer: Format,
) -> Result<Format::Ok, Format::Error> {
    serializer.collect_seq(element.coeffs().iter().map(ToString::to_string))
}

/// Reads exactly one coefficient for each basis element.
pub fn deserialize<'de, Number: Coefficient, Format: Deserializer<'de>>(
    deserializer: Format,
) -> Result<Number, Format::Error> {
    Unbounded::deserialize(deserializer)?.into_number()
}

/// A number in the field of `T`, of any size even if `T` is a fixed type.
pub struct Unbounded<T> {
    pub element: Element,
    field: PhantomData<T>,
}

impl<T: Coefficient> Unbounded<T> {
    pub fn new(element: Element) -> Self {
        Self {
            element,
            field: PhantomData,
        }
    }

    pub fn into_number<E: Error>(self) -> Result<T, E> {
        T::__raise(self.element).ok_or_else(|| E::custom(ConversionError::DoesNotFit))
    }
}

impl<T> Serialize for Unbounded<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(&self.element, serializer)
    }
}

impl<'de, T: Coefficient> Deserialize<'de> for Unbounded<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let degree = T::__TABLE.degree;
        deserializer
            .deserialize_seq(Coefficients { degree })
            .map(Self::new)
    }
}

struct Coefficients {
    degree: usize,
}

impl<'de> Visitor<'de> for Coefficients {
    type Value = Element;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "a sequence of length {}, with one coefficient for each basis element",
            self.degree
        )
    }

    fn visit_seq<Sequence: SeqAccess<'de>>(
        self,
        mut sequence: Sequence,
    ) -> Result<Element, Sequence::Error> {
        let mut fractions = Vec::with_capacity(self.degree);
        let mut length: usize = 0;
        while let Some(Text(text)) = sequence.next_element()? {
            if length < self.degree {
                fractions.push(fraction(&text)?);
            }
            length += 1;
        }
        if length != self.degree {
            return Err(Error::invalid_length(length, &self));
        }
        Ok(Element::from_coeffs(&fractions))
    }
}

fn fraction<E: Error>(text: &str) -> Result<Rational, E> {
    let invalid = |expected: &str| E::invalid_value(Unexpected::Str(text), &expected);
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let numerator = match numerator.strip_prefix('-') {
        Some(magnitude) => digits(magnitude).map(|magnitude| -magnitude),
        None => digits(numerator),
    };
    match numerator.zip(digits(denominator)) {
        Some((_, denominator)) if denominator.is_zero() => {
            Err(invalid("a denominator other than zero"))
        }
        Some((numerator, denominator)) => Ok(Rational::from_parts_signed(numerator, denominator)),
        None => Err(invalid("an integer or a fraction, such as \"-3/4\"")),
    }
}

fn digits(text: &str) -> Option<IBig> {
    text.bytes()
        .all(|byte| byte.is_ascii_digit())
        .then(|| text.parse().ok())?
}
