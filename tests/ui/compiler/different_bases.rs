based_numbers::basis! {
    struct Q2 = [1, sqrt(2)];
    struct Q3 = [1, sqrt(3)];
}

fn main() {
    let _ = Q2::ONE + Q3::ONE;
}
