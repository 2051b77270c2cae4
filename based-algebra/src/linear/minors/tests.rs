use super::*;
use crate::unlucky::{fields, operands, small_primes};

/// Entry (i, j) is the sum of the `diagonal` up to the lesser index, so the matrix is L·D·Lᵀ for a
/// triangle L of ones. Then its first and last rows are exchanged.
fn with_diagonal<'a>(table: &'a Table, diagonal: &[Element]) -> Minors<'a> {
    let sum = |last: usize| {
        (diagonal[..=last].iter()).fold(Element::zero(table.degree), |sum, own| &sum + own)
    };
    let row = |i: usize| {
        (0..diagonal.len())
            .map(|j| sum(i.min(j)))
            .collect::<Vec<_>>()
    };
    let mut rows: Vec<_> = (0..diagonal.len())
        .map(|i| Element::concatenate(&row(i)))
        .collect();
    rows.swap(0, diagonal.len() - 1);
    Minors::new(table, rows)
}

#[test]
fn primes_that_divide_a_pivot_or_its_norm_change_no_answer() {
    for table in fields().iter().map(|field| &field.table) {
        for prime in small_primes() {
            let primes = || Prime::at_least(prime.get());
            for numbers in operands(table, prime).windows(4) {
                for zeros in 0..=4 {
                    let mut diagonal = numbers.to_vec();
                    diagonal[..zeros].fill(Element::zero(table.degree));
                    diagonal.rotate_left(1);
                    let product = (diagonal.iter()).fold(Element::one(table.degree), |all, own| {
                        table.multiply(&all, own)
                    });
                    let matrix = || with_diagonal(table, &diagonal);
                    assert_eq!(matrix().determinant_through(primes()), -&product);
                    assert_eq!(matrix().rank_through(primes()), 4 - zeros);
                }
            }
        }
    }
}

/// Each residue so far agrees with a determinant of 0 or 1, and with a rank that is too low.
#[test]
fn a_long_run_of_unlucky_primes_does_not_stop_the_work() {
    let table = &Table::RATIONALS;
    let whole = |value: &IBig| Element::integral(vec![value.clone()]);
    let mut product = IBig::ONE;
    for prime in Prime::large().take(6) {
        product *= prime.get();
        for size in [3, 40] {
            for last in [product.clone(), &product + 1] {
                let mut diagonal = vec![Element::one(1); size];
                diagonal[size - 1] = whole(&last);
                assert_eq!(with_diagonal(table, &diagonal).determinant(), whole(&-last));
                assert_eq!(with_diagonal(table, &diagonal).rank(), size);
            }
        }
    }
}

/// Sylvester's matrix of signs meets Hadamard's bound: its determinant is 8⁴.
#[test]
fn the_bound_holds_where_it_is_tightest() {
    for table in fields().iter().map(|field| &field.table) {
        let ones = Element::integral(vec![IBig::ONE; table.degree]);
        for number in Element::units(table.degree).into_iter().chain([ones]) {
            let entry = |both: usize| {
                if both.count_ones().is_multiple_of(2) {
                    number.clone()
                } else {
                    -&number
                }
            };
            let row = |i: usize| (0..8).flat_map(|j| entry(i & j).into_parts().0).collect();
            let rows: Vec<Vec<IBig>> = (0..8).map(row).collect();
            let scale = table.denominator.value().pow(7) * 4096;
            let determinant = table.powers(&number, 8)[8].scale(&scale, &IBig::ONE);
            assert!(determinant.denominator().is_one());
            let bits = Bound::new(table, &rows, 8).bits(8);
            let limit = IBig::ONE << bits;
            assert!(
                determinant
                    .numerators()
                    .iter()
                    .all(|own| -&limit <= *own && *own <= limit)
            );
            assert!(table.degree > 1 || bits == 12);
        }
    }
}
