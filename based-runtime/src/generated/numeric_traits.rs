//! The traits of `num-traits` that take over names which programs use already, and so wait for the
//! feature `num-traits`. With them in scope, `K::from(1)` is ambiguous, and `x.mul_add(…)` no longer
//! finds a user's own method that takes `&self`.

/// Defines `NumCast`, `MulAdd` and `MulAddAssign`.
#[cfg(feature = "num-traits")]
#[doc(hidden)]
#[macro_export]
macro_rules! number_opt_in {
    ($name:ident) => {
        impl num_traits::NumCast for $name {
            #[inline]
            fn from<__Source: num_traits::ToPrimitive>(source: __Source) -> Option<Self> {
                derived::cast(&source)
            }
        }

        impl num_traits::MulAdd for $name {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                Based::dot(&[self, addend], &[factor, Self::ONE])
            }
        }

        impl num_traits::MulAddAssign for $name {
            #[inline]
            #[track_caller]
            fn mul_add_assign(&mut self, factor: Self, addend: Self) {
                *self = num_traits::MulAdd::mul_add(Clone::clone(self), factor, addend);
            }
        }
    };
}

/// Defines nothing, as the feature `num-traits` is off.
#[cfg(not(feature = "num-traits"))]
#[doc(hidden)]
#[macro_export]
macro_rules! number_opt_in {
    ($name:ident) => {};
}
