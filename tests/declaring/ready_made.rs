//! The constants and embeddings of `based_numbers::fields`.

use based_numbers::ConversionError;
use based_numbers::fields::*;

#[test]
fn constants_agree_with_floating_point_trigonometry() {
    let sin = |degrees: f64| degrees.to_radians().sin();
    let cos = |degrees: f64| degrees.to_radians().cos();
    let tan = |degrees: f64| degrees.to_radians().tan();
    for (ours, expected) in [
        (Deg22_5::TAN.to_f64(), tan(22.5)),
        (Deg22_5::SIN_45.to_f64(), sin(45.0)),
        (Deg22_5::COS_45.to_f64(), cos(45.0)),
        (Deg15::TAN.to_f64(), tan(15.0)),
        (Deg15::SIN_30.to_f64(), sin(30.0)),
        (Deg15::COS_30.to_f64(), cos(30.0)),
        (Deg7_5::TAN.to_f64(), tan(7.5)),
        (Deg7_5::SIN_15.to_f64(), sin(15.0)),
        (Deg7_5::COS_15.to_f64(), cos(15.0)),
        (Deg11_25::TAN.to_f64(), tan(11.25)),
        (Deg11_25::SIN_22_5.to_f64(), sin(22.5)),
        (Deg11_25::COS_22_5.to_f64(), cos(22.5)),
        (Deg18::TAN.to_f64(), tan(18.0)),
        (Deg18::SIN.to_f64(), sin(18.0)),
        (Deg18::COS.to_f64(), cos(18.0)),
        (Deg18::SIN_36.to_f64(), sin(36.0)),
        (Deg18::COS_36.to_f64(), cos(36.0)),
        (Deg5_625::TAN.to_f64(), tan(5.625)),
        (Deg5_625::SIN_11_25.to_f64(), sin(11.25)),
        (Deg5_625::COS_11_25.to_f64(), cos(11.25)),
    ] {
        assert!((ours - expected).abs() < 1e-15, "{ours} is not {expected}");
    }
}

#[test]
fn every_embedding_keeps_the_value_and_has_a_way_back() {
    macro_rules! check {
        ($($small:ident => $($large:ident),+;)*) => {$($(
            let x = $small::BASIS.iter().zip(2..).map(|(element, k)| element / k).sum::<$small>();
            let image = $large::from(&x);
            assert_eq!(image.to_f64(), x.to_f64());
            assert_eq!($small::try_from(image), Ok(x));
            let outside = $large::BASIS[$large::DEGREE - 1].clone();
            assert_eq!($small::try_from(&outside), Err(ConversionError::NotInField));
        )+)*};
    }
    check! {
        BoxPleat => Deg22_5, Deg15, Sqrt5, Deg7_5, Deg11_25, Deg18, Deg5_625;
        Deg22_5 => Deg7_5, Deg11_25, Deg5_625;
        Deg15 => Deg7_5;
        Sqrt5 => Deg18;
        Deg11_25 => Deg5_625;
    }
}
