based_numbers::basis! {
    struct Imaginary = [1, sqrt(1 - sqrt(2))];
    struct NoRoot = [1, root_of(x^2 + 1, near = 0)];
    struct Tie = [1, root_of(x^2 - 2, near = 0)];
    struct Zero = [1, 1/(sqrt(8) - 2*sqrt(2))];
    struct Pole = [1, tan(90 deg)];
    struct Pi = [1, pi];
    struct Radian = [1, cos(1)];
}

fn main() {}
