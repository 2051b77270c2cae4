//! Simplifies and compares radicals, with no field declared.

use std::error::Error;

use based_numbers::Radical;

fn main() -> Result<(), Box<dyn Error>> {
    for typed in ["72^(1/6)", "√8 + √2", "1/∛2", "√2·∛2"] {
        let radical: Radical = typed.parse()?;
        println!("{typed:10} = {radical:<8} ≈ {radical:.10}");
    }

    // Seven equal-tempered semitones fall just short of a pure fifth.
    let semitone = Radical::from(2).nth_root(12)?;
    let tempered: Radical = std::iter::repeat_n(&semitone, 7).product();
    let pure: Radical = "3/2".parse()?;
    assert!(tempered < pure);
    println!("\n{tempered} is {:.6} of {pure}", &tempered / &pure);
    Ok(())
}
