//! One definition for all the forms of an operator.

/// Implements an operator for values and references on both sides, from a body for two references.
macro_rules! operator {
    ($(#[$doc:meta])* $Trait:ident $method:ident, |$left:ident: $Left:ident, $right:ident: $Right:ty| $body:expr) => {
        $(#[$doc])*
        impl<T: Coordinate> core::ops::$Trait<&$Right> for &$Left<T> {
            type Output = $Left<T>;

            fn $method(self, $right: &$Right) -> $Left<T> {
                let $left: &$Left<T> = self;
                $body
            }
        }

        operator!(@forward $Trait $method, $Left, $Right: $Left<T>, &$Right);
        operator!(@forward $Trait $method, $Left, $Right: &$Left<T>, $Right);
        operator!(@forward $Trait $method, $Left, $Right: $Left<T>, $Right);
    };
    (@forward $Trait:ident $method:ident, $Left:ident, $Right:ty: $This:ty, $Other:ty) => {
        impl<T: Coordinate> core::ops::$Trait<$Other> for $This {
            type Output = $Left<T>;

            fn $method(self, right: $Other) -> $Left<T> {
                <&$Left<T> as core::ops::$Trait<&$Right>>::$method(&self, &right)
            }
        }
    };
}

pub(super) use operator;
