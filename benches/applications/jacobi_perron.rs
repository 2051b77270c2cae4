//! The Jacobi–Perron algorithm, a continued fraction for a pair of numbers, in ℚ(∛2) against
//! e-antic. `cpp/jacobi_perron.hpp` follows it.

use based_numbers::{basis, number};
use rand::rngs::StdRng;

use crate::contest::{Contest, Side};
use crate::e_antic::{E_ANTIC, PowerBasis};

const STEPS: usize = 500;

basis! {
    struct Cubic = [1, cbrt(2), cbrt(4)];
}

pub fn all() -> Vec<Contest> {
    // From ∛16 and its square the pairs repeat with period 18. From ∛54 they keep getting longer.
    [("periodic", 2), ("growing", 3)]
        .map(|(kind, multiple)| {
            let start = move |_: &mut StdRng| {
                let root: Cubic = number!(Cubic, cbrt(2));
                let basis = PowerBasis::new(&root);
                let pair: [Cubic; 2] = [1, 2].map(|power| (&root * multiple).pow(power));
                let theirs = basis.side("jacobi-perron", STEPS, &pair);
                [
                    Side::rust(pair, expand, |last| basis.coefficients(&last)),
                    theirs,
                ]
            };
            Contest::new(format!("Jacobi-Perron, {kind}"), E_ANTIC, start).steps(STEPS)
        })
        .into()
}

fn expand(pair: &[Cubic; 2]) -> [Cubic; 2] {
    (0..STEPS).fold(pair.clone(), |[x, y], _| {
        let reciprocal: Cubic = (&x - x.floor()).recip();
        [(&y - y.floor()) * &reciprocal, reciprocal]
    })
}
