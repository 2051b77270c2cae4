based_numbers::basis! {
    struct Q2 = [1, sqrt(2)]
        where sqrt(2) * sqrt(2) == [0, 2],
              sin(pi/12) == (sqrt(6) + sqrt(2))/4,
              sqrt(8) == [0, 2, 0];
}

fn main() {
    let _ = Q2::from_ints([1, 1]).recip();
}
