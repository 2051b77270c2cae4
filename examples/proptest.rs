//! `proptest` refutes a false claim, and shrinks the counterexample.

use based_numbers::fields::Deg22_5;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

fn main() {
    let outcome = TestRunner::deterministic().run(&any::<Deg22_5>(), |x| {
        prop_assert_eq!(x.sign(), x.conjugate().sign(), "conjugation keeps the sign");
        Ok(())
    });
    println!("{}", outcome.expect_err("√2 and −√2 are conjugates"));
}
