use alloc::vec;
use core::slice::from_ref;

use super::*;
use crate::unlucky::{fields, linear, operands, polynomial, small_primes};

#[test]
fn no_first_prime_loses_a_root() {
    for field in fields() {
        let table = &field.table;
        let constant = |value: i32| Element::rational(table.degree, value.into(), IBig::ONE);
        let rootless = polynomial(table, &[-11, 0, 1].map(constant));
        for prime in small_primes().chain(Prime::at_least(LEAST_ROOT_PRIME).take(1)) {
            let numbers = operands(table, prime);
            for (place, first) in numbers.iter().enumerate() {
                let second = &numbers[(place + 2) % numbers.len()];
                let mut both = vec![first.clone(), second.clone()];
                both.sort_by(|left, right| field.sign(&(left - right)));

                let roots = |own: &Polynomial| roots_through(prime.get(), &field, own);
                let (single, other) = (linear(table, first), linear(table, second));
                assert_eq!(roots(&single), from_ref(first));
                assert_eq!(roots(&(&single * &other)), both);
                assert_eq!(roots(&(&single.pow(3) * &other.pow(2))), both);
                assert_eq!(roots(&(&single * &rootless.pow(2))), from_ref(first));
            }
        }
    }
}

/// Where ℓ divides the norm of a, one embedding may lose the leading term of a·x − 1 while another
/// keeps it. Under that one, 1/a is an ℓ-adic integer although ℓ divides its denominator.
#[test]
fn a_root_may_have_the_prime_in_its_denominator() {
    let (mut solved, mut refused) = (0, 0);
    for field in fields() {
        let traces = Traces::new(&field.table);
        for prime in small_primes().filter(|own| own.reduce(&traces.denominator) != 0) {
            let Some(embedding) = Embedding::new(&field, prime) else {
                continue;
            };
            let roots = operands(&field.table, prime).into_iter();
            for root in roots.filter(|own| prime.reduce(own.denominator()) == 0) {
                let factor = linear(&field.table, &root);
                let equation = Equation {
                    field: &field,
                    traces: &traces,
                    polynomial: &factor,
                };
                match equation.solve(&embedding) {
                    Some(roots) => {
                        assert_eq!(roots, [root]);
                        solved += 1;
                    }
                    None => refused += 1,
                }
            }
        }
    }
    assert!(solved > 0 && refused > 0);
}
