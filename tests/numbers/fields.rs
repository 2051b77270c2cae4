//! The fields under test.

use based_numbers::basis;
pub use based_numbers::fields::*;

basis! {
    pub struct Golden = [1, (1 + sqrt(5))/2];
    pub struct FractionalTable = [1, -sqrt(2)/3];
    pub struct Cbrt2 = [1, cbrt(2), cbrt(4)];
    pub struct Heptagon = [1, cos(2*pi/7), cos(4*pi/7)];
    pub struct Plastic = [1, root_of(x^3 - x - 1, near = 1.3), root_of(x^3 - x - 1, near = 1.3)^2];

    /// Weights beyond a word, so that no kernel runs.
    pub struct HugeTable = [1, sqrt(10^30 + 1)];
    /// Weights that leave the narrow product almost no room.
    pub struct WideTable = [1, sqrt(2^59 + 1)];
    /// An element too small for the floating-point filter.
    pub struct Tiny = [1, sqrt(3)/10^130];
    /// A quadratic step above a cubic field.
    pub struct Sextic = span(2^(1/6));
    /// No tower, and too large for a closed form.
    pub struct Septic = span(2^(1/7));
    /// Too large to unroll.
    pub struct Degree18 = span(2^(1/18));
    pub struct Degree32 = span(2^(1/32));

    /// Weights beyond a word, and many pairs with each product.
    pub struct Dense32 = span(cos(pi/64));

    // The largest unrolled kernels: with and without quadratic steps, fractions and mixed signs.
    pub struct Degree9 = span(2^(1/9));
    pub struct Degree10 = span(2^(1/10));
    pub struct Degree11 = span(root_of(x^11 - x - 1, near = 1));
    pub struct Degree12 = span(root_of(x^3 - x - 1, near = 1), sqrt(2), sqrt(3));
    pub struct Degree13 = span(2^(1/13));
    pub struct Degree14 = span(2^(1/7), (1 + sqrt(5))/2);
    pub struct Degree15 = span(cos(2*pi/7), 2^(1/5));
    pub struct Degree16 = span(sqrt(2), sqrt(3), sqrt(5), sqrt(7));
    pub struct Nested16 = span(2*cos(pi/32));

    #[basis(fixed)]
    pub struct Word1 = [1];
    #[basis(fixed)]
    pub struct Word2 = [1, sqrt(2)];
    #[basis(fixed)]
    pub struct Word3 = [1, cos(2*pi/7), cos(4*pi/7)];
    #[basis(fixed)]
    pub struct Word4 = [1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2))];
}

/// Makes a module with one test for each growing field out of each generic function.
macro_rules! in_every_field {
    ($($check:ident),* $(,)?) => {$(
        in_every_field!(@each $check:
            BoxPleat Deg22_5 Deg15 Sqrt5 Deg7_5 Deg11_25 Deg18 Deg5_625 Golden FractionalTable
            Cbrt2 Heptagon Plastic HugeTable WideTable Tiny Sextic Septic Degree18
        );
    )*};
    (@each $check:ident: $($field:ident)*) => {
        #[allow(non_snake_case)]
        mod $check {$(
            #[test]
            fn $field() {
                super::$check::<crate::fields::$field>();
            }
        )*}
    };
}
