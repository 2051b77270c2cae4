//! The axioms of an ordered field.

use based_numbers::Based;

use crate::operands::{for_all, hash_of, number, rat};

in_every_field!(
    field_axioms_hold,
    order_respects_arithmetic,
    equal_values_look_alike,
    rounding_brackets_the_value
);

fn field_axioms_hold<T: Based>() {
    for_all::<T, _>(
        150,
        (number::<T>(), number::<T>(), number::<T>()),
        |(a, b, c)| {
            assert_eq!(a.clone() + &b, b.clone() + &a);
            assert_eq!(a.clone() * &b, b.clone() * &a);
            assert_eq!((a.clone() + &b) + &c, a.clone() + (b.clone() + &c));
            assert_eq!((a.clone() * &b) * &c, a.clone() * (b.clone() * &c));
            assert_eq!(
                a.clone() * (b.clone() - &c),
                a.clone() * &b - a.clone() * &c
            );
            assert_eq!(a.clone() + -a.clone(), T::ZERO);
            assert_eq!(a.clone() * T::ONE + T::ZERO, a);
            assert_eq!(
                a.checked_recip().map(|inverse| inverse * &a),
                (!a.is_zero()).then_some(T::ONE)
            );
        },
    );
}

fn order_respects_arithmetic<T: Based>() {
    for_all::<T, _>(
        150,
        (number::<T>(), number::<T>(), number::<T>()),
        |(a, b, c)| {
            let order = a.cmp(&b);
            assert_eq!(b.cmp(&a), order.reverse());
            assert_eq!(order.is_eq(), a == b);
            assert_eq!((a.clone() - &b).sign(), order);
            assert_eq!((a.clone() + &c).cmp(&(b.clone() + &c)), order);
            assert_eq!(
                (a.clone() * &b).sign() as i8,
                a.sign() as i8 * b.sign() as i8
            );
            assert!(order.is_gt() || a.to_f64() <= b.to_f64());
            assert!(a.abs() >= a && a.abs() >= -a);
        },
    );
}

fn equal_values_look_alike<T: Based>() {
    for_all::<T, _>(
        100,
        (number::<T>(), number::<T>(), 1..1000_i64),
        |(a, b, factor)| {
            let routes = [
                a.clone() + &b - &b,
                a.clone() * factor / factor,
                -(-a.clone()),
                T::new(a.coeffs()),
                (a.clone() * &b).checked_div(&b).unwrap_or(a.clone()),
            ];
            for same in routes {
                assert_eq!(same, a);
                assert!(same.cmp(&a).is_eq());
                assert_eq!(hash_of(&same), hash_of(&a));
                assert_eq!(same.to_string(), a.to_string());
            }
        },
    );
}

fn rounding_brackets_the_value<T: Based>() {
    for_all::<T, _>(100, (number::<T>(), number::<T>()), |(a, b)| {
        let (floor, ceil) = (a.floor(), a.ceil());
        assert!(
            floor.to_rational().unwrap().is_integer() && ceil.to_rational().unwrap().is_integer()
        );
        assert!(floor <= a && a < floor.clone() + 1);
        assert!(ceil.clone() - 1 < a && a <= ceil);
        assert!((a.round() - &a).abs() <= T::ONE * rat(1, 2));
        assert_eq!(a.trunc(), if a < T::ZERO { ceil } else { floor });
        assert_eq!(a.trunc() + a.fract(), a);
        if !b.is_zero() {
            let remainder = a.clone() % &b;
            assert!(
                remainder.abs() < b.abs() && remainder.sign() != a.sign().reverse()
                    || remainder.is_zero()
            );
            assert!(((a - remainder) / b).fract().is_zero());
        }
    });
}
