//! Every operation against PARI/GP.

use crate::fields::*;
use crate::rows::check_rows;

macro_rules! agree_with_pari {
    ($folder:literal, $least:literal rows: $($file:ident: $field:ty,)*) => {$(
        #[test]
        fn $file() {
            let rows = check_rows::<$field>(include_str!(concat!($folder, stringify!($file), ".tsv")));
            assert!(rows >= $least);
        }
    )*};
}

agree_with_pari! {
    "vectors/", 500 rows:
    box_pleating: BoxPleat,
    cbrt2: Cbrt2,
    deg_11_25: Deg11_25,
    deg_15: Deg15,
    deg_18: Deg18,
    deg_22_5: Deg22_5,
    deg_5_625: Deg5_625,
    deg_7_5: Deg7_5,
    fractional_table: FractionalTable,
    golden: Golden,
    heptagon: Heptagon,
    plastic: Plastic,
    sqrt5: Sqrt5,
}

mod large {
    use super::*;

    agree_with_pari! {
        "vectors/large/", 13 rows:
        degree_12: Degree12,
        degree_16: Degree16,
        degree_32: Degree32,
        fractional_table: FractionalTable,
        plastic: Plastic,
        sextic: Sextic,
    }
}
