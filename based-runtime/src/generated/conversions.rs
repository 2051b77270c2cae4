//! Conversions into a declared type: `From` where they cannot fail, `TryFrom` where they can.

use dashu_int::IBig;

use crate::number::{self, Basis, ConversionError, Growing, Rounding};

/// Defines the conversions from integers, fractions and floats.
#[doc(hidden)]
#[macro_export]
macro_rules! number_conversions {
    ($width:ident $name:ident, $degree:tt) => {
        $crate::number_conversions!(@from growing $name: i8 i16 i32 i64 isize u8 u16 u32);
        $crate::number_conversions!(@from $width $name: i128 u64 u128 usize BigInt Rat);

        /// Converts the exact binary value of the float, so `0.1` does not become 1/10.
        ///
        /// # Errors
        /// Fails if the float is infinite or NaN, or if a `#[basis(fixed)]` type cannot hold it.
        impl TryFrom<f64> for $name {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: f64) -> Result<Self, ConversionError> {
                conversions::converted(number::from_f64(value), ConversionError::NotFinite)
            }
        }

        impl num_traits::FromPrimitive for $name {
            $crate::number_conversions!(@from_primitive from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

            #[inline]
            fn from_f64(value: f64) -> Option<Self> {
                Basis::try_store(number::from_f64(value)?)
            }
        }

        impl num_traits::ToPrimitive for $name {
            $crate::number_conversions!(@to_primitive to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

            #[inline]
            fn to_f32(&self) -> Option<f32> {
                Some(number::to_f32::<Self, $degree>(Basis::view(self)))
            }
            #[inline]
            fn to_f64(&self) -> Option<f64> {
                Some(Self::to_f64(self))
            }
        }
    };

    (@from growing $name:ident: $($source:ty)*) => {$(
        impl From<$source> for $name {
            #[inline]
            fn from(value: $source) -> Self {
                Basis::store(PlainNumber::to_growing(&value))
            }
        }
    )*};
    (@from fixed $name:ident: $($source:ty)*) => {$(
        /// # Errors
        /// Returns `ConversionError::DoesNotFit` if the number does not fit in 64-bit words.
        impl TryFrom<$source> for $name {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: $source) -> Result<Self, ConversionError> {
                conversions::try_store(PlainNumber::to_growing(&value))
            }
        }
    )*};
    (@from_primitive $($method:ident $integer:ty),*) => {$(
        #[inline]
        fn $method(value: $integer) -> Option<Self> {
            Basis::try_store(Growing::integer(value))
        }
    )*};
    (@to_primitive $($method:ident $integer:ty),*) => {$(
        #[inline]
        fn $method(&self) -> Option<$integer> {
            conversions::truncate(self)
        }
    )*};
}

/// Stores the result of a conversion, which may have failed for the reason given.
#[inline]
pub fn converted<B: Basis<N>, const N: usize>(
    value: Option<Growing<N>>,
    error: ConversionError,
) -> Result<B, ConversionError> {
    try_store(value.ok_or(error)?)
}

/// Stores a value, or says that a fixed type cannot hold it.
#[inline]
pub fn try_store<B: Basis<N>, const N: usize>(value: Growing<N>) -> Result<B, ConversionError> {
    B::try_store(value).ok_or(ConversionError::DoesNotFit)
}

/// The integer part, if `Integer` holds it.
pub fn truncate<Integer: TryFrom<IBig>, B: Basis<N>, const N: usize>(value: &B) -> Option<Integer> {
    number::round::<B, N>(value.view(), Rounding::Trunc)
        .try_into()
        .ok()
}
