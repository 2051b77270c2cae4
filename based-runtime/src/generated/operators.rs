//! The operators of a declared type, in all their forms.

use core::borrow::Borrow;

use crate::number::{self, Basis, Growing, Storage};
use crate::operand::Operand;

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

        /// # Panics
        /// Panics on division by zero, or if a `#[basis(fixed)]` type cannot hold the result.
        impl<Rhs: Operand<$name, $degree>> ops::$Assign<Rhs> for $name {
            #[$inline]
            #[track_caller]
            fn $assign(&mut self, other: Rhs) {
                operators::$assign::<Self, Rhs, $degree>(self, &other);
            }
        }

        /// # Panics
        /// Panics on division by zero, or if a `#[basis(fixed)]` type cannot hold the result.
        impl<Rhs: Operand<$name, $degree>> ops::$Trait<Rhs> for $name {
            type Output = Self;

            #[$inline]
            #[track_caller]
            fn $method(mut self, other: Rhs) -> Self {
                operators::$assign::<Self, Rhs, $degree>(&mut self, &other);
                self
            }
        }
    };
    (@each $name:ident, $inline:meta, $Trait:ident $method:ident, $([$($generics:tt)*] $Left:ty, $Right:ty;)*) => {$(
        /// # Panics
        /// Panics on division by zero, or if a `#[basis(fixed)]` type cannot hold the result.
        impl<$($generics)*> ops::$Trait<$Right> for $Left {
            type Output = $name;

            #[$inline]
            #[track_caller]
            fn $method(self, other: $Right) -> $name {
                operators::$method(&self, &other)
            }
        }
    )*};

    (@unary $name:ident, $degree:tt, [$($lifetime:lifetime)?] $Operand:ty) => {
        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the result.
        impl<$($lifetime)?> ops::Neg for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn neg(self) -> $name {
                Basis::store(number::negate(<$name as Basis<$degree>>::view(&self)))
            }
        }

        /// # Panics
        /// Panics if the number is zero, or if a `#[basis(fixed)]` type cannot hold the result.
        impl<$($lifetime)?> num_traits::Inv for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn inv(self) -> $name {
                $name::recip(&self)
            }
        }

        /// # Panics
        /// Panics on a negative power of zero, or if a `#[basis(fixed)]` type cannot hold the
        /// result.
        impl<$($lifetime)?> num_traits::Pow<i32> for $Operand {
            type Output = $name;

            #[inline]
            #[track_caller]
            fn pow(self, exponent: i32) -> $name {
                $name::pow(&self, exponent)
            }
        }

        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the final sum.
        impl<$($lifetime)?> iter::Sum<$Operand> for $name {
            #[inline]
            #[track_caller]
            fn sum<Terms: Iterator<Item = $Operand>>(terms: Terms) -> Self {
                operators::sum(terms)
            }
        }

        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the final product.
        impl<$($lifetime)?> iter::Product<$Operand> for $name {
            #[inline]
            #[track_caller]
            fn product<Factors: Iterator<Item = $Operand>>(factors: Factors) -> Self {
                operators::product(factors)
            }
        }
    };
}

/// Makes a declared type its own operand. A blanket `impl` would show `Basis` on the type's page.
#[doc(hidden)]
#[macro_export]
macro_rules! number_operands {
    ($name:ident, $degree:tt) => {
        $crate::number_operands!($name, $degree, $name);
        $crate::number_operands!($name, $degree, &$name);
    };
    ($name:ident, $degree:tt, $Operand:ty) => {
        impl Operand<$name, $degree> for $Operand {
            #[doc(hidden)]
            const __IS_RATIONAL: bool = false;

            #[doc(hidden)]
            #[inline(always)]
            fn __view<'a>(
                &'a self,
                _: &'a mut Option<Growing<$degree>>,
            ) -> number::View<'a, $degree> {
                <$name as Basis<$degree>>::view(self)
            }
        }
    };
}

// Each operator between any two operands, under the name of its trait's method.
macro_rules! operations {
    ($($name:ident($left:ident: $Left:ident, $right:ident: $Right:ident) => $result:expr;)*) => {$(
        #[doc = concat!("The operator `", stringify!($name), "`.")]
        #[inline(always)]
        #[track_caller]
        pub fn $name<B, $Left, $Right, const N: usize>($left: &$Left, $right: &$Right) -> B
        where
            B: Basis<N>,
            $Left: Operand<B, N>,
            $Right: Operand<B, N>,
        {
            B::store(match ($left.__view(&mut None), $right.__view(&mut None)) {
                ($left, $right) => $result,
            })
        }
    )*};
}

operations! {
    add(left: Left, right: Right) => number::add(left, right);
    sub(left: Left, right: Right) => number::subtract(left, right);
    mul(left: Left, right: Right) => if Right::__IS_RATIONAL {
        number::multiply_by_rational::<B, N>(left, right)
    } else if Left::__IS_RATIONAL {
        number::multiply_by_rational::<B, N>(right, left)
    } else {
        number::multiply::<B, N>(left, right)
    };
    div(left: Left, right: Right) => if Right::__IS_RATIONAL {
        number::divide_by_rational::<B, N>(left, right)
    } else {
        number::divide::<B, N>(left, right)
    };
    rem(left: Left, right: Right) => number::remainder::<B, N>(left, right);
}

macro_rules! assignments {
    ($($name:ident($left:ident, $right:ident: $Right:ident) => $work:expr;)*) => {$(
        #[doc = concat!("The operator `", stringify!($name), "`.")]
        #[inline(always)]
        #[track_caller]
        pub fn $name<B: Basis<N>, $Right: Operand<B, N>, const N: usize>($left: &mut B, $right: &$Right) {
            match ($left.storage_mut(), $right.__view(&mut None)) {
                ($left, $right) => $work,
            }
        }
    )*};
}

assignments! {
    add_assign(left, right: Right) => number::combine_assign::<false, N>(left, right);
    sub_assign(left, right: Right) => number::combine_assign::<true, N>(left, right);
    mul_assign(left, right: Right) => number::multiply_assign::<B, N>(left, right, Right::__IS_RATIONAL);
    div_assign(left, right: Right) => number::divide_assign::<B, N>(left, right, Right::__IS_RATIONAL);
    rem_assign(left, right: Right) => *left = Storage::store(number::remainder::<B, N>(left.view(), right));
}

/// The sum. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn sum<B: Basis<N>, const N: usize>(terms: impl Iterator<Item: Borrow<B>>) -> B {
    let mut sum = Growing::integer(0);
    terms.for_each(|term| number::combine_assign::<false, N>(&mut sum, term.borrow().view()));
    B::store(sum)
}

/// The product. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn product<B: Basis<N>, const N: usize>(factors: impl Iterator<Item: Borrow<B>>) -> B {
    let mut product = Growing::integer(1);
    factors.for_each(|factor| {
        number::multiply_assign::<B, N>(&mut product, factor.borrow().view(), false)
    });
    B::store(product)
}
