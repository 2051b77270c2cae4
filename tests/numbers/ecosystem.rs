//! The types as scalars of other crates.

use nalgebra::{Matrix2, Vector2, Vector3};
use num_complex::Complex;
use num_traits::{FromPrimitive, Inv, Num, NumAssignRef, NumRef, Pow, Signed, ToPrimitive};

use crate::fields::{Deg22_5 as Q2, Word2};

const HALF_ROOT: Q2 = Q2::from_fraction([0, 1], 2);

#[test]
fn a_nalgebra_rotation_has_order_eight() {
    let rotation = Matrix2::new(HALF_ROOT, -HALF_ROOT, HALF_ROOT, HALF_ROOT);
    assert_eq!(
        &rotation * Vector2::new(Q2::ONE, Q2::ONE),
        Vector2::new(Q2::ZERO, Q2::from_ints([0, 1]))
    );
    assert_eq!(
        (0..8).map(|_| rotation.clone()).product::<Matrix2<Q2>>(),
        Matrix2::identity()
    );
}

#[test]
fn a_nalgebra_cross_product_is_exactly_perpendicular() {
    let vector =
        |items: [[i64; 2]; 3]| Vector3::from(items.map(|item| Word2::from_fraction(item, 3)));
    let (a, b) = (
        vector([[1, 2], [0, 1], [5, -3]]),
        vector([[7, 0], [2, 2], [-1, 4]]),
    );
    assert_ne!(a.cross(&b), Vector3::zeros());
    assert_eq!(a.cross(&b).dot(&a), Word2::ZERO);
}

#[test]
fn a_complex_eighth_root_of_unity_is_exact() {
    let root = Complex::new(HALF_ROOT, HALF_ROOT);
    assert_eq!(root.powi(2), Complex::i());
    assert_eq!(root.clone().inv(), root.conj());
    assert_eq!(root.norm_sqr(), Q2::ONE);
}

fn numeric_traits_agree<T>(one_less_root: T, parse: fn(&str) -> T)
where
    T: NumRef
        + NumAssignRef
        + Signed
        + Inv<Output = T>
        + Pow<i32, Output = T>
        + FromPrimitive
        + ToPrimitive,
    T: Clone + Default + Send + Sync + std::fmt::Debug,
{
    let x = one_less_root;
    assert!(x.is_negative() && !x.is_positive() && !T::default().is_positive());
    assert_eq!((x.abs(), x.signum()), (parse("√2 - 1"), -T::one()));
    assert_eq!(
        (x.abs_sub(&T::one()), T::one().abs_sub(&x)),
        (T::zero(), parse("√2"))
    );
    assert_eq!(
        (x.clone().inv(), x.clone().pow(2)),
        (parse("-1 - √2"), parse("3 - 2√2"))
    );
    assert_eq!(
        (x.clone().inv().to_i8(), x.clone().inv().to_u8(), x.to_u8()),
        (Some(-2), None, Some(0))
    );
    assert_eq!(
        (T::from_f32(0.75), T::from_f64(f64::NAN)),
        (Some(parse("3/4")), None)
    );
}

#[test]
fn num_traits_give_the_types_own_answers() {
    numeric_traits_agree(Q2::from_ints([1, -1]), |text| text.parse().unwrap());
    numeric_traits_agree(Word2::from_ints([1, -1]), |text| text.parse().unwrap());
    assert_eq!(Q2::from_str_radix("1/√2", 10), Ok(HALF_ROOT));
    assert!(Q2::from_str_radix("10", 16).is_err());
}
