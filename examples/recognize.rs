//! Turns decimals and floats back into the exact numbers that they stand for.
//!
//!     cargo run --example recognize [DECIMAL ...]

use based_numbers::fields::Deg11_25;
use based_numbers::recognize::{self, Fit, Surd};
use based_numbers::{ParseError, Rat};

fn main() -> Result<(), ParseError> {
    let decimals: Vec<String> = std::env::args().skip(1).collect();
    if decimals.is_empty() {
        return tour();
    }
    for decimal in &decimals {
        match recognize::surd(decimal) {
            Ok(guess) => report(decimal, guess),
            Err(error) => eprintln!("{decimal}: {error}"),
        }
    }
    Ok(())
}

fn tour() -> Result<(), ParseError> {
    println!("A decimal is as precise as its digits:");
    for decimal in ["1.4142", "16.660254037844386", "30.1", "30.0000001"] {
        report(decimal, recognize::surd(decimal)?);
    }

    println!("A float may combine several constants:");
    let fit = Fit::new();
    for x in [15_f64.to_radians().sin(), 1_f64.atan() * 8.0, 2_f64.cbrt()] {
        report(&x.to_string(), fit.find(x));
    }
    let x: f64 = 0.228425125873928;
    report(
        &x.to_string(),
        fit.constants(["sqrt(3)", "sqrt(7)"])?
            .tolerance(1e-12)
            .find(x),
    );

    println!("A field recognises its own elements:");
    let slope = 11.25_f64.to_radians().tan();
    if let Some(exact) = Deg11_25::recognize(slope, 1e-12) {
        println!("  tan 11.25° ≈ {exact}");
    }

    println!("A relation among the powers of a number is its polynomial:");
    let x = 2_f64.sqrt() + 3_f64.sqrt();
    let powers: Vec<Rat> = (0..=4).filter_map(|k| Rat::from_float(x.powi(k))).collect();
    let tolerance = Rat::new(1.into(), 10_i64.pow(13).into());
    if let Some(coefficients) = recognize::pslq(&powers, &tolerance) {
        println!("  √2 + √3 is a root of {coefficients:?}, constant term first");
    }
    Ok(())
}

fn report(input: &str, guess: Option<Surd>) {
    match guess {
        Some(surd) => println!("  {input} ≈ {surd}"),
        None => println!("  {input} is nothing simple"),
    }
}
