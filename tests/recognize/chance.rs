//! How often each recogniser takes an unrelated input for something.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg11_25, Deg22_5};
use based_numbers::recognize::{Fit, pslq, surd};
use based_numbers::{Based, Rat};
use rand::rngs::StdRng;

use crate::digits::{power_of_ten, seeded, unrelated};

/// The significant digits of the inputs.
const PRECISIONS: [i32; 6] = [4, 5, 6, 8, 12, 15];

/// Tries an input of some digits, and says whether it was recognised.
type Trial = Box<dyn Fn(&mut StdRng, i32) -> bool>;

fn tolerance(x: f64, digits: i32) -> f64 {
    10_f64.powi(x.abs().log10().ceil() as i32 - digits)
}

fn written(rng: &mut StdRng, digits: i32) -> String {
    format!("{:.*e}", digits as usize - 1, unrelated(rng))
}

/// A short decimal that comes back as itself has not been taken for anything.
fn decimal(rng: &mut StdRng, digits: i32) -> bool {
    let text = written(rng, digits);
    surd(&text)
        .unwrap()
        .is_some_and(|found| Ok(found.to_f64()) != text.parse())
}

fn in_field<T: Based>(rng: &mut StdRng, digits: i32) -> bool {
    let x = unrelated(rng);
    T::recognize(x, tolerance(x, digits)).is_some()
}

fn fit(constants: &[&str]) -> Trial {
    let fit = Fit::new().constants(constants).unwrap();
    Box::new(move |rng, digits| {
        let x = unrelated(rng);
        fit.clone()
            .tolerance(tolerance(x, digits))
            .find(x)
            .is_some()
    })
}

fn default_fit() -> Trial {
    let fit = Fit::new();
    Box::new(move |rng, digits| {
        let x = written(rng, digits).parse().unwrap();
        fit.find(x).is_some_and(|found| found.to_f64() != x)
    })
}

fn relation(count: usize) -> Trial {
    Box::new(move |rng, digits| {
        let value = |_| Rat::from_float(unrelated(rng).abs().powf(0.2)).unwrap();
        pslq(
            &(0..count).map(value).collect::<Vec<_>>(),
            &power_of_ten(1 - digits),
        )
        .is_some()
    })
}

fn recognisers() -> Vec<(&'static str, Trial)> {
    vec![
        ("recognize, degree 1", Box::new(in_field::<BoxPleat>)),
        ("recognize, degree 2", Box::new(in_field::<Deg22_5>)),
        ("recognize, degree 4", Box::new(in_field::<Deg11_25>)),
        ("recognize, degree 8", Box::new(in_field::<Deg5_625>)),
        ("surd", Box::new(decimal)),
        ("Fit", default_fit()),
        ("Fit, 2 constants, tolerance", fit(&["sqrt(3)", "pi"])),
        ("pslq, 2 values", relation(2)),
        ("pslq, 4 values", relation(4)),
        ("pslq, 8 values", relation(8)),
    ]
}

/// The percentage recognised at each precision.
fn rates(trial: &Trial, samples: usize) -> [f64; PRECISIONS.len()] {
    let mut rng = seeded(5);
    PRECISIONS.map(|digits| {
        let hits = (0..samples).filter(|_| trial(&mut rng, digits)).count();
        100.0 * hits as f64 / samples as f64
    })
}

#[test]
fn at_most_one_unrelated_input_in_a_hundred_is_recognised() {
    for (name, trial) in recognisers() {
        let mean = rates(&trial, 70).iter().sum::<f64>() / PRECISIONS.len() as f64;
        assert!(mean <= 1.0, "{name}: {mean}%");
    }
}

#[test]
#[ignore = "prints the table in docs/recognising.md; takes minutes even with --release"]
fn false_recognition_rates() {
    println!("digits: {PRECISIONS:?}");
    for (name, trial) in recognisers() {
        let rates = rates(&trial, 5000);
        println!(
            "| {name} | {} |",
            rates.map(|rate| format!("{rate:.2}")).join(" | ")
        );
        assert!(rates.iter().all(|&rate| rate <= 1.0));
    }
}
