//! Against PARI/GP, in Galois fields and others.

use based_numbers::{Based, Rat, basis};

macro_rules! agree_with_pari {
    ($($file:ident: $kind:ident $generators:tt,)*) => {$(
        #[test]
        fn $file() {
            basis! { struct K = $kind $generators; }
            check_rows::<K>(include_str!(concat!("vectors/", stringify!($file), ".tsv")));
        }
    )*};
}

agree_with_pari! {
    rationals: span(1),
    quadratic: span(sqrt(2)),
    huge_table: span(sqrt(10^30 + 1)),
    cyclic_cubic: span(root_of(x^3 - 3*x - 1, near = 2)),
    plastic: span(root_of(x^3 - x - 1, near = 1)),
    sextic: span(2^(1/6)),
    degree_16: span(sqrt(2), sqrt(3), sqrt(5), sqrt(7)),
    degree_32: span(2^(1/32)),
}

#[test]
fn fractional_table() {
    basis! { struct K = [1, -sqrt(2)/3]; }
    check_rows::<K>(include_str!("vectors/fractional_table.tsv"));
}

fn check_rows<T: Based>(text: &str) {
    assert!(text.lines().skip(1).map(check_row::<T>).count() >= 60);
}

fn check_row<T: Based>(row: &str) {
    let [method, operand, count, expected] = row.split('\t').collect::<Vec<_>>()[..] else {
        panic!("a row has four fields: {row}");
    };
    let operands: Vec<T> = operand.split(' ').map(read).collect();
    let x = &operands[0];
    let result = match method {
        "roots" => join(T::roots(&operands).iter().map(write), " "),
        "conjugates" => join(x.conjugates().iter().map(write), " "),
        "convergents" => join(x.convergents().take(count.parse().unwrap()), " "),
        "limit_denominator" => x.limit_denominator(count.parse().unwrap()).to_string(),
        "numerators" => join(x.numerators(), " "),
        "denominator" => x.denominator().to_string(),
        "to_integer" => x.to_integer().to_string(),
        "is_integer" => u8::from(x.is_integer()).to_string(),
        "is_rational" => u8::from(x.is_rational()).to_string(),
        _ => panic!("unknown method: {row}"),
    };
    assert_eq!(result, expected, "{row}");
}

fn read<T: Based>(text: &str) -> T {
    let coeffs: Vec<Rat> = text.split(',').map(|own| own.parse().unwrap()).collect();
    T::new(coeffs.try_into().unwrap())
}

fn write<T: Based>(number: &T) -> String {
    join(number.coeffs(), ",")
}

fn join(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    let texts: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    texts.join(separator)
}
