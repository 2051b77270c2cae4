//! A patch of Penrose's rhombus tiling: `cargo run --example penrose > penrose.svg`.
//!
//! Each rhombus is two triangles, and each round cuts every triangle in the golden ratio.

use std::collections::HashSet;

use based_numbers::fields::fixed::Deg18;
use based_numbers::geometry::{self, Isometry, Segment};
use based_numbers::number;

type Point = geometry::Point<Deg18>;
/// The apex comes first, and the side opposite is a diagonal of the rhombus.
type Triangle = [Point; 3];

const PHI: Deg18 = number!(Deg18, (1 + sqrt(5)) / 2);

fn is_thin(&[a, b, c]: &Triangle) -> bool {
    b.distance_squared(&c) < a.distance_squared(&b)
}

fn subdivide(triangle @ &[a, b, c]: &Triangle) -> Vec<Triangle> {
    let cut = |from: Point, to: Point| from + (to - from) / PHI;
    if is_thin(triangle) {
        let p = cut(a, b);
        vec![[c, p, b], [p, c, a]]
    } else {
        let (q, r) = (cut(b, a), cut(b, c));
        vec![[r, c, a], [q, r, b], [r, q, a]]
    }
}

fn main() {
    // Ten thin halves around the origin, each the mirror image of the last.
    let spoke = |fifths: i64| {
        let turn = Isometry::rotation(fifths, 5).expect("the field holds 36°");
        turn.apply(&Point::new(Deg18::ONE, Deg18::ZERO))
    };
    let mut patch: Vec<Triangle> = (0..10)
        .map(|k| [Point::default(), spoke(k + k % 2), spoke(k + 1 - k % 2)])
        .collect();

    // The numbers of thin and thick halves run through the Fibonacci numbers.
    for [thin, thick] in [[1, 1], [2, 3], [5, 8], [13, 21], [34, 55]] {
        patch = patch.iter().flat_map(subdivide).collect();
        let found = patch.iter().filter(|half| is_thin(half)).count();
        assert_eq!([found, patch.len() - found], [10 * thin, 10 * thick]);
    }

    // Corners meet exactly, so Euler's formula for a disc holds with no tolerance.
    let corners: HashSet<&Point> = patch.iter().flatten().collect();
    let sides = |&[a, b, c]: &Triangle| [(a, b), (b, c), (c, a)].map(|(p, q)| Segment::new(p, q));
    let edges: HashSet<Segment<Deg18>> = patch.iter().flat_map(sides).collect();
    assert_eq!(corners.len() + patch.len(), edges.len() + 1);

    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="-500 -500 1000 1000">"#);
    for (thin, fill) in [(true, "#e8a33d"), (false, "#3d7ea6")] {
        print!(
            r##"<path fill="{fill}" stroke="#fff" stroke-width="3" stroke-linejoin="round" d=""##
        );
        for half in patch.iter().filter(|half| is_thin(half) == thin) {
            let [a, b, c] = half.map(|p| format!("{:.0},{:.0}", 495 * p.x, 495 * p.y));
            print!("M{b} {a} {c}");
        }
        println!(r#""/>"#);
    }
    println!("</svg>");
}
