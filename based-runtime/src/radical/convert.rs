//! Radicals from and to rationals.

use num_bigint::BigInt;

use super::Radical;
use crate::Rat;
use crate::integer::from_bigint;
use crate::rational::Rational;

impl Radical {
    /// The value, if it is rational.
    ///
    /// ```
    /// # use based_numbers::{Radical, Rat};
    /// assert_eq!("√4".parse::<Radical>()?.to_rational(), Some(Rat::from_integer(2.into())));
    /// assert_eq!("√2".parse::<Radical>()?.to_rational(), None);
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    pub fn to_rational(&self) -> Option<Rat> {
        self.roots.is_empty().then(|| self.coefficient.to_rat())
    }
}

impl From<Rat> for Radical {
    fn from(value: Rat) -> Self {
        Self::rational(Rational::from(&value))
    }
}

impl From<BigInt> for Radical {
    fn from(value: BigInt) -> Self {
        Self::rational(Rational::integer(from_bigint(&value)))
    }
}

macro_rules! from_primitives {
    ($($primitive:ty)*) => {$(
        impl From<$primitive> for Radical {
            fn from(value: $primitive) -> Self {
                Self::rational(Rational::integer(value.into()))
            }
        }
    )*};
}

from_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
