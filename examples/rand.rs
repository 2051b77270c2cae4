//! Random numbers of a chosen size.

use based_numbers::RandomBits;
use based_numbers::fields::Deg7_5;
use rand::RngExt;

fn main() {
    let mut rng = rand::rng();
    let small: Deg7_5 = rng.random();
    let whole: Deg7_5 = rng.sample(RandomBits::new(3).with_denominator_bits(0));
    let large: Deg7_5 = rng.sample(RandomBits::new(80));
    println!("{small}\n{whole}\n{large}");
}
