//! Ready-made number types for origami, with conversions between them.
//!
//! A field that is named after an angle contains the tangent of that angle, as the constant `TAN`.
//! So if lines pass through points of the field at multiples of the angle, their intersections also
//! have coordinates in the field. The field contains the sine and cosine of twice the angle too,
//! such as `Deg22_5::SIN_45`. Only [`Deg18`] contains the sine and cosine of the angle itself, as
//! `SIN` and `COS`.
//!
//! Each type converts with `From` to every type whose field contains it, and back with `TryFrom`.
//!
//! ```
//! use based_numbers::fields::{Deg11_25, Deg22_5};
//!
//! let cosine = Deg11_25::COS_22_5;
//! let doubled = 2 * &cosine * &cosine - 1;
//! assert_eq!(doubled, Deg11_25::from(Deg22_5::COS_45));
//! assert!(Deg22_5::try_from(cosine).is_err());
//! ```

use based_runtime::generated::conversions;
use based_runtime::number::{Basis, ConversionError};

/// Declares each type, its twin in `fixed`, and the conversions between the two.
macro_rules! with_fixed_twins {
    ($($(#[$doc:meta])+ pub struct $Name:ident = $basis:tt;)+ impl $($impls:tt)+) => {
        crate::basis! {
            $($(#[$doc])+ pub struct $Name = $basis;)+
            impl $($impls)+
        }

        pub mod fixed {
            //! `Copy` versions of the ready-made types, with the same constants and conversions.
            //!
            //! Each type here is declared `#[basis(fixed)]`, so its arithmetic panics if a result
            //! does not fit in 64-bit numerators over one 64-bit denominator. It converts with
            //! `From` to the type of the same name in the parent module, and back with `TryFrom`.
            //!
            //! ```
            //! use based_numbers::fields::{self, fixed::Deg22_5};
            //!
            //! let t = Deg22_5::TAN;
            //! assert_eq!(2 * t / (1 - t * t), Deg22_5::ONE);
            //! assert!(Deg22_5::try_from(fields::Deg22_5::from(t).pow(100)).is_err());
            //! ```

            crate::basis! {
                $($(#[$doc])+ #[basis(fixed)] pub struct $Name = $basis;)+
                impl $($impls)+
            }
        }

        $(with_fixed_twins!(@convert $Name, fixed::$Name, $Name);)+
        $(with_fixed_twins!(@convert $Name, &fixed::$Name, &$Name);)+
    };

    (@convert $Name:ident, $Fixed:ty, $Growing:ty) => {
        impl From<$Fixed> for $Name {
            #[inline]
            fn from(value: $Fixed) -> Self {
                Self::store(value.view().to_growing())
            }
        }

        /// # Errors
        /// Returns `ConversionError::DoesNotFit` if the number does not fit in 64-bit words.
        impl TryFrom<$Growing> for fixed::$Name {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: $Growing) -> Result<Self, ConversionError> {
                conversions::try_store(value.view().to_growing())
            }
        }
    };
}

with_fixed_twins! {
    /// The rational numbers, which are the coordinates of box pleating (45° origami).
    pub struct BoxPleat = [1];

    /// Coordinates of 22.5° origami.
    pub struct Deg22_5 = [1, sqrt(2)];

    /// Coordinates of 15° and 30° origami.
    pub struct Deg15 = [1, sqrt(3)];

    /// The field of the golden ratio.
    pub struct Sqrt5 = [1, sqrt(5)];

    /// Coordinates of 7.5° origami, where 22.5° and 15° creases meet.
    pub struct Deg7_5 = [1, sqrt(2), sqrt(3), sqrt(6)];

    /// Coordinates of 11.25° origami.
    pub struct Deg11_25 = [1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2))];

    /// Coordinates of 18° origami, and of the regular pentagon.
    pub struct Deg18 = [1, sqrt(5), sqrt(10 + 2*sqrt(5)), sqrt(10 - 2*sqrt(5))];

    /// Coordinates of 5.625° origami.
    pub struct Deg5_625 = [
        1,
        sqrt(2),
        sqrt(2 + sqrt(2)),
        sqrt(2 - sqrt(2)),
        sqrt(2 + sqrt(2 + sqrt(2))),
        sqrt(2 + sqrt(2 - sqrt(2))),
        sqrt(2 - sqrt(2 + sqrt(2))),
        sqrt(2 - sqrt(2 - sqrt(2))),
    ];

    impl Deg22_5 {
        pub const TAN = tan(22.5 deg);
        pub const SIN_45 = sin(45 deg);
        pub const COS_45 = cos(45 deg);
    }

    impl Deg15 {
        pub const TAN = tan(15 deg);
        pub const SIN_30 = sin(30 deg);
        pub const COS_30 = cos(30 deg);
    }

    impl Deg7_5 {
        pub const TAN = tan(7.5 deg);
        pub const SIN_15 = sin(15 deg);
        pub const COS_15 = cos(15 deg);
    }

    impl Deg11_25 {
        pub const TAN = tan(11.25 deg);
        pub const SIN_22_5 = sin(22.5 deg);
        pub const COS_22_5 = cos(22.5 deg);
    }

    impl Deg18 {
        pub const TAN = tan(18 deg);
        pub const SIN = sin(18 deg);
        pub const COS = cos(18 deg);
        pub const SIN_36 = sin(36 deg);
        pub const COS_36 = cos(36 deg);
    }

    impl Deg5_625 {
        pub const TAN = tan(5.625 deg);
        pub const SIN_11_25 = sin(11.25 deg);
        pub const COS_11_25 = cos(11.25 deg);
    }

    impl From<BoxPleat> for Deg22_5;
    impl From<BoxPleat> for Deg15;
    impl From<BoxPleat> for Sqrt5;
    impl From<BoxPleat> for Deg7_5;
    impl From<BoxPleat> for Deg11_25;
    impl From<BoxPleat> for Deg18;
    impl From<BoxPleat> for Deg5_625;
    impl From<Deg22_5> for Deg7_5;
    impl From<Deg22_5> for Deg11_25;
    impl From<Deg22_5> for Deg5_625;
    impl From<Deg15> for Deg7_5;
    impl From<Sqrt5> for Deg18;
    impl From<Deg11_25> for Deg5_625;
}
