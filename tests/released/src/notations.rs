//! Scientific notation, and the spellings of other systems.

use based_numbers::fields::Sqrt5;
use based_numbers::linalg::Matrix;
use based_numbers::recognize::surd;
use based_numbers::{Radical, RationalFn};

use crate::{Q2, Word, rat};

#[test]
fn every_kind_of_number_is_rounded_on_request() {
    macro_rules! root_of_200 {
        ($($x:expr),+) => {$(
            let written = format!("{0:.3e} {0:.1E} {0:e}", $x);
            assert_eq!(written, "1.414e1 1.4E1 1.414213562373095e1");
        )+};
    }
    root_of_200! {
        Q2::from_ints([0, 10]),
        Word::from_ints([0, 10]),
        Radical::from(200).sqrt().unwrap(),
        surd("14.1421356237").unwrap().unwrap()
    }
    let matrix = Matrix::from_rows([[rat(200, 3)]]);
    let function = RationalFn::<Q2>::symbol() * Q2::from_ints([0, 2]) + 1;
    shows! {
        format!("{matrix:.2} {matrix:.1e} {matrix:.1E}") => "[66.67] [6.7e1] [6.7E1]",
        format!("{function:.1}") => "1.0 + 2.8·x",
    }
}

#[test]
fn each_systems_spelling_keeps_its_value() {
    for text in [
        "φ",
        "½ + √5/2",
        "2cos²(π/10) + cos 36° - 1",
        "sec(2*pi/5)/2",
        "csc(pi/10)/2 * cot(pi/4)",
        "⁵√((11 + 5√5)/2)",
        "1⁄2 [1 + √5]",
        r"$\varphi$",
        r"\[\displaystyle {1 + \sqrt5 \over 2}\]",
        r"\frac12 \bigl(1 + \sqrt{5}\bigr)",
        r"6 \cdot 0.\overline{3} \cos 36^\circ",
        r"\left[2\cos\frac{\pi}{5}\right]",
        "CRootOf(x**2 - x - 1, 1)",
        "GoldenRatio",
        "golden_ratio",
        r"2 Cos[\[Pi]/5]",
        "Root[#1^2 - #1 - 1 &, 2]",
        "5*^-1 + Sqrt[5]/CubeRoot[8]",
        "(Surd[1, 5] + Power[5, 1/2])/2",
        "%phi",
        "5.0b-1 + sqrt(5)*cos(%pi/3)",
        "5.0 E-1 * (cotan(Pi/4) + sqrtn(5, 2))",
        "2cospi(1//5)",
        "2sind(54)",
    ] {
        assert_eq!(text.parse(), Ok(Sqrt5::from_fraction([1, 1], 2)), "{text}");
    }
}
