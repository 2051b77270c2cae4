use based_numbers::{basis, fields::Deg22_5, number};

basis! {
    struct Golden = [1, phi = (1 + sqrt(5))/2];
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];
    impl From<Deg22_5> for Golden;
    impl Deg22_5 {
        const HALF = 1/2;
    }
}

impl Golden {
    const TWO: Self = number!(Self, 2);
}

fn main() {
    let _: Golden = number!(Golden, phi * sqrt(2));
    let _ = number!(Word, 2^64);
    let _ = number!(Golden, 1/2phi);
    let _ = number!(Golden);
    let _ = number!(Golden,);
    let _ = Golden::from(Deg22_5::ONE);
}
