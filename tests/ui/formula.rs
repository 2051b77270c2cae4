use based_numbers::fields::Deg22_5;
use based_numbers::{fused, sign};

fn main() {
    let (a, b) = (Deg22_5::ONE, Deg22_5::ONE);
    let _ = sign!(a * 0.5);
    let _ = sign!(a - b > 0);
    let _ = fused!(a * (b +));
    let _ = fused!(a + * / b);
    let _ = sign!(&a % (3 / 2));
    let _ = fused! { let x: Deg22_5 = a; x };
    let _ = fused! { let x = a; x; };
    let _ = sign!([a, b]);
    let _ = fused!([]);
    let _ = fused!([a, , b]);
    let _ = fused!([a; 2]);
}
