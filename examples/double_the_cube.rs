//! Doubles the cube with one fold, which ruler and compass cannot do.
//!
//! Origami's sixth axiom folds two points onto two lines at once. Finding the crease is a cubic.

use based_numbers::fields::Deg11_25;
use based_numbers::{Based, basis, fused};

basis! {
    struct Delian = span(cbrt(2));
}

/// The points x with `normal`·x = `offset`.
struct Line<T> {
    normal: [T; 2],
    offset: T,
}

impl<T: Based> Line<T> {
    fn gap(&self, point: &[T; 2]) -> T {
        fused!(self.offset - T::dot(&self.normal, point))
    }
}

/// Every crease in the field that folds `p` onto `first`, which it is not on, and `q` onto `second`.
fn creases<T: Based>(p: &[T; 2], first: &Line<T>, q: &[T; 2], second: &Line<T>) -> Vec<Line<T>> {
    // The fold moves p by e + t·u, where e leads straight to the line and u is e turned left.
    let steps = first.gap(p) / T::dot(&first.normal, &first.normal);
    let e = first.normal.each_ref().map(|part| fused!(steps * part));
    let u = [fused!(-e[1]), fused!(e[0])];

    // The reflection of q lands on the second line where this cubic in t vanishes.
    let to_q = [0, 1].map(|axis| fused!(q[axis] - p[axis]));
    let [a, b] = [&e, &u].map(|vector| T::dot(vector, &to_q));
    let [c, d] = [&e, &u].map(|vector| T::dot(vector, &second.normal));
    let (s, gap) = (T::dot(&e, &e), second.gap(q));
    let cubic = [
        fused!((s - 2 * a) * c - gap * s),
        fused!((s - 2 * a) * d - 2 * b * c),
        fused!((c - gap) * s - 2 * b * d),
        fused!(s * d),
    ];

    let crease = |t: T| {
        let normal = [0, 1].map(|axis| fused!(e[axis] + t * u[axis]));
        let offset = T::dot(&normal, p) + T::dot(&normal, &normal) / 2;
        Line { normal, offset }
    };
    T::roots(&cubic).into_iter().map(crease).collect()
}

/// Beloch's fold: (−1, 0) onto x = 1 and (0, −2) onto y = 2. Gives where it crosses the y-axis.
fn belochs_fold<T: Based>() -> Vec<T> {
    let [p, q] = [[-1, 0], [0, -2]].map(|point| point.map(T::from));
    let [first, second] = [([1, 0], 1), ([0, 1], 2)].map(|(normal, offset)| Line {
        normal: normal.map(T::from),
        offset: T::from(offset),
    });
    let height = |crease: Line<T>| crease.offset / &crease.normal[1];
    let creases = creases(&p, &first, &q, &second);
    creases.into_iter().map(height).collect()
}

fn main() {
    let heights = belochs_fold::<Delian>();
    assert_eq!(heights.len(), 1);
    assert_eq!(heights[0].pow(3), Delian::from(2));
    println!("the crease crosses the y-axis at {}", heights[0]);

    assert_eq!(belochs_fold::<Deg11_25>(), []);
    println!("no such crease has coordinates in the field of 11.25° origami");
}
