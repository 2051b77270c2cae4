//! `RationalFn`.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use based_numbers::linalg::Coefficient;
use based_numbers::{Based, BigInt, Rat, RationalFn};
use num_traits::{Inv, One, Zero};

use crate::{Q2, Word, panics, rat};

implements!(RationalFn<Rat>, RationalFn<Q2>: Clone + Default + Eq + Hash + Debug + Display);
implements!(Rat, Q2, Word: Coefficient);

/// The type itself asks nothing of its parameter.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Unbounded<T>(RationalFn<T>);

#[test]
fn functions_have_methods_over_any_coefficient() {
    fn generic<T: Coefficient + Debug>(number: fn(i64) -> T) {
        let Unbounded(x) = Unbounded(RationalFn::<T>::symbol());
        let f = (x.pow(2_i32) - 1) / (2 * &x + 2);
        shows! {
            f => "(-1 + x)/2",
            format!("{:#}", x.pow(2)) => "x^2",
            f.named("π") => "(-1 + π)/2",
            f.recip() => "-2/(1 - x)",
            f.clone().inv() => "-2/(1 - x)",
            -&x => "-x",
            -x.clone() => "-x",
            [&x, &x].into_iter().sum::<RationalFn<T>>() => "2x",
            [2, 3].into_iter().product::<RationalFn<T>>() => "6",
        }
        assert_eq!(f.numer(), vec![number(-1), number(1)]);
        assert_eq!(f.denom(), vec![number(2)]);
        assert_eq!(f.eval(&number(5)), Some(number(2)));
        assert_eq!(f.recip().eval(&number(1)), None);
        assert_eq!(f.to_constant(), None);
        assert_eq!(
            RationalFn::<T>::from(number(3)).to_constant(),
            Some(number(3))
        );
        assert_eq!(RationalFn::<T>::from(&number(1)), RationalFn::one());
        assert_eq!(f.checked_div(&f), Some(BigInt::from(1).into()));
        assert_eq!(RationalFn::<T>::zero().checked_recip(), None);
        assert!(RationalFn::<T>::default().is_zero());
        assert!(panics(|| RationalFn::<T>::zero().recip()));
    }
    generic(|whole| rat(whole, 1));
    generic(Q2::from);
}

#[test]
fn functions_combine_with_each_other_and_with_constants() {
    fn generic<T: Based>() {
        let (x, root) = (RationalFn::<T>::symbol(), T::BASIS[1].clone());
        let (square, two) = (x.pow(2), rat(2, 1));
        in_every_form!(square + x => "x + x²");
        in_every_form!(square - x => "-x + x²");
        in_every_form!(square * x => "x³");
        in_every_form!(square / x => "x");
        in_every_form!(x + root => "√2 + x");
        in_every_form!(x / two => "x/2");
        in_every_form!(two + x => "2 + x");
        in_every_form!(two - x => "2 - x");
        in_every_form!(two * x => "2x");
        in_every_form!(two / x => "2/x");
        shows!(1 + (2 - 3 / &x) * &x => "-2 + 2x", 1 - 2 * x.clone() => "1 - 2x");
        let mut f = x.clone();
        f += 1;
        f *= &x;
        f -= square;
        f /= two;
        shows!(f => "x/2");
        for_types!(Integer in [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] {
            shows!(RationalFn::<T>::from(Integer::MAX) => Integer::MAX.to_string());
        });
    }
    generic::<Q2>();
}
