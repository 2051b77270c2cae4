use based_numbers::fields::{Deg15, Deg22_5};
use based_numbers::fused;

fn main() {
    let (a, other, count) = (Deg22_5::ONE, Deg15::ONE, 3_i64);
    let _ = fused!(a * other);
    let _ = fused!(a * (count as u64));
    let _ = fused!(a * (count / count % 2));
    let _ = fused! { let a = a * 2; a.abs() };
    let _ = fused!(&a % (count / 2));
    let _ = fused! { let count = a * 2; format!("{count}").parse::<Deg22_5>().unwrap() };
}
