//! Exact forms of the methods that `nalgebra` keeps for `RealField`.

mod convert;
mod matrix;
mod quaternion;

pub use matrix::MatrixExt;
pub use quaternion::QuaternionExt;

/// Lets a number stand on the left of `*` with a matrix, a point or a quaternion.
#[doc(hidden)]
#[macro_export]
macro_rules! nalgebra_impls {
    ($name:ident) => {
        $crate::nalgebra_impls! {
            @forms $name,
            [R: nalgebra::Dim, C: nalgebra::Dim, S: nalgebra::Storage<$name, R, C>]
            [nalgebra::DefaultAllocator: nalgebra::allocator::Allocator<R, C>]
            nalgebra::Matrix<$name, R, C, S> => nalgebra::OMatrix<$name, R, C>,
            |matrix, scale| matrix.map(scale)
        }
        $crate::nalgebra_impls! {
            @forms $name,
            [D: nalgebra::DimName]
            [nalgebra::DefaultAllocator: nalgebra::allocator::Allocator<D>]
            nalgebra::OPoint<$name, D> => nalgebra::OPoint<$name, D>,
            |point, scale| point.map(scale)
        }
        $crate::nalgebra_impls! {
            @forms $name, [] []
            nalgebra::Quaternion<$name> => nalgebra::Quaternion<$name>,
            |quaternion, scale| nalgebra::Quaternion::from_vector(quaternion.coords.map(scale))
        }
    };
    (@forms $name:ident, $generics:tt $bounds:tt $Right:ty => $($rest:tt)*) => {
        $crate::nalgebra_impls!(@form $name, $generics $bounds $name, $Right => $($rest)*);
        $crate::nalgebra_impls!(@form $name, $generics $bounds $name, &$Right => $($rest)*);
        $crate::nalgebra_impls!(@form $name, $generics $bounds &$name, $Right => $($rest)*);
        $crate::nalgebra_impls!(@form $name, $generics $bounds &$name, &$Right => $($rest)*);
    };
    (
        @form $name:ident, [$($generics:tt)*] [$($bounds:tt)*]
        $Left:ty, $Right:ty => $Output:ty, |$right:ident, $scale:ident| $product:expr
    ) => {
        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold an entry of the result.
        impl<$($generics)*> ops::Mul<$Right> for $Left where $($bounds)* {
            type Output = $Output;

            #[inline]
            fn mul(self, $right: $Right) -> $Output {
                let factor: &$name = &self;
                let $scale = |entry: $name| entry * factor;
                $product
            }
        }
    };
}
