based_numbers::basis! {
    struct Swapped = [sqrt(2), 1];
    struct Empty = [];
}

fn main() {}
