//! A `$fragment` from `macro_rules!` holds together in every macro that reads an expression.

use based_numbers::fields::{self, fixed::Deg22_5 as K};
use based_numbers::{basis, fused, number, sign};

/// Holds both macros against each value, which is given in halves.
macro_rules! formulas {
    ($([$($body:tt)*] => $halves:expr,)*) => {$(
        let expected = K::from_fraction([$halves, 0], 2);
        assert_eq!(fused! { $($body)* }, expected, "{}", stringify!($($body)*));
        assert!(sign! { $($body)* - expected }.is_eq(), "{}", stringify!($($body)*));
    )*};
}

/// Hands its fragments on, each as a fragment again.
macro_rules! forward {
    ($receiver:ident: $($fragment:expr),*) => { $receiver!($($fragment),*) };
}

#[test]
fn each_operator_of_a_formula_takes_a_fragment_on_each_side() {
    let [one, two, four] = [1, 2, 4].map(K::from);
    macro_rules! check {
        ($minus_three:expr, $six:expr, $half:expr) => {
            formulas! {
                [$six + $minus_three] => 6,
                [$six - $minus_three] => 18,
                [$minus_three * $six] => -36,
                [$minus_three / $six] => -1,
                [$six / $half] => 24,
                [-$minus_three] => 6,
                [$minus_three % two] => -2,
                [four * two % $six] => 4,
                [$six % four * $half] => 2,
                [-$minus_three * $minus_three % $six] => -6,
                [four % $half] => 0,
                [&$minus_three * two] => -12,
                [*&$six * two] => 24,
                [let x = $six; x * $minus_three] => -36,
            }
        };
    }
    check!(one - four, two + four, one / two);
    forward!(check: one - four, two + four, one / two);
}

#[test]
fn each_method_in_a_formula_takes_a_fragment() {
    let [one, two, four] = [1, 2, 4].map(K::from);
    macro_rules! check {
        // It is −3/2.
        ($e:expr, $three:expr) => {
            formulas! {
                [$e.abs()] => 3,
                [-$e.abs()] => -3,
                [($e.abs())] => 3,
                [($e * 2).abs()] => 6,
                [$e.floor()] => -4,
                [$e.ceil()] => -2,
                [$e.round()] => -4,
                [$e.trunc()] => -2,
                [$e.fract()] => -1,
                [$e.conjugate()] => -3,
                [3 * $e.recip()] => -4,
                [4 * $e.pow($three * 1)] => -27,
                [$e.max($e * 2)] => -3,
                [$e.abs() % $e.floor()] => 3,
                [K::from($three * 2)] => 12,
                [[one, two][$three * 2 - 5]] => 4,
                [{ $e * 2 }] => -6,
                [fused!($e.abs() * $e).floor()] => -6,
                [if $three * 2 == 6 { one } else { two }] => 2,
                [match $three * 2 { 6 => one, _ => two }] => 2,
            }
        };
    }
    macro_rules! nested {
        ($minus_three:expr) => {
            check!($minus_three / two, 1 + 2);
            check!(-$minus_three.abs() / two, 1 + 2);
        };
    }
    check!(one / two - two, 1 + 2);
    forward!(check: one / two - two, 1 + 2);
    forward!(nested: one - four);
}

#[test]
fn a_formula_takes_fragments_of_every_kind() {
    struct Holder {
        value: K,
    }
    fn whole<const N: i64>() -> K {
        K::from(N)
    }
    let (two, pair) = (K::from(2), [3, 5].map(K::from));
    macro_rules! check {
        ($negative:literal, $Type:ty, $Array:ty, $Trait:path, $constant:path, $Struct:path,
         $function:expr, $reference:expr, $block:block, $name:pat, $statement:stmt, $use:expr) => {
            formulas! {
                [two - $negative] => 10,
                [$negative * $negative * two] => 36,
                [-$negative / two] => 3,
                [pair[1] % $negative] => 4,
                [$negative.abs() * pair[0] % pair[1]] => 8,
                [whole::<$negative>()] => -6,
                [<$Type>::ONE + <$Type as $Trait>::ONE] => 4,
                [<$Array>::as_slice(&pair)[1]] => 10,
                [$constant - $constant.abs() * two] => -2,
                [$Struct { value: two }.value] => 4,
                [$function(two)] => 6,
                [$reference[1]] => 10,
                [$block * $block.recip()] => 2,
                [if two > K::ONE $block else $block + 1 / 2] => 7,
                [let $name = two * two; $use] => 10,
                [$statement; $use] => 18,
            }
        };
    }
    check!(
        -3_i64, fields::fixed::Deg22_5, [K; 2], based_numbers::Based, K::ONE, Holder,
        |x: K| x + 1, &pair, { two + 1 }, x, let x = two * 4, x + 1
    );
}

#[test]
fn a_literal_takes_a_fragment_on_each_side() {
    basis!(struct Local = [1, sqrt(2)];);
    use fields::Deg22_5 as Renamed;
    macro_rules! literals {
        ($Type:ty: $([$($expression:tt)*] => $halves:expr,)*) => {$(
            let expected = <$Type>::from_fraction($halves, 2);
            assert_eq!(number!($Type, $($expression)*), expected, "{}", stringify!($($expression)*));
        )*};
    }
    macro_rules! check {
        ($Type:ty, $three:expr, $half:expr, $negative:literal, $function:path) => {
            literals! { $Type:
                [$three - $three] => [0, 0],
                [$three * $three] => [18, 0],
                [$three / $half] => [12, 0],
                [-$three] => [-6, 0],
                [$three ^ $three] => [54, 0],
                [2 ** $half] => [0, 2],
                [$negative ^ 2] => [8, 0],
                [2 ^ $negative * 2] => [1, 0],
                [1 - $negative] => [6, 0],
                [sqrt($three * 6)] => [0, 6],
                [$function($three * 6)] => [0, 6],
                [cbrt($three * 9)] => [6, 0],
                [cos(pi / $three)] => [1, 0],
                [sin(10 * $three deg)] => [1, 0],
                [root_of(x ^ 2 - $three * 6, near = -$three)] => [0, -6],
            }
        };
    }
    macro_rules! in_each_type {
        ($three:expr, $half:expr) => {
            check!(Local, $three, $half, -2, sqrt);
            check!(fields::Deg22_5, $three, $half, -2, sqrt);
            check!(Renamed, $three, $half, -2, sqrt);
        };
    }
    forward!(in_each_type: 1 + 2, 1 / 2);
    macro_rules! nested {
        ($three:expr) => {
            forward!(in_each_type: $three * 2 - $three, $three / 6)
        };
    }
    nested!(1 + 2);
}

#[test]
fn a_declaration_takes_fragments_throughout() {
    macro_rules! declare {
        ($three:expr, $negative:literal, $polynomial:expr, $name:path) => {
            basis! {
                struct Listed = [1, $name = sqrt($three * 2)]
                    where $name^2 == $three * 2,
                          $negative^2 - $three == [1, 0],
                          $three * $name == [0, 6 - $three];
                struct Spanned = span(root_of($polynomial * x, near = $three / 2));
                impl Listed {
                    const VALUE = $negative^2 * $name / $three - $three;
                }
            }
        };
    }
    declare!(1 + 2, -2, x * x - 2, r);
    assert_eq!(Listed::BASIS[1].pow(2), Listed::from(6));
    assert_eq!(Listed::VALUE, Listed::from_fraction([-9, 4], 3));
    assert_eq!(Spanned::BASIS[1].pow(2), Spanned::from(2));
}
