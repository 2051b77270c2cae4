//! The numbers in the picture of a pattern that fails.

use crease_pattern::{Options, recover};

use crate::drawing::{on_square, sample};

/// The values of some attributes of each element that has this class.
fn attributes<const N: usize>(svg: &str, class: &str, names: [&str; N]) -> Vec<[f64; N]> {
    let value = |line: &str, name: &str| {
        let (_, rest) = line.split_once(&format!(" {name}=\"")).unwrap();
        rest.split('"').next().unwrap().parse().unwrap()
    };
    let elements = svg.lines().filter(|line| line.contains(class));
    elements
        .map(|line| names.map(|name| value(line, name)))
        .collect()
}

#[test]
fn a_label_is_on_the_page_and_clear_of_the_other_labels_and_the_marks() {
    let crowd = |x: f64, y: f64| {
        let stub = |i: u8| format!("2 {0} {y} {0} {1}\n", x + f64::from(i), y + 1.0);
        on_square(&(0..5).map(stub).collect::<String>())
    };
    for (pattern, count) in [
        (sample("near-miss.cp"), 2),
        (crowd(0.0, 0.0), 10),
        (crowd(-199.0, -199.0), 10),
        (crowd(195.0, 198.0), 10),
    ] {
        let svg = recover(&pattern, &Options::default()).to_svg();
        let [page_width, page_height] = attributes(&svg, "<svg", ["width", "height"])[0];
        let labels = attributes(&svg, r#"class="label""#, ["x", "y", "width", "height"]);
        let marks = attributes(&svg, r#"class="fault""#, ["cx", "cy", "r"]);
        assert_eq!((labels.len(), marks.len()), (count, count));
        let around = |[x, y, r]: [f64; 3]| [x - r, y - r, 2.0 * r, 2.0 * r];
        let mut taken: Vec<[f64; 4]> = marks.into_iter().map(around).collect();
        for label @ [x, y, width, height] in labels {
            assert!(x >= 0.0 && y >= 0.0 && x + width <= page_width && y + height <= page_height);
            for [u, v, w, h] in &taken {
                let is_apart = x + width < *u || u + w < x || y + height < *v || v + h < y;
                assert!(is_apart, "{svg}");
            }
            taken.push(label);
        }
    }
}
