//! Where do creases meet? One point, a whole line of them, or nowhere: the answer is exact.

use based_numbers::fields::Deg22_5;
use based_numbers::linalg::{Matrix, Solution};

/// The line ax + by = c, as `[a, b, c]`.
type Line = [Deg22_5; 3];

fn main() {
    let line = |texts: [&str; 3]| -> Line { texts.map(|text| text.parse().expect("in the field")) };
    // The three angle bisectors of the triangle (0, 0), (1, 0), (1, 1).
    let first = line(["√2 - 1", "-1", "0"]);
    let second = line(["1", "1", "1"]);
    let third = line(["1 + √2", "-1", "√2"]);
    report("the three bisectors", &[&first, &second, &third]);

    let rounded = line(["1 + √2", "-1", "1.4142135623730951"]);
    report("with √2 rounded once", &[&first, &second, &rounded]);

    let disguised = line(["1", "-1 - √2", "0"]);
    report("one bisector, written two ways", &[&first, &disguised]);
}

fn report(title: &str, lines: &[&Line]) {
    let matrix = Matrix::from_rows(lines.iter().map(|line| line[..2].to_vec()));
    let rhs: Vec<Deg22_5> = lines.iter().map(|line| line[2].clone()).collect();
    let point = |xy: &[Deg22_5]| format!("({}, {})", xy[0], xy[1]);
    match matrix.solve(&rhs) {
        Solution::Unique(only) => println!("{title}: the point {}", point(&only)),
        Solution::Many {
            particular,
            nullspace,
        } => {
            println!(
                "{title}: the line {} + t·{}",
                point(&particular),
                point(&nullspace[0])
            );
        }
        Solution::None => println!("{title}: no common point"),
    }
}
