//! Names the square roots that a pattern needs and its field lacks. They are guesses.

use based_numbers::recognize::surd;

use super::evidence::Reading;
use crate::field::Arithmetic;

/// A surd counts only if it explains this many more digits than it takes to write.
const SPARE_DIGITS: usize = 5;

pub(super) fn missing_roots(unexplained: &[Reading], arithmetic: Arithmetic) -> Vec<String> {
    let mut radicands: Vec<usize> = unexplained.iter().filter_map(radicand).collect();
    radicands.sort_unstable();
    radicands.dedup();
    let roots = radicands.iter().map(|radicand| format!("√{radicand}"));
    roots
        .filter(|root| arithmetic.parse(root).is_none())
        .collect()
}

fn radicand(reading: &Reading) -> Option<usize> {
    let places = (-reading.noise[1].log10()).clamp(0.0, 15.0) as usize;
    let text = surd(&format!("{:.places$}", reading.value))
        .ok()??
        .to_string();
    let digits = text.matches(char::is_numeric).count();
    let (_, root) = text
        .split_once('√')
        .filter(|_| digits + SPARE_DIGITS <= places)?;
    root.split(|c: char| !c.is_numeric()).next()?.parse().ok()
}
