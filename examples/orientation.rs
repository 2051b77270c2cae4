//! Is a point left of a line, right of it, or on it? `f64` gets both of these cases wrong.

use std::cmp::Ordering;

use based_numbers::fields::Deg22_5;
use num_traits::NumRef;

fn main() {
    // In the triangle (0, 0), (1, 0), (1, 1), the angle bisector that ends at (1, 1) passes
    // through the centre of the inscribed circle.
    report(
        "the incentre",
        [["2 - √2", "0"], ["1", "1"], ["√2/2", "1 - √2/2"]],
    );
    // 10812186007² = 2·7645370045² − 1, so this point lies just under the line y = √2·x.
    report(
        "a near miss",
        [["0", "0"], ["√2", "2"], ["7645370045", "10812186007"]],
    );
}

fn report(title: &str, texts: [[&str; 2]; 3]) {
    let exact: [[Deg22_5; 2]; 3] =
        texts.map(|point| point.map(|text| text.parse().expect("in the field")));
    // Each coordinate is the nearest `f64` there is.
    let rounded: [[f64; 2]; 3] = exact
        .each_ref()
        .map(|point| point.each_ref().map(Deg22_5::to_f64));
    println!(
        "{title} is {} the line; f64 says {} it",
        side(exact),
        side(rounded)
    );
}

/// Where `c` lies from the line that runs from `a` to `b`.
fn side<T: NumRef + PartialOrd>([[ax, ay], [bx, by], [cx, cy]]: [[T; 2]; 3]) -> &'static str {
    let twice_area: T = (bx - &ax) * (cy - &ay) - (by - &ay) * (cx - &ax);
    match twice_area.partial_cmp(&T::zero()).expect("not NaN") {
        Ordering::Greater => "left of",
        Ordering::Equal => "on",
        Ordering::Less => "right of",
    }
}
