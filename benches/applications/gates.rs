//! The distinct products of the quantum gates H and T, which generate the Clifford+T group, against
//! a ring written by hand.

use std::array;
use std::collections::HashSet;
use std::hash::Hash;

use based_numbers::fields::Deg22_5 as K;
use based_numbers::{Rat, fused};
use rand::rngs::StdRng;

use crate::contest::{Contest, Rival, Side, coefficients};

const LONGEST_PRODUCT: usize = 24;

/// A 2×2 matrix, each of whose entries is a real and an imaginary part.
type Gate = [[[K; 2]; 2]; 2];

pub fn all() -> Vec<Contest> {
    let rival = Rival::Rust("a hand-written ring");
    vec![Contest::new("Clifford+T gates in a hash set", rival, sides).target(0.6)]
}

fn sides(_: &mut StdRng) -> [Side; 2] {
    let [zero, one, minus_one, omega] = [[0; 4], [1, 0, 0, 0], [-1, 0, 0, 0], [0, 1, 0, 0]];
    let by_hand = [
        RingGate {
            entries: [[one, one], [one, minus_one]],
            exponent: 1,
        },
        RingGate {
            entries: [[one, zero], [zero, omega]],
            exponent: 0,
        },
    ];
    let ours = by_hand.each_ref().map(RingGate::to_gate);
    [
        Side::rust(ours, |gates| products(gates, multiply), in_order),
        Side::rust(
            by_hand,
            |gates| products(gates, RingGate::multiply),
            |found| in_order(found.iter().map(RingGate::to_gate).collect()),
        ),
    ]
}

fn products<G: Clone + Eq + Hash>(gates: &[G; 2], multiply: impl Fn(&G, &G) -> G) -> HashSet<G> {
    let mut found: HashSet<G> = gates.iter().cloned().collect();
    let mut newest: Vec<G> = gates.to_vec();
    for _ in 1..LONGEST_PRODUCT {
        for shorter in std::mem::take(&mut newest) {
            let longer = gates.iter().map(|gate| multiply(gate, &shorter));
            newest.extend(longer.filter(|product| found.insert(product.clone())));
        }
    }
    found
}

fn in_order(gates: HashSet<Gate>) -> Vec<Rat> {
    let mut gates: Vec<Gate> = gates.into_iter().collect();
    gates.sort_unstable();
    coefficients(gates.concat().concat().concat())
}

fn multiply(left: &Gate, [top, bottom]: &Gate) -> Gate {
    left.each_ref().map(|[[a, b], [c, d]]| {
        array::from_fn(|column| {
            let ([e, f], [g, h]) = (&top[column], &bottom[column]);
            fused!([a * e - b * f + c * g - d * h, a * f + b * e + c * h + d * g])
        })
    })
}

/// The coefficients of 1, ω, ω² and ω³, where ω = exp(iπ/4).
type Cyclotomic = [i64; 4];

/// The entries over √2 to the least possible exponent, so that equal gates are stored alike.
#[derive(Clone, PartialEq, Eq, Hash)]
struct RingGate {
    entries: [[Cyclotomic; 2]; 2],
    exponent: i32,
}

impl RingGate {
    fn multiply(&self, right: &Self) -> Self {
        let [top, bottom] = &right.entries;
        let mut entries = [[[0; 4]; 2]; 2];
        for (sums, [first, second]) in entries.iter_mut().zip(&self.entries) {
            for (column, sum) in sums.iter_mut().enumerate() {
                add_product(sum, first, &top[column]).expect("the entries fit");
                add_product(sum, second, &bottom[column]).expect("the entries fit");
            }
        }
        let mut exponent: i32 = self.exponent + right.exponent;
        // Dividing by √2 is multiplying by (ω − ω³)/2.
        let is_divisible = |&[a, b, c, d]: &Cyclotomic| (a - c) % 2 == 0 && (b - d) % 2 == 0;
        while exponent > 0 && entries.as_flattened().iter().all(is_divisible) {
            for entry in entries.as_flattened_mut() {
                let [a, b, c, d] = *entry;
                *entry = [b - d, a + c, b + d, c - a].map(|twice| twice / 2);
            }
            exponent -= 1;
        }
        Self { entries, exponent }
    }

    fn to_gate(&self) -> Gate {
        let scale: K = K::COS_45.pow(self.exponent);
        let part = |whole: i64, diagonal: i64| (K::COS_45 * diagonal + whole) * &scale;
        let entry = |[a, b, c, d]: Cyclotomic| [part(a, b - d), part(c, b + d)];
        self.entries.map(|row| row.map(entry))
    }
}

#[inline(always)]
fn add_product(sum: &mut Cyclotomic, left: &Cyclotomic, right: &Cyclotomic) -> Option<()> {
    for (i, x) in left.iter().enumerate() {
        for (j, &y) in right.iter().enumerate() {
            let (own, term) = (&mut sum[(i + j) % 4], x.checked_mul(y)?);
            // ω⁴ = −1.
            *own = if i + j < 4 {
                own.checked_add(term)?
            } else {
                own.checked_sub(term)?
            };
        }
    }
    Some(())
}
