//! Stored coefficients mean nothing without their basis, so the value and the place of each
//! element are a stored format. How an element is spelt is not.

use based_numbers::{Based, basis, fields};

#[track_caller]
fn assert_basis<T: Based>(expected: &[f64]) {
    let found: Vec<f64> = T::BASIS.into_iter().map(|x| x.to_f64()).collect();
    let is_close = |(a, b): (&f64, &f64)| (a / b - 1.0).abs() < 1e-13;
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_close),
        "{found:?}, not {expected:?}"
    );
}

macro_rules! spans {
    ($($generators:tt => $expected:expr,)+) => {$({
        basis! { struct K = span $generators; }
        assert_basis::<K>(&$expected);
    })+};
}

fn roots<const N: usize>(radicands: [u32; N]) -> [f64; N] {
    radicands.map(|radicand| f64::from(radicand).sqrt())
}

fn powers<const N: usize>(base: f64, exponents: [i32; N]) -> [f64; N] {
    exponents.map(|exponent| base.powi(exponent))
}

#[test]
fn the_first_generator_varies_fastest_and_a_redundant_one_is_dropped() {
    spans! {
        (3, sqrt(4)) => [1.0],
        (sqrt(3), sqrt(2)) => roots([1, 3, 2, 6]),
        (sqrt(6), sqrt(10), sqrt(15), sqrt(2)) => roots([1, 6, 10, 15, 2, 3, 5, 30]),
        (cbrt(2), sqrt(3)) => [1, 4, 16, 27, 108, 432].map(|n| f64::from(n).powf(1.0 / 6.0)),
        (sqrt(2), 2^(1/4)) => powers(2_f64.powf(0.25), [0, 2, 1, 3]),
        (2^(1/4), sqrt(2)) => powers(2_f64.powf(0.25), [0, 1, 2, 3]),
    }
}

#[test]
fn a_product_of_roots_loses_its_rational_factor() {
    spans! {
        (-3*sqrt(12)/5, sqrt(1/2)) => roots([1, 3, 2, 6]),
        (sqrt(3) + sqrt(12)) => roots([1, 3]),
        (cbrt(-4)) => powers(2_f64.cbrt(), [0, 2, 1]),
        (cbrt(12)) => [1.0, 12.0, 18.0].map(f64::cbrt),
        (2^(-2/5)) => powers(2_f64.powf(0.2), [0, 3, 1, 4, 2]),
        (sqrt(2), cbrt(2)) => powers(2_f64.powf(1.0 / 6.0), [0, 3, 2, 5, 4, 1]),
        // 1000003² · 1000033
        (sqrt(1_000_039_000_207_000_297)) => roots([1, 1_000_033]),
    }
}

#[test]
fn any_other_generator_is_kept_as_it_is() {
    let [root, three] = roots([2, 3]);
    let nested = (2.0 + root).sqrt();
    spans! {
        (1 - sqrt(2)) => [1.0, 1.0 - root],
        (sqrt(2) + sqrt(3)) => powers(root + three, [0, 1, 2, 3]),
        (sqrt(2 + sqrt(2))) => powers(nested, [0, 1, 2, 3]),
        (sqrt(8), sqrt(2 + sqrt(2))) => [1.0, root, nested, root * nested],
        (sqrt(3 + 2*sqrt(2))) => [1.0, 1.0 + root],
        (2*cos(2*pi/9)) => powers(2.0 * 40_f64.to_radians().cos(), [0, 1, 2]),
        (tan(18 deg)) => powers(18_f64.to_radians().tan(), [0, 1, 2, 3]),
        (root_of(x^3 - 3*x + 1, near = -2)) => powers(2.0 * 160_f64.to_radians().cos(), [0, 1, 2]),
    }
}

/// A cleverer normal form would rescale these, and so change the meaning of stored numbers.
#[test]
fn a_radical_in_disguise_keeps_its_rational_factor() {
    spans! {
        (cos(pi/4), (sqrt(2) + sqrt(3))^2 - 5) => [1.0, 0.5, 24.0, 12.0].map(f64::sqrt),
        (root_of(x^2 - 8, near = 3)) => roots([1, 8]),
        // 4(2⁶¹ − 1)(2⁸⁹ − 1), which is too hard to factor.
        (sqrt(5708990770823839521757263790003847958877962244)) => [1.0, 2_f64.powi(76)],
    }
}

#[test]
fn a_named_generator_is_kept_as_it_is() {
    let (root, phi) = (2_f64.sqrt(), (1.0 + 5_f64.sqrt()) / 2.0);
    spans! {
        (r = sqrt(8), sqrt(6)) => roots([1, 8, 6, 48]),
        (r = cbrt(4)) => powers(4_f64.cbrt(), [0, 1, 2]),
        (sqrt(2), phi = (1 + sqrt(5))/2) => [1.0, root, phi, root * phi],
        (phi = (1 + sqrt(5))/2, sqrt(phi)) => powers(phi.sqrt(), [0, 2, 1, 3]),
    }
}

#[test]
fn each_ready_made_field_has_one_basis_growing_or_fixed() {
    macro_rules! twins {
        ($($Name:ident => $expected:expr,)+) => {$(
            assert_basis::<fields::$Name>(&$expected);
            assert_basis::<fields::fixed::$Name>(&$expected);
        )+};
    }
    // √(2 ± √2) and the deeper roots are twice the cosines of multiples of 11.25°.
    let halved = [60.0, 45.0, 22.5, 67.5, 11.25, 33.75, 78.75, 56.25]
        .map(|degrees: f64| 2.0 * degrees.to_radians().cos());
    let [wide, narrow] = [72.0, 36.0].map(|degrees: f64| 4.0 * degrees.to_radians().sin());
    twins! {
        BoxPleat => [1.0],
        Deg22_5 => roots([1, 2]),
        Deg15 => roots([1, 3]),
        Sqrt5 => roots([1, 5]),
        Deg7_5 => roots([1, 2, 3, 6]),
        Deg11_25 => halved[..4],
        Deg18 => [1.0, 5_f64.sqrt(), wide, narrow],
        Deg5_625 => halved,
    }
}
