//! The features `rand` and `proptest`. Which numbers a seed gives is left free.

use std::collections::BTreeSet;
use std::fmt::Debug;

use based_numbers::{Based, RandomBits};

use crate::{Q2, Word};

implements!(RandomBits: Copy + Eq + Debug + Default);

const TINY: RandomBits = RandomBits::new(1_usize).with_denominator_bits(0_usize);

/// Asserts that draws of the size `TINY` reach every pair of −1, 0 and 1, and nothing else.
fn assert_tiny<T: Based>(draw: impl FnMut() -> T) {
    let drawn: BTreeSet<T> = std::iter::repeat_with(draw).take(1000).collect();
    let all = (0..9).map(|n: i64| T::BASIS[1].clone() * (n / 3 - 1) + (n % 3 - 1));
    assert_eq!(drawn, all.collect());
}

fn assert_eight_bits<T: Based>(draw: impl FnMut() -> T) {
    let numerators = std::iter::repeat_with(draw)
        .take(1000)
        .flat_map(|x| x.numerators());
    assert_eq!(numerators.map(|n| n.bits()).max(), Some(8));
}

#[test]
fn the_default_size_is_eight_bits() {
    assert_eq!(RandomBits::default(), RandomBits::new(8));
    assert_eq!(
        RandomBits::new(3),
        RandomBits::new(3).with_denominator_bits(3)
    );
}

#[cfg(feature = "rand")]
#[test]
fn rand_draws_numbers_of_a_size() {
    use based_numbers::reexports::rand::{RngExt, SeedableRng};
    use rand::rngs::StdRng;

    fn generic<T: Based>(size: RandomBits) -> T {
        StdRng::seed_from_u64(1).sample(size)
    }
    let mut rng = StdRng::seed_from_u64(1);
    for_types!(T in [Q2, Word] {
        assert_tiny::<T>(|| rng.sample(TINY));
        assert_eight_bits::<T>(|| rng.random());
    });
    assert!(generic::<Q2>(RandomBits::new(200)).denominator().bits() > 100);
    assert!(crate::panics(|| generic::<Word>(RandomBits::new(64))));
}

#[cfg(feature = "proptest")]
#[test]
fn proptest_draws_numbers_of_a_size_and_shrinks_them() {
    use based_numbers::reexports::proptest::prelude::{BoxedStrategy, Strategy, any, any_with};
    use proptest::strategy::ValueTree;
    use proptest::test_runner::TestRunner;

    fn generic<T: Based>(size: RandomBits) -> BoxedStrategy<T> {
        size.strategy::<T>()
    }
    let runner = &mut TestRunner::deterministic();
    for_types!(T in [Q2, Word] {
        let (tiny, default): (BoxedStrategy<T>, BoxedStrategy<T>) = (any_with::<T>(TINY), any::<T>());
        assert_tiny(|| tiny.new_tree(runner).unwrap().current());
        assert_eight_bits(|| default.new_tree(runner).unwrap().current());
    });
    let mut tree = generic::<Q2>(RandomBits::new(100))
        .new_tree(runner)
        .unwrap();
    while tree.simplify() {}
    assert_eq!(tree.current(), Q2::ZERO);
}
