//! `fused!` and `dot` where putting off the reduction would be costly, against the operators.

use based_numbers::fields::{Deg5_625, Deg22_5 as K};
use based_numbers::{Based, fused};
use rand::rngs::StdRng;

use crate::contest::operands::numbers;
use crate::contest::{Contest, Rival, Side, coefficients};

pub const OPERATORS: Rival = Rival::Rust("our operators");
const TERMS: usize = 20_000;

pub fn all() -> Vec<Contest> {
    let dot = Contest::new("`dot` with one long term", OPERATORS, long_term).steps(TERMS);
    let nested = Contest::new("nested divisions in `fused!`", OPERATORS, nested_divisions);
    vec![nested.target(0.9), dot.target(0.9)]
}

fn sides<Operands: Clone + 'static, T: Based>(
    operands: Operands,
    passes: [fn(&Operands) -> T; 2],
) -> [Side; 2] {
    passes.map(|pass| Side::rust(operands.clone(), pass, |value| coefficients([value])))
}

/// Five levels of a continued fraction, at degree 8.
fn nested_divisions(rng: &mut StdRng) -> [Side; 2] {
    sides(
        numbers::<Deg5_625>(rng, 2, 3, 0),
        [
            |given| {
                let (tail, a) = (&given[0], &given[1]);
                fused!(1 / (a + 1 / (a + 1 / (a + 1 / (a + 1 / (a + tail))))))
            },
            |given| (0..5).fold(given[0].clone(), |tail, _| (tail + &given[1]).recip()),
        ],
    )
}

/// The first term is too long for a word. The rest telescope, so their sum is short if reduced.
fn long_term(_: &mut StdRng) -> [Side; 2] {
    let over = |numerators: [i64; 2], first: u64| -> Vec<K> {
        (first..)
            .take(TERMS)
            .map(|own| K::from_fraction(numerators, own))
            .collect()
    };
    let (mut left, right) = (over([0, 1], 1), over([1, 0], 2));
    left[0] = K::from(u128::from(u64::MAX) + 1);
    sides(
        (left, right),
        [
            |(left, right)| K::dot(left, right),
            |(left, right)| left.iter().zip(right).map(|(x, y)| x * y).sum(),
        ],
    )
}
