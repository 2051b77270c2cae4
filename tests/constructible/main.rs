//! Numbers that square roots reach from a field.

mod costs;
mod equality;
mod limit;
mod programs;
mod text;

use std::hash::{DefaultHasher, Hash, Hasher};

use based_numbers::fields::BoxPleat;
use based_numbers::{Based, Constructible, basis};

basis! {
    /// Not Galois, and with no quadratic step.
    pub struct Cubic = [1, cbrt(2), cbrt(4)];
    /// Its table holds fractions, and it prints a name.
    pub struct Named = [1, t = (1 + sqrt(5)) / 3];
    /// Cannot grow.
    #[basis(fixed)]
    pub struct Word = [1, sqrt(2)];
}

type Number = Constructible<BoxPleat>;

const PRIMES: [i64; 16] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

fn root<K: Based>(radicand: impl Into<Constructible<K>>) -> Constructible<K> {
    radicand.into().sqrt().unwrap()
}

fn sum_of_roots<K: Based>(radicands: &[i64]) -> Constructible<K> {
    radicands.iter().map(|&radicand| root(radicand)).sum()
}

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

fn hash_of(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

#[track_caller]
fn assert_same<K: Based>(x: &Constructible<K>, y: &Constructible<K>) {
    assert_eq!(x, y);
    assert!(x.cmp(y).is_eq() && y.cmp(x).is_eq());
    assert_eq!(hash_of(x), hash_of(y), "{x} and {y}");
    assert_eq!((x - y).to_base(), Some(K::ZERO));
}
