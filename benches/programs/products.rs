//! Plain products: of integers against code for one ring, and at a high degree against FLINT.

use based_numbers::fields::Deg22_5 as K;
use based_numbers::{Rat, basis};
use num_traits::ToPrimitive;
use rand::rngs::StdRng;

use crate::contest::operands::numbers;
use crate::contest::{Contest, Rival, Side, coefficients, whole};

const TERMS: usize = 1024;
const PAIRS: usize = 32;

basis! {
    struct Degree32 = span(cos(pi / 64));
}

pub fn all() -> Vec<Contest> {
    let integers = [10, 40].map(|bits| {
        let name = format!("sum of integer products, {bits} bits");
        let start = move |rng: &mut StdRng| integer_products(rng, bits);
        Contest::new(name, Rival::Rust("checked `i64`"), start)
            .steps(TERMS)
            .target(0.5)
    });
    let name = "product in `span(cos(pi/64))`";
    let high_degree = Contest::new(name, Rival::Cpp("FLINT"), high_degree).steps(PAIRS);
    integers.into_iter().chain([high_degree]).collect()
}

/// a + b√2, as someone with only that ring writes it.
type Pair = [i64; 2];

fn checked_multiply_add([x, y]: Pair, &[[a, b], [c, d]]: &[Pair; 2]) -> Option<Pair> {
    let rational = a
        .checked_mul(c)?
        .checked_add(b.checked_mul(d)?.checked_mul(2)?)?;
    let surd = a.checked_mul(d)?.checked_add(b.checked_mul(c)?)?;
    Some([x.checked_add(rational)?, y.checked_add(surd)?])
}

/// The second factors have 10 bits, so that the sum fits a word.
fn integer_products(rng: &mut StdRng, bits: u64) -> [Side; 2] {
    let term = |_| [bits, 10].map(|bits| numbers(rng, 1, bits, 0).remove(0));
    let terms: Vec<[K; 2]> = (0..TERMS).map(term).collect();
    let to_pair = |x: &K| x.coeffs().map(|own| own.to_i64().expect("a word"));
    let pairs: Vec<[Pair; 2]> = terms
        .iter()
        .map(|own| own.each_ref().map(to_pair))
        .collect();
    [
        Side::rust(
            terms,
            |terms| terms.iter().fold(K::ZERO, |sum, [a, b]| sum + a * b),
            |sum| coefficients([sum]),
        ),
        Side::rust(
            pairs,
            |pairs| pairs.iter().try_fold([0, 0], checked_multiply_add),
            |sum| sum.expect("the sum fits").map(whole).into(),
        ),
    ]
}

/// The basis is the powers of one number, so FLINT multiplies polynomials modulo its relation.
fn high_degree(rng: &mut StdRng) -> [Side; 2] {
    let factors: Vec<Degree32> = numbers(rng, 2 * PAIRS, 3, 2);
    let next_power = Degree32::BASIS[1].pow(Degree32::DEGREE as i32);
    let operands: Vec<Rat> = [coefficients([next_power]), coefficients(&factors)].concat();
    let pass = |factors: &Vec<Degree32>| -> Vec<Degree32> {
        factors.chunks(2).map(|pair| &pair[0] * &pair[1]).collect()
    };
    [
        Side::rust(factors, pass, coefficients),
        Side::cpp("field-products", Degree32::DEGREE, &operands),
    ]
}
