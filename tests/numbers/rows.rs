//! Checks rows of results from PARI/GP, in the format that `vectors/README.md` describes.

use based_numbers::{Based, Rat};

/// Checks every row after the first line, and returns how many there were.
pub fn check_rows<T: Based>(text: &str) -> usize {
    text.lines().skip(1).map(check_row::<T>).count()
}

fn check_row<T: Based>(row: &str) {
    let [operation, a, b, expected] = row.split('\t').collect::<Vec<_>>()[..] else {
        panic!("a row has four fields: {row}");
    };
    let small = || b.parse::<i32>().unwrap();
    let (a, b) = (read::<T>(a), || read::<T>(b));
    let whole = |value: T| value.to_rational().unwrap().to_string();
    let result = match operation {
        "add" => write(Some(a + b())),
        "sub" => write(Some(a - b())),
        "mul" => write(Some(a * b())),
        "div" => write(a.checked_div(&b())),
        "rem" => write((b() != T::ZERO).then(|| a % b())),
        "pow" => write(Some(a.pow(small()))),
        "recip" => write(a.checked_recip()),
        "sqrt" => write(a.sqrt()),
        "nth_root" => write(a.nth_root(small().unsigned_abs())),
        "cmp" => (a.cmp(&b()) as i8).to_string(),
        "sign" => (a.sign() as i8).to_string(),
        "floor" => whole(a.floor()),
        "ceil" => whole(a.ceil()),
        "round" => whole(a.round()),
        "trunc" => whole(a.trunc()),
        "min_poly" => join(a.min_poly()),
        "norm" => a.norm().to_string(),
        "trace" => a.trace().to_string(),
        "f64" => format!("{:016x}", a.to_f64().to_bits()),
        _ => panic!("unknown operation: {row}"),
    };
    assert_eq!(result, expected, "{row}");
}

fn read<T: Based>(text: &str) -> T {
    let coeffs: Vec<Rat> = text
        .split(',')
        .map(|coeff| coeff.parse().unwrap())
        .collect();
    T::new(coeffs.try_into().unwrap())
}

fn write<T: Based>(value: Option<T>) -> String {
    value.map_or("none".to_owned(), |value| join(value.coeffs()))
}

fn join(numbers: impl IntoIterator<Item = impl ToString>) -> String {
    let texts: Vec<String> = numbers.into_iter().map(|own| own.to_string()).collect();
    texts.join(",")
}
