based_numbers::basis! {
    struct Product = [1, sqrt(2), sqrt(3)];
    struct Square = [1, cbrt(2)];
}

fn main() {}
