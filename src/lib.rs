//! Exact real arithmetic in a number field chosen at compile time.
#![no_std]

pub mod fields;

pub use based_runtime::Rat;
pub use based_runtime::radical::{Radical, RadicalError};
pub use based_runtime::rational_fn::RationalFn;
pub use based_runtime::surface::{Based, ConversionError};
pub use based_runtime::text::{ParseError, ParseErrorKind};

/// Exact matrices and linear systems.
pub mod linalg {
    pub use based_runtime::linalg::{Matrix, Scalar, ShapeError, Solution};
    pub use based_runtime::rational_fn::Coefficient;
}

pub mod recognize {
    //! Guessing exact numbers from their digits.
    //!
    //! Recognition is a guess, where everything else in this crate is a proof. A fit counts only if
    //! it takes clearly fewer digits to write than the input gave, so that fewer than 1% of
    //! unrelated inputs are recognised. For a number in one declared field, see
    //! [`Based::recognize`](crate::Based::recognize).

    pub use based_runtime::recognize::{Fit, Surd, pslq, surd};
}

/// Declares number types, proving each basis while the crate compiles.
#[macro_export]
macro_rules! basis {
    ($($declarations:tt)*) => {
        $crate::__private::declare! { $crate; $($declarations)* }
    };
}

/// What emitted code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use based_macros::declare;
    pub use based_runtime::*;
}
