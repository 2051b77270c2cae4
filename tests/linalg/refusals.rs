//! What cannot be done says why, at the caller's line.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe, Location};
use std::sync::Once;

use based_numbers::linalg::Matrix;
use based_numbers::{Rat, RationalFn};

use crate::{Word, rat};

thread_local! {
    static PLACE: Cell<Option<(String, u32)>> = const { Cell::new(None) };
}

/// The message of a panic that must be reported at the line that calls this.
#[track_caller]
fn refusal<T>(action: impl FnOnce() -> T) -> String {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            PLACE.set(
                info.location()
                    .map(|place| (place.file().to_owned(), place.line())),
            );
            report(info);
        }));
    });
    let payload = panic::catch_unwind(AssertUnwindSafe(action))
        .err()
        .expect("a panic");
    let caller = Location::caller();
    assert_eq!(
        PLACE.take(),
        Some((caller.file().to_owned(), caller.line()))
    );
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    literal.unwrap_or_else(|| *payload.downcast().unwrap())
}

#[test]
fn a_mismatch_names_both_shapes() {
    let (a, b) = (Matrix::<Rat>::zeros(2, 3), Matrix::<Rat>::zeros(4, 5));
    let v = vec![rat(1, 1); 7];
    assert_eq!(
        refusal(|| &a * &b),
        "cannot multiply a 2×3 matrix by a 4×5 matrix"
    );
    assert_eq!(
        refusal(|| &a * &v),
        "cannot multiply a 2×3 matrix by a 7×1 matrix"
    );
    assert_eq!(
        refusal(|| &a + &b),
        "cannot add a 2×3 matrix and a 4×5 matrix"
    );
    assert_eq!(
        refusal(|| &a - &b),
        "cannot subtract a 4×5 matrix from a 2×3 matrix"
    );
    assert_eq!(
        refusal(|| a.solve(&v)),
        "cannot solve a 2×3 system for a 7×1 right-hand side"
    );
}

#[test]
fn only_a_square_matrix_has_a_determinant_or_an_inverse() {
    let m = Matrix::<Rat>::zeros(2, 3);
    assert_eq!(
        refusal(|| m.det()),
        "a 2×3 matrix is not square, so it has no determinant"
    );
    assert_eq!(
        refusal(|| m.inverse()),
        "a 2×3 matrix is not square, so it has no inverse"
    );
}

#[test]
fn ragged_rows_are_refused() {
    let rows = [2, 2, 3, 1].map(|length| vec![rat(0, 1); length]);
    assert_eq!(
        refusal(|| Matrix::from_rows(rows)),
        "row 2 has length 3, but row 0 has length 2"
    );
}

#[test]
fn an_index_does_not_wrap_into_the_next_row() {
    let m = Matrix::<Rat>::zeros(2, 3);
    assert_eq!(
        refusal(|| &m[(0, 3)]),
        "entry (0, 3) is outside a 2×3 matrix"
    );
}

#[test]
fn division_by_the_zero_function_panics() {
    let (x, zero) = (RationalFn::<Rat>::symbol(), RationalFn::<Rat>::default());
    assert_eq!(refusal(|| &x / 0), "attempt to divide by zero");
    assert_eq!(refusal(|| 1 / &zero), "attempt to divide by zero");
    assert_eq!(refusal(|| zero.pow(-1)), "attempt to divide by zero");
}

#[test]
fn a_result_too_large_for_a_fixed_type_panics() {
    let large = Word::from_ints([i64::MAX, 1]);
    let m = Matrix::identity(2) * large;
    let square = RationalFn::symbol().pow(2);
    assert!(refusal(|| m.det()).contains("does not fit"));
    assert!(refusal(|| m.inverse()).contains("does not fit"));
    assert!(refusal(|| &m * &m).contains("does not fit"));
    assert!(refusal(|| &m + &m).contains("does not fit"));
    assert!(refusal(|| &m * large).contains("does not fit"));
    assert!(refusal(|| square.eval(&large)).contains("does not fit"));
    assert_eq!(m.rank(), 2);
}
