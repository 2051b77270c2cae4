//! The operators, and the traits that are arithmetic under another name.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_traits::{One, Zero};

use super::Constructible;
use super::error::within_limit;
use super::value::Value;
use crate::based::Based;
use crate::number::BaseNumber;
use crate::number::formula::divided;

/// Every form of one operator, from what it does in K, in place in K, and otherwise.
macro_rules! operator {
    ($Trait:ident $method:ident, $Assign:ident $assign:ident, $in_base:ident, $in_place:ident, $otherwise:expr) => {
        /// # Panics
        /// Panics on division by zero, or if the result would hold too many roots.
        impl<K: Based> $Trait<&Constructible<K>> for &Constructible<K> {
            type Output = Constructible<K>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, right: &Constructible<K>) -> Constructible<K> {
                match (&self.0, &right.0) {
                    (Value::Base(left), Value::Base(right)) => Constructible::base(left.$in_base(right)),
                    _ => divided(within_limit(outlined(self.clone(), right.clone(), $otherwise))),
                }
            }
        }

        impl<K: Based> $Assign<&Self> for Constructible<K> {
            #[inline(always)]
            #[track_caller]
            fn $assign(&mut self, right: &Self) {
                match (&mut self.0, &right.0) {
                    (Value::Base(left), Value::Base(right)) => left.$in_place(right),
                    _ => *self = divided(within_limit(outlined(self.clone(), right.clone(), $otherwise))),
                }
            }
        }

        operator!(@owned $Trait $method, $Assign $assign, Constructible<K>, |right| &right);
        operator!(@owned $Trait $method, $Assign $assign, i64, |right| &Constructible::from(right));
        operator!(@in_place $Trait $method, $assign, &Constructible<K>);
        operator!(@after_integer $Trait $method, Constructible<K>);
        operator!(@after_integer $Trait $method, &Constructible<K>);
    };

    (@owned $Trait:ident $method:ident, $Assign:ident $assign:ident, $Right:ty, |$right:ident| $borrowed:expr) => {
        impl<K: Based> $Trait<$Right> for &Constructible<K> {
            type Output = Constructible<K>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, $right: $Right) -> Constructible<K> {
                $Trait::$method(self, $borrowed)
            }
        }

        impl<K: Based> $Assign<$Right> for Constructible<K> {
            #[inline(always)]
            #[track_caller]
            fn $assign(&mut self, $right: $Right) {
                self.$assign($borrowed);
            }
        }

        operator!(@in_place $Trait $method, $assign, $Right);
    };

    (@in_place $Trait:ident $method:ident, $assign:ident, $Right:ty) => {
        impl<K: Based> $Trait<$Right> for Constructible<K> {
            type Output = Self;

            #[inline(always)]
            #[track_caller]
            fn $method(mut self, right: $Right) -> Self {
                self.$assign(right);
                self
            }
        }
    };

    (@after_integer $Trait:ident $method:ident, $Right:ty) => {
        impl<K: Based> $Trait<$Right> for i64 {
            type Output = Constructible<K>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, right: $Right) -> Constructible<K> {
                $Trait::$method(&Constructible::from(self), right)
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, plus, add, |x, y| x.checked_add(y).map(Some));
operator!(Sub sub, SubAssign sub_assign, minus, subtract, |x, y| x.checked_sub(y).map(Some));
operator!(Mul mul, MulAssign mul_assign, times, multiply, |x, y| x.checked_mul(y).map(Some));
operator!(Div div, DivAssign div_assign, over, divide, Constructible::checked_div);

/// Runs a slow path on copies, so that the fast path's operands need no addresses.
#[cold]
#[inline(never)]
fn outlined<T, Output>(left: T, right: T, slow_path: fn(&T, &T) -> Output) -> Output {
    slow_path(&left, &right)
}

impl<K: Based> Neg for Constructible<K> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        -&self
    }
}

impl<K: Based> Neg for &Constructible<K> {
    type Output = Constructible<K>;

    #[inline]
    fn neg(self) -> Constructible<K> {
        Constructible(self.0.negated())
    }
}

macro_rules! folds {
    ($($Trait:ident $method:ident: $start:ident $assign:ident, [$($lifetime:lifetime)?] $Item:ty;)*) => {$(
        /// # Panics
        /// Panics if a step would hold too many roots.
        impl<$($lifetime,)? K: Based> $Trait<$Item> for Constructible<K> {
            #[track_caller]
            fn $method<Items: Iterator<Item = $Item>>(mut items: Items) -> Self {

                let mut total: Self = items.next().map_or(Self::$start, |first| Self::clone(&first));
                for item in items {
                    total.$assign(item);
                }
                total
            }
        }
    )*};
}

folds! {
    Sum sum: ZERO add_assign, [] Self;
    Sum sum: ZERO add_assign, ['a] &'a Self;
    Product product: ONE mul_assign, [] Self;
    Product product: ONE mul_assign, ['a] &'a Self;
}

impl<K: Based> Zero for Constructible<K> {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<K: Based> One for Constructible<K> {
    fn one() -> Self {
        Self::ONE
    }
}
