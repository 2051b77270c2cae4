use based_numbers::{Based, basis};

basis! {
    pub struct Good = [1, sqrt(2)];
    pub struct Bad = span(sqrt(2), sqrt(-3));
    impl Bad {
        pub const ROOT = sqrt(2);
    }
    impl From<Good> for Bad;
    impl From<based_numbers::fields::Sqrt5> for Bad;
}

basis!(impl From<Bad> for based_numbers::fields::Deg7_5;);

#[derive(Clone, Debug, PartialEq)]
struct Point {
    x: Bad,
}

impl Bad {
    fn twice(&self) -> Self {
        self * 2
    }
}

fn generic<T: Based>(value: T) -> T {
    value
}

fn main() {
    let x = Bad::from_ints([1, 2, 3, 4]) + Bad::ROOT * &Bad::from(Good::ONE);
    let _ = based_numbers::number!(Bad, sqrt(7));
    let point = Point { x: generic(x).twice() };
    let _: Good = point.x.clone().try_into().unwrap();
    println!("{} {}", point.x, 2 * point.x.floor() < Bad::ZERO);
}
