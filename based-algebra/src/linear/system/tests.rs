use alloc::vec;

use super::*;
use crate::unlucky::{fields, operands, small_primes};

const SIZE: usize = 8;

fn system(table: &Table, rows: &[Vec<Element>], unknowns: usize, prime: Prime) -> System {
    let joined = rows.iter().map(|row| Some(Element::concatenate(row)));
    let mut system = System::new(table, joined, unknowns, rows[0].len() - unknowns).unwrap();
    system.factors = factor(&system.equations, system.unknowns, prime);
    system
}

/// A lower triangle of ones, with its fourth column multiplied by the `determinant`.
fn regular(table: &Table, determinant: &Element) -> Vec<Vec<Element>> {
    let entry = |row: usize, column: usize| match column {
        _ if column > row => Element::zero(table.degree),
        3 => determinant.clone(),
        _ => Element::one(table.degree),
    };
    let row = |row| (0..SIZE).map(|column| entry(row, column)).collect();
    (0..SIZE).map(row).collect()
}

#[test]
fn any_prime_gives_the_solutions_or_is_given_up() {
    for prime in small_primes() {
        let (mut solved, mut given_up) = (0, 0);
        for table in fields().iter().map(|field| &field.table) {
            let (zero, one) = (Element::zero(table.degree), Element::one(table.degree));
            for number in operands(table, prime) {
                // One more column, and the side, are both the fourth column over the number.
                let mut rows = regular(table, &number);
                for (place, row) in rows.iter_mut().enumerate() {
                    row.extend(vec![if place < 3 { &zero } else { &one }.clone(); 2]);
                }
                rows.push(rows[SIZE - 1].clone());
                let mut solution = vec![zero.clone(); SIZE + 1];
                solution[3] = table.recip(&number).unwrap();
                let mut kernel: Vec<_> = solution.iter().map(|own| -own).collect();
                kernel[SIZE] = one.clone();

                let consistent = system(table, &rows, SIZE + 1, prime);
                assert!(consistent.rank().is_none_or(|rank| rank == SIZE));
                let Some(answer) = consistent.solve() else {
                    given_up += 1;
                    continue;
                };
                solved += 1;
                assert_eq!(answer.nullspace, [kernel]);
                assert_eq!(answer.solutions, Some(vec![solution]));

                // The last two equations now differ, but not in their first digits.
                rows[SIZE][SIZE + 1] = one.scale(&(IBig::from(prime.get()).pow(3) + 1), &IBig::ONE);
                let answer = system(table, &rows, SIZE + 1, prime).solve().unwrap();
                assert_eq!(answer.solutions, None);
            }
        }
        assert!(solved > 0 && given_up > 0, "{prime:?}");
    }
}

#[test]
fn primes_that_divide_the_determinant_serve_like_any_others() {
    let table = &Table::RATIONALS;
    for value in [0, 1, -1, 1 << 40, -30030_i64.pow(3), 30030 * 30030 + 1] {
        let determinant = Element::integral(vec![value.into()]);
        let mut rows = regular(table, &determinant);
        rows.swap(0, 5);
        let system = system(table, &rows, SIZE, Prime::new(2).unwrap());
        assert_eq!(
            system.determinant_through(Prime::odd()),
            Some(-&determinant)
        );
    }
}

#[test]
fn a_long_coefficient_has_its_residue_modulo_any_prime() {
    let coefficients = [1, -1].map(|sign| IBig::from(11).pow(100) * sign);
    let equation = Equation::new(coefficients.to_vec());
    for prime in small_primes().chain(Prime::at_least(1 << 31).take(1)) {
        for (column, coefficient) in coefficients.iter().enumerate() {
            assert_eq!(equation.residue(column, prime), prime.reduce(coefficient));
        }
    }
}
