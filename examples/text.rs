//! Reads numbers as people type them, and writes them in every notation.

use based_numbers::ParseError;
use based_numbers::fields::Deg22_5;

fn main() -> Result<(), ParseError> {
    for typed in ["1/√2", "0.1(6) − SQRT 8", "tan(22.5°)^2 / 4", "√(3 + 2√2)"] {
        let number: Deg22_5 = typed.parse()?;
        println!(
            "{typed:18}{number:<16}{number:<#20}{number:>14.10}  {}",
            number.to_latex()
        );
        assert_eq!(number.to_string().parse::<Deg22_5>()?, number);
    }

    println!();
    for typed in ["√2 + √3", "1/(√8 - 2√2)", "1,5", "7^7^7^7"] {
        if let Err(error) = typed.parse::<Deg22_5>() {
            println!("{typed:18}{error}");
        }
    }
    Ok(())
}
