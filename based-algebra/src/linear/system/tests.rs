use alloc::vec;

use super::*;
use crate::unlucky::{fields, operands, small_primes};

const SIZE: usize = 8;

fn system(table: &Table, rows: &[Vec<Element>], unknowns: usize, prime: Prime) -> System {
    let whole = |row: &Vec<Element>| Element::concatenate(row).into_parts().0;
    let rows: Vec<_> = rows.iter().map(whole).collect();
    let factors = Factors::first(table, &mut Prime::at_least(prime.get()), &rows, unknowns);
    System::factored(table, &rows, unknowns, factors)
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
                assert!(!consistent.proves_rank(usize::MAX) || consistent.factors.rank() == SIZE);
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
