//! Counts the points that ruler and compass reach from two points, round by round.

use std::collections::{BTreeSet, HashSet};

use based_numbers::Constructible;
use based_numbers::fields::BoxPleat;
use based_numbers::geometry::{Circle, Line, Point};

type Number = Constructible<BoxPleat>;

/// Draws every line and circle that the points allow, and adds the points where those meet.
fn draw(points: &mut BTreeSet<Point<Number>>) {
    let pairs = || {
        points
            .iter()
            .flat_map(|p| points.iter().map(move |q| (p, q)))
    };
    let lines: HashSet<Line<Number>> = pairs().filter_map(|(p, q)| Line::through(p, q)).collect();
    let circles: HashSet<Circle<Number>> = pairs()
        .map(|(p, q)| Circle::through(p.clone(), q))
        .collect();
    for line in &lines {
        points.extend(lines.iter().filter_map(|other| line.meet(other)));
    }
    for circle in &circles {
        points.extend(lines.iter().flat_map(|line| circle.meet_line(line).found));
        points.extend(circles.iter().flat_map(|other| circle.meet(other).found));
    }
}

fn main() {
    let mut points =
        BTreeSet::from([[0, 0], [1, 0]].map(|pair| Point::from(pair.map(Number::from))));
    // The sequence A333944 of the OEIS starts 2, 6, 203.
    for expected in [6, 203] {
        draw(&mut points);
        assert_eq!(points.len(), expected);
        println!(
            "{} points, of which the last is {}",
            points.len(),
            points.last().expect("some")
        );
    }
}
