//! Doubles the cube with one fold, which ruler and compass cannot do.
//!
//! Origami's sixth axiom folds two points onto two lines at once. Finding the crease is a cubic.

use based_numbers::fields::Deg11_25;
use based_numbers::geometry::{Line, Point, Solutions, folds};
use based_numbers::{Based, basis};

basis! {
    struct Delian = span(cbrt(2));
}

fn point<T: Based>(x: i64, y: i64) -> Point<T> {
    Point::new(x.into(), y.into())
}

fn line<T: Based>([x, y]: [i64; 2], [to_x, to_y]: [i64; 2]) -> Line<T> {
    Line::through(&point(x, y), &point(to_x, to_y)).expect("the points differ")
}

/// Beloch's fold puts (−1, 0) on the line x = 1, and (0, −2) on the line y = 2.
fn belochs_fold<T: Based>() -> Solutions<Line<T>> {
    let (right, top): (Line<T>, Line<T>) = (line([1, 0], [1, 1]), line([0, 2], [1, 2]));
    folds::two_points_to_lines(&point(-1, 0), &right, &point(0, -2), &top)
}

fn main() {
    let creases: Vec<Line<Delian>> = belochs_fold().found;
    assert_eq!(creases.len(), 1);
    let crossing: Point<Delian> = creases[0]
        .meet(&line([0, 0], [0, 1]))
        .expect("the crease slopes");
    assert_eq!(crossing.y.pow(3), Delian::from(2));
    println!("the crease crosses the y-axis at {}", crossing.y);

    let lacking: Solutions<Line<Deg11_25>> = belochs_fold();
    assert_eq!((lacking.found.len(), lacking.outside), (0, 1));
    println!("the crease has no coordinates in the field of 11.25° origami");
}
