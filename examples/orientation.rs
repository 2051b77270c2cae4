//! Is a point left of a line, right of it, or on it? `f64` gets both of these cases wrong.

use std::cmp::Ordering;

use based_numbers::{fields::Deg22_5, sign};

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

/// Says where the third point lies from the line that runs from the first to the second.
fn report(title: &str, texts: [[&str; 2]; 3]) {
    let points: [[Deg22_5; 2]; 3] =
        texts.map(|point| point.map(|text| text.parse().expect("in the field")));
    let [[ax, ay], [bx, by], [cx, cy]] = &points;
    let exact = sign!((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));

    // Each coordinate is the nearest `f64` there is.
    let [[ax, ay], [bx, by], [cx, cy]] = points.map(|point| point.map(|value| value.to_f64()));
    let twice_area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    let rounded = twice_area.partial_cmp(&0.0).expect("not NaN");
    println!(
        "{title} is {} the line; f64 says {} it",
        side(exact),
        side(rounded)
    );
}

fn side(turn: Ordering) -> &'static str {
    match turn {
        Ordering::Greater => "left of",
        Ordering::Equal => "on",
        Ordering::Less => "right of",
    }
}
