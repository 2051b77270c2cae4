//! A table of creases, read from CSV and written as JSON.

use based_numbers::fields::Deg22_5;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct Crease {
    name: String,
    #[serde(with = "based_numbers::as_text")]
    slope: Deg22_5,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let table = "name,slope\nkite,tan(22.5 deg)\ndiagonal,1\n";
    for crease in csv::Reader::from_reader(table.as_bytes()).deserialize::<Crease>() {
        println!("{}", serde_json::to_string(&crease?)?);
    }
    Ok(())
}
