use based_numbers::{basis, number};

basis! {
    struct Q2 = [1, sqrt(2)];
    struct Q3 = [1, sqrt(3)];
}

const LARGE: Q2 = number!(Q2, 2^64);

fn main() {
    type Q2 = Q3;
    let _ = number!(Q2, sqrt(2));
}
