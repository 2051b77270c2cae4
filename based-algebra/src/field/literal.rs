//! Integers of any size that can stand in a `static`.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use dashu_int::IBig;

/// An integer in a form that the macro can write down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    /// One that fits 128 bits.
    Word(i128),
    /// Any other, in little-endian two's complement.
    Bytes(Cow<'static, [u8]>),
}

impl Literal {
    /// The literal for `value`.
    pub fn new(value: &IBig) -> Self {
        i128::try_from(value).map_or_else(
            |_| Self::Bytes(value.to_le_bytes().into_vec().into()),
            Self::Word,
        )
    }

    /// The literals for `values`.
    pub fn list(values: &[IBig]) -> Cow<'static, [Self]> {
        values.iter().map(Self::new).collect()
    }

    /// The integer.
    #[inline]
    pub fn value(&self) -> IBig {
        match self {
            Self::Word(word) => IBig::from(*word),
            Self::Bytes(bytes) => IBig::from_le_bytes(bytes),
        }
    }

    /// The integer, if it fits a `W`.
    #[inline]
    pub fn word<W: TryFrom<i128>>(&self) -> Option<W> {
        match self {
            Self::Word(word) => W::try_from(*word).ok(),
            Self::Bytes(_) => None,
        }
    }

    /// The integers of a list.
    pub fn values(literals: &[Self]) -> Vec<IBig> {
        literals.iter().map(Self::value).collect()
    }
}
