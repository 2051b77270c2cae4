//! The ready-made fields.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg7_5, Deg11_25, Deg15, Deg18, Deg22_5, Sqrt5};
use based_numbers::{Based, ConversionError};

implements!(BoxPleat, Deg22_5, Deg15, Sqrt5, Deg7_5, Deg11_25, Deg18, Deg5_625: Based);

#[test]
fn each_field_keeps_its_basis_and_order() {
    shows! {
        format!("{:?}", BoxPleat::BASIS) => "[1]",
        format!("{:?}", Deg22_5::BASIS) => "[1, √2]",
        format!("{:?}", Deg15::BASIS) => "[1, √3]",
        format!("{:?}", Sqrt5::BASIS) => "[1, √5]",
        format!("{:?}", Deg7_5::BASIS) => "[1, √2, √3, √6]",
        format!("{:?}", Deg11_25::BASIS) => "[1, √2, √(2 + √2), √(2 - √2)]",
        format!("{:?}", Deg18::BASIS) => "[1, √5, √(10 + 2√5), √(10 - 2√5)]",
        format!("{:?}", Deg5_625::BASIS) => "[1, √2, √(2 + √2), √(2 - √2), \
            √(2 + √(2 + √2)), √(2 + √(2 - √2)), √(2 - √(2 + √2)), √(2 - √(2 - √2))]",
    }
}

#[test]
fn each_constant_is_the_ratio_that_it_names() {
    macro_rules! ratios {
        ($($Field:ident: $($NAME:ident = $function:ident($degrees:literal)),+;)+) => {$($(
            let error = const { $Field::$NAME }.to_f64() - f64::to_radians($degrees).$function();
            assert!(error.abs() < 1e-15, stringify!($Field::$NAME));
        )+)+};
    }
    ratios! {
        Deg22_5: TAN = tan(22.5), SIN_45 = sin(45.0), COS_45 = cos(45.0);
        Deg15: TAN = tan(15.0), SIN_30 = sin(30.0), COS_30 = cos(30.0);
        Deg7_5: TAN = tan(7.5), SIN_15 = sin(15.0), COS_15 = cos(15.0);
        Deg11_25: TAN = tan(11.25), SIN_22_5 = sin(22.5), COS_22_5 = cos(22.5);
        Deg18: TAN = tan(18.0), SIN = sin(18.0), COS = cos(18.0);
        Deg18: SIN_36 = sin(36.0), COS_36 = cos(36.0);
        Deg5_625: TAN = tan(5.625), SIN_11_25 = sin(11.25), COS_11_25 = cos(11.25);
    }
}

#[test]
fn each_field_embeds_in_those_that_contain_it() {
    macro_rules! embeddings {
        ($($Small:ident in $($Large:ident),+;)+) => {$($(
            let x: $Small = $Small::BASIS.iter().sum();
            shows!($Large::from(&x) => x.to_string());
            assert_eq!($Small::try_from($Large::from(x.clone())), Ok(x));
            let outside = $Small::try_from($Large::BASIS.last().unwrap());
            assert_eq!(outside, Err(ConversionError::NotInField));
        )+)+};
    }
    embeddings! {
        BoxPleat in Deg22_5, Deg15, Sqrt5, Deg7_5, Deg11_25, Deg18, Deg5_625;
        Deg22_5 in Deg7_5, Deg11_25, Deg5_625;
        Deg15 in Deg7_5;
        Sqrt5 in Deg18;
        Deg11_25 in Deg5_625;
    }
}
