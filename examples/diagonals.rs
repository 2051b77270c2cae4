//! Counts the regions into which its diagonals cut a regular polygon, and draws those of the 12-gon:
//! `cargo run --example diagonals > diagonals.svg`.

use std::collections::BTreeSet;

use based_numbers::fields::{Deg15, Deg18, Deg22_5};
use based_numbers::geometry::{Arrangement, Isometry, Point, Segment, area};
use based_numbers::{Based, basis};

basis! {
    struct Heptagonal = span(sin(2*pi/7));
}

/// The sides and diagonals of the regular `n`-gon, whose corners `T` must hold.
fn diagonals<T: Based>(n: i64) -> Arrangement<T> {
    let corner = |k: i64| -> Point<T> {
        let turn = Isometry::rotation(2 * k, n.unsigned_abs()).expect("the field holds the angle");
        turn.apply(&Point::new(T::ONE, T::ZERO))
    };
    let corners: Vec<Point<T>> = (0..n).map(corner).collect();
    let pairs = (0..corners.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    Arrangement::new(pairs.map(|(i, j)| Segment::new(corners[i].clone(), corners[j].clone())))
}

fn main() {
    // The counts are the sequence A007678 of the OEIS.
    assert_eq!(diagonals::<Deg18>(5).faces().len(), 11);
    assert_eq!(diagonals::<Deg15>(6).faces().len(), 24);
    assert_eq!(diagonals::<Heptagonal>(7).faces().len(), 50);
    assert_eq!(diagonals::<Deg22_5>(8).faces().len(), 80);
    let cut: Arrangement<Deg15> = diagonals(12);
    assert_eq!(cut.faces().len(), 444);

    // Regions of exactly the same area share a colour.
    let corner = |vertex: &usize| cut.vertices()[*vertex].clone();
    let rings: Vec<Vec<Point<Deg15>>> = (cut
        .faces()
        .iter()
        .map(|face| face.outer.iter().map(corner).collect()))
    .collect();
    let areas: BTreeSet<Deg15> = rings.iter().map(|ring| area(ring)).collect();
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="-500 -500 1000 1000">"#);
    for (rank, size) in areas.iter().enumerate() {
        let fill: &str = ["#e8a33d", "#3d7ea6", "#b5483a"][rank % 3];
        let opacity: f64 = 1.0 - 0.7 * rank as f64 / areas.len() as f64;
        print!(r##"<path fill="{fill}" fill-opacity="{opacity:.2}" stroke="#fff" d=""##);
        for ring in rings.iter().filter(|ring| area(ring) == *size) {
            let spots = ring
                .iter()
                .map(|p| format!("{:.0},{:.0}", &p.x * 495, &p.y * 495));
            print!("M{}z", spots.collect::<Vec<String>>().join(" "));
        }
        println!(r#""/>"#);
    }
    println!("</svg>");
}
