#![allow(mixed_script_confusables)]

based_numbers::basis! {
    struct Pi = [1, Pi = sqrt(2)];
    struct Exponent = [1, e2 = sqrt(2)];
    struct Variable = [1, x = sqrt(2)];
    struct Function = [1, sqrt2 = sqrt(3)];
    struct Twice = span(φ = sqrt(2), phi = sqrt(3));
    struct Unwritable = [1, été = sqrt(2)];
    struct Empty = [1, a =];
    struct Early = [1, 2*a, a = sqrt(2)];
    struct Open = [1, a = cbrt(2)];

    struct Good = [1, r = sqrt(2)] where r^2 == r;
    impl Good {
        const EARLY = LATE;
        const LATE = EARLY + 1;
        #[cfg(true)]
        const MAYBE = r;
        const ALWAYS = MAYBE;
    }
}

fn main() {}
