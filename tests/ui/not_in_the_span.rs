based_numbers::basis! {
    struct Q2 = [1, sqrt(2)];
    struct Q3 = [1, sqrt(3)];
    impl Q2 {
        const COS = cos(30 deg);
        const LARGE = 2^64 * sqrt(2);
    }
    impl From<Q2> for Q3;
}

fn main() {
    let _: Q3 = (Q2::COS + Q2::LARGE).into();
    let _ = Q2::try_from(Q3::ONE).unwrap();
}
