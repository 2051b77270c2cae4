based_numbers::basis! {
    struct Rational = [1, 2];
    struct Multiple = [1, sqrt(2), sqrt(8)];
    struct Denested = [1, sqrt(3), sqrt(7 + 4*sqrt(3))];
}

fn main() {}
