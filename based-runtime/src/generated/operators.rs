//! The operators of a declared type, in all their forms.

/// Defines `+ - * / %`, their assigning forms, `-x`, `Sum` and `Product`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_operators {
    ($name:ident, $degree:tt, $inline:meta) => {
        $crate::number_operators!(@binary $name, $degree, $inline, Add add, AddAssign add_assign);
        $crate::number_operators!(@binary $name, $degree, $inline, Sub sub, SubAssign sub_assign);
        $crate::number_operators!(@binary $name, $degree, $inline, Mul mul, MulAssign mul_assign);
        $crate::number_operators!(@binary $name, $degree, inline, Div div, DivAssign div_assign);
        $crate::number_operators!(@binary $name, $degree, inline, Rem rem, RemAssign rem_assign);
        $crate::number_operators!(@unary $name, $degree, [] $name);
        $crate::number_operators!(@unary $name, $degree, ['a] &'a $name);
    };

    (@binary $name:ident, $degree:tt, $inline:meta, $Trait:ident $method:ident, $Assign:ident $assign:ident) => {
        $crate::number_operators! {
            @each $name, $inline, $Trait $method,
            [Rhs: Operand<$name, $degree>] &$name, Rhs;
            // A second integer type on the left would stop `(2 * &x).floor()` from inferring.
            [] i64, $name;
            [] i64, &$name;
            [] Rat, $name;
            [] Rat, &$name;
            [] &Rat, $name;
            [] &Rat, &$name;
        }

        impl<Rhs: Operand<$name, $degree>> ops::$Assign<Rhs> for $name {
            #[$inline]
            #[track_caller]
            fn $assign(&mut self, other: Rhs) {
                operate::$assign::<Self, Rhs, $degree>(self, &other);
            }
        }

        impl<Rhs: Operand<$name, $degree>> ops::$Trait<Rhs> for $name {
            type Output = Self;

            #[$inline]
            #[track_caller]
            fn $method(mut self, other: Rhs) -> Self {
                operate::$assign::<Self, Rhs, $degree>(&mut self, &other);
                self
            }
        }
    };
    (@each $name:ident, $inline:meta, $Trait:ident $method:ident, $([$($generics:tt)*] $Left:ty, $Right:ty;)*) => {$(
        impl<$($generics)*> ops::$Trait<$Right> for $Left {
            type Output = $name;

            #[$inline]
            #[track_caller]
            fn $method(self, other: $Right) -> $name {
                operate::$method(&self, &other)
            }
        }
    )*};

    (@unary $name:ident, $degree:tt, [$($lifetime:lifetime)?] $Operand:ty) => {
        impl<$($lifetime)?> ops::Neg for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn neg(self) -> $name {
                Basis::store(number::negate(<$name as Basis<$degree>>::view(&self)))
            }
        }

        impl<$($lifetime)?> num_traits::Inv for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn inv(self) -> $name {
                $name::recip(&self)
            }
        }

        impl<$($lifetime)?> num_traits::Pow<i32> for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn pow(self, exponent: i32) -> $name {
                $name::pow(&self, exponent)
            }
        }

        impl<$($lifetime)?> iter::Sum<$Operand> for $name {
            #[inline]
            #[track_caller]
            fn sum<Terms: Iterator<Item = $Operand>>(terms: Terms) -> Self {
                operate::sum(terms)
            }
        }

        impl<$($lifetime)?> iter::Product<$Operand> for $name {
            #[inline]
            #[track_caller]
            fn product<Factors: Iterator<Item = $Operand>>(factors: Factors) -> Self {
                operate::product(factors)
            }
        }
    };
}
