//! Random programs that feed their results back in, against plain fixed-point integers.

use based_numbers::fields::{BoxPleat, Deg11_25};
use based_numbers::{Based, BigInt, Constructible};
use num_traits::Signed;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::{Cubic, Named, Word, assert_same, root};

/// The decimal places that the integers carry, of which a few steps lose far fewer than half.
const PLACES: usize = 300;

fn digits(decimal: String) -> BigInt {
    decimal.replace('.', "").parse().unwrap()
}

fn run<K: Based>(seed: u64) {
    let rng = &mut StdRng::seed_from_u64(seed);
    let (one, noise) = (
        BigInt::from(10).pow(PLACES as u32),
        BigInt::from(10).pow(PLACES as u32 / 2),
    );
    let seeds = K::BASIS.into_iter().chain([2, 3, 6].map(K::from));
    let mut pool: Vec<(Constructible<K>, BigInt)> = seeds
        .map(|own| (own.clone().into(), digits(format!("{own:.PLACES$}"))))
        .collect();
    let mut roots = 0;
    for _ in 0..14 {
        let [(x, a), (y, b)] = [(); 2].map(|()| pool.choose(rng).unwrap());
        let (z, c) = match rng.random_range(0..6) {
            0 => (x + y, a + b),
            1 => (x * y, a * b / &one),
            2 if b.abs() > noise => (x / y, a * &one / b),
            3.. if roots < 5 && a.abs() > noise => {
                roots += 1;
                (root(x.abs()), (a.abs() * &one).sqrt())
            }
            _ => (x - y, a - b),
        };
        assert!(
            (digits(format!("{z:.PLACES$}")) - &c).abs() < noise,
            "{z}, seed {seed}"
        );
        for (other, d) in &pool {
            match (&c - d).abs() < noise {
                true => assert_same(&z, other),
                false => assert_eq!(z.cmp(other), c.cmp(d)),
            }
        }
        assert_same(&root(z.pow(2)), &z.abs());
        assert_same(&((&z + x) * (&z - x)), &(&z * &z - x * x));
        assert_same(&z.to_string().parse().unwrap(), &z);
        pool.push((z, c));
    }
}

#[test]
fn programs_agree_with_fixed_point_integers() {
    for seed in 0..40 {
        run::<BoxPleat>(seed);
        run::<Word>(seed);
        run::<Named>(seed);
        run::<Cubic>(seed);
        run::<Deg11_25>(seed);
    }
}
