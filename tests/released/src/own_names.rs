//! A declared type lives in its user's crate, so the names on it and beside it are the user's.

/// Hands a macro the names that a later release is most likely to want.
macro_rules! with_likely_names {
    ($receiver:ident) => {
        $receiver! {
            dot try_convert roots conjugates numerators denominator to_integer is_integer
            is_rational convergents limit_denominator fused number is_zero is_positive is_negative
            signum cbrt square to_f32;
            HALF TWO NEG_ONE MIN MAX FIELD NAMES TABLE
        }
    };
}

/// Asserts that each name is the user's, whose value is its own spelling.
macro_rules! are_the_users {
    ($($method:ident)+; $($CONSTANT:ident)+) => {
        $(assert_eq!(K::ONE.$method(), stringify!($method));)+
        $(assert_eq!(K::$CONSTANT, stringify!($CONSTANT));)+
    };
}

macro_rules! own_items {
    ($($method:ident)+; $($CONSTANT:ident)+) => {
        $(fn $method(&self) -> &'static str { stringify!($method) })+
        $(const $CONSTANT: &str = stringify!($CONSTANT);)+
    };
}

#[test]
fn inherent_items_are_the_users() {
    use based_numbers::Based;

    based_numbers::basis! {
        struct Growing = [1, sqrt(2)];
        #[basis(fixed)]
        struct Fixed = span(cbrt(2));
    }
    impl Growing {
        with_likely_names!(own_items);

        // Only a fixed type has these...
        own_items!(checked_add checked_sub checked_mul; ROOT);
    }
    impl Fixed {
        with_likely_names!(own_items);

        // ...and only one of degree 2 has this.
        own_items!(conjugate; ROOT);
    }
    for_types!(K in [Growing, Fixed] {
        with_likely_names!(are_the_users);
        assert_eq!(<K as Based>::ONE, K::ONE);
    });
    for_types!(K in [Growing] { are_the_users!(checked_add checked_sub checked_mul; ROOT); });
    for_types!(K in [Fixed] { are_the_users!(conjugate; ROOT); });
}

#[test]
fn no_inherent_item_takes_over_from_a_users_trait() {
    trait Own {
        with_likely_names!(own_items);
    }
    for_types!(K in [crate::Q2, crate::Word, based_numbers::fields::Deg22_5] {
        impl Own for K {}
        with_likely_names!(are_the_users);
    });
}

#[test]
#[allow(non_snake_case, non_camel_case_types)]
fn items_beside_a_type_are_the_users() {
    /// Each name is taken as a type, as a value and as a macro.
    macro_rules! beside {
        ($($name:ident)+) => {
            $(
                #[derive(Debug)]
                struct $name;
                macro_rules! $name { () => { $name }; }
            )+
            based_numbers::basis! {
                struct Q2 = [1, sqrt(2)];
                struct Q = [1];
                impl Q2 {
                    const ROOT = sqrt(2);
                }
                impl From<Q> for Q2;
            }
            $(assert_eq!(format!("{:?}", $name!()), stringify!($name));)+
        };
    }
    beside! {
        q2 q2_basis Q2Basis Q2Field Q2Kernels Q2_BASIS Q2_FIELD Q2_NAMES
        Based Basis Field Kernels Rat BigInt BASIS FIELD NAMES TABLE ROOT
        basis number sign fused dot fields fixed sqrt pi
    }
    // The type's name is free among values too.
    fn Q2(whole: i64) -> Q2 {
        Q::from(whole).into()
    }
    assert_eq!(Q2::ROOT.pow(2), Q2(2));
}

#[test]
fn a_user_may_implement_traits_for_a_declared_type() {
    based_numbers::basis! {
        struct K = [1, sqrt(2)];
    }
    impl From<[i64; 2]> for K {
        fn from(numerators: [i64; 2]) -> Self {
            Self::from_ints(numerators)
        }
    }
    impl From<K> for f64 {
        fn from(number: K) -> Self {
            number.to_f64()
        }
    }
    impl PartialEq<i64> for K {
        fn eq(&self, whole: &i64) -> bool {
            *self == Self::from(*whole)
        }
    }
    struct Point(K, K);
    impl std::ops::Mul<Point> for K {
        type Output = Point;

        fn mul(self, Point(x, y): Point) -> Point {
            Point(x * &self, y * &self)
        }
    }
    let Point(x, y) = K::from([0, 1]) * Point([0, 1].into(), K::ONE);
    assert!(x == 2);
    assert_eq!(f64::from(y), std::f64::consts::SQRT_2);
}
