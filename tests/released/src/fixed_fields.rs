//! `fields::fixed`, whose types are held against their growing twins.

use based_numbers::fields::{self, fixed};
use based_numbers::{Based, ConversionError};

#[test]
fn each_twin_is_copy_and_converts_both_ways_with_its_constants() {
    macro_rules! twins {
        ($($Name:ident: $($CONSTANT:ident)+;)+) => {$({
            type Fixed = fixed::$Name;
            type Growing = fields::$Name;
            implements!(Fixed: Based + Copy);
            $(
                let (fixed, growing) = (const { Fixed::$CONSTANT }, Growing::$CONSTANT);
                assert!(Growing::from(fixed) == growing && Growing::from(&fixed) == growing);
                assert_eq!([Fixed::try_from(&growing), Fixed::try_from(growing)], [Ok(fixed); 2]);
            )+
            assert_eq!(Fixed::try_from(Growing::from(u128::MAX)), Err(ConversionError::DoesNotFit));
        })+};
    }
    twins! {
        BoxPleat: ONE;
        Deg22_5: TAN SIN_45 COS_45;
        Deg15: TAN SIN_30 COS_30;
        Sqrt5: ONE;
        Deg7_5: TAN SIN_15 COS_15;
        Deg11_25: TAN SIN_22_5 COS_22_5;
        Deg18: TAN SIN COS SIN_36 COS_36;
        Deg5_625: TAN SIN_11_25 COS_11_25;
    }
}

#[test]
fn each_twin_embeds_in_those_that_contain_it() {
    macro_rules! subfields {
        ($($Large:ident: $($Small:ident)+;)+) => {$($({
            let small = fixed::$Small::BASIS[fixed::$Small::DEGREE - 1];
            let large = fixed::$Large::from(small);
            assert_eq!(large.to_f64(), small.to_f64());
            assert_eq!(fixed::$Large::from(&small), large);
            assert_eq!([large.try_into(), (&large).try_into()], [Ok(small); 2]);
        })+)+};
    }
    subfields! {
        Deg22_5: BoxPleat;
        Deg15: BoxPleat;
        Sqrt5: BoxPleat;
        Deg7_5: BoxPleat Deg22_5 Deg15;
        Deg11_25: BoxPleat Deg22_5;
        Deg18: BoxPleat Sqrt5;
        Deg5_625: BoxPleat Deg22_5 Deg11_25;
    }
}
