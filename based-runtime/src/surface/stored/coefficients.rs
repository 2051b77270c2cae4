//! Writing and reading the coefficients.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use based_algebra::field::Element;
use based_algebra::integer::Rational;
use dashu_int::IBig;
use serde::de::{Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::Serializer;

use crate::number::ConversionError;

/// Writes each coefficient in lowest terms, and a whole one without a denominator.
pub fn serialize<Format: Serializer>(
    element: &Element,
    serializer: Format,
) -> Result<Format::Ok, Format::Error> {
    serializer.collect_seq(element.coeffs().iter().map(ToString::to_string))
}

/// Reads exactly one coefficient for each basis element.
pub fn deserialize<'de, Number: crate::Based, Format: Deserializer<'de>>(
    deserializer: Format,
) -> Result<Number, Format::Error> {
    let element = deserializer.deserialize_seq(Coefficients {
        degree: Number::FIELD.degree(),
    })?;
    Number::from_element(element).ok_or_else(|| Error::custom(ConversionError::DoesNotFit))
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
        while let Some(text) = sequence.next_element::<String>()? {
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
