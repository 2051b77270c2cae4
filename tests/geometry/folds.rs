//! Origami's axioms.

use based_numbers::fields::{BoxPleat as Q, fixed};
use based_numbers::geometry::{Line, Point, Solutions, folds};
use based_numbers::{Based, Constructible, basis};
use proptest::prelude::*;

use crate::{distinct_spots, line, point, spots};

type C = Constructible<Q>;

basis! {
    struct Heptagonal = span(cos(pi/7));
}

/// Checks that every crease is distinct and valid, and that the rationals count the ones they lack.
fn check(
    all: Solutions<Line<C>>,
    rational: Solutions<Line<Q>>,
    is_valid: impl Fn(&Line<C>) -> bool,
) -> Option<usize> {
    assert!(all.found.iter().all(is_valid) && all.outside == 0);
    assert!(all.found.windows(2).all(|pair| pair[0] != pair[1]));
    let is_rational = |own: &&Line<C>| own.coefficients().iter().all(|own| own.to_base().is_some());
    let held = all.found.iter().filter(is_rational).count();
    assert_eq!(
        (rational.found.len(), rational.outside),
        (held, all.found.len() - held)
    );
    assert_eq!(all.infinite, rational.infinite);
    (!all.infinite).then_some(all.found.len())
}

/// Runs an axiom over both types.
macro_rules! count {
    ($call:expr, $is_valid:expr) => {
        check($call, $call, $is_valid)
    };
}

fn direction([p, q]: [[i64; 2]; 2]) -> Point<C> {
    point::<C>(q) - point(p)
}

fn is_across(crease: &Line<C>, ends: [[i64; 2]; 2]) -> bool {
    let [a, b, _] = crease.coefficients().clone();
    Point::new(a, b).cross(&direction(ends)) == C::ZERO
}

/// How often a crease of axiom 6 passes from one side of valid to the other, as the image of p runs
/// along l. It counts the simple real solutions, in floats.
fn sign_changes(p: [i64; 2], l: [[i64; 2]; 2], q: [i64; 2], m: [[i64; 2]; 2]) -> usize {
    let [p, a, b, q, c, d] = [p, l[0], l[1], q, m[0], m[1]].map(|pair| pair.map(|own| own as f64));
    let side = |step: i32| {
        let share = ((f64::from(step) + 0.123) * 1.57 / 20_000.0).tan();
        let normal = [0, 1].map(|i| a[i] + share * (b[i] - a[i]) - p[i]);
        let along: f64 = (0..2).map(|i| normal[i] * (q[i] - p[i])).sum();
        let steps = 1.0 - 2.0 * along / (normal[0].powi(2) + normal[1].powi(2));
        let image = [0, 1].map(|i| q[i] + steps * normal[i] - c[i]);
        image[0] * (d[1] - c[1]) > image[1] * (d[0] - c[0])
    };
    (-19_999..19_999)
        .filter(|&step| side(step) != side(step + 1))
        .count()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(500))]

    #[test]
    fn creases_do_what_their_axioms_say(p in spots(), q in spots(), l in distinct_spots(), m in distinct_spots()) {
        let unless_same = (p != q).then_some(1);
        let is_parallel = direction(l).cross(&direction(m)) == C::ZERO;
        let lands = |crease: &Line<C>, spot, on| line(on).contains(&crease.reflect(&point(spot)));
        let holds = |crease: &Line<C>, spot| crease.contains(&point(spot));
        let is_off = !holds(&line(l), p);

        prop_assert_eq!(count!(folds::through(&point(p), &point(q)), |own| holds(own, p) && holds(own, q)), unless_same);
        prop_assert_eq!(count!(folds::point_to_point(&point(p), &point(q)), |own| own.reflect(&point(p)) == point(q)), unless_same);
        prop_assert_eq!(
            count!(folds::line_to_line(&line(l), &line(m)), |own| lands(own, l[0], m) && lands(own, l[1], m)),
            (line::<Q>(l) != line(m)).then_some(if is_parallel { 1 } else { 2 })
        );
        prop_assert_eq!(count!(folds::perpendicular(&line(l), &point(p)), |own| holds(own, p) && is_across(own, l)), Some(1));
        let reach = 4 * point::<Q>(q).distance_squared(&point(p)) - point::<Q>(q).distance_squared(&line(l).reflect(&point(q)));
        prop_assert_eq!(
            count!(folds::point_to_line_through(&point(p), &line(l), &point(q)), |own| lands(own, p, l) && holds(own, q)),
            Some(usize::from(is_off) * (1 + reach.sign() as i8) as usize)
        );
        prop_assert_eq!(
            count!(folds::point_to_line_perpendicular(&point(p), &line(l), &line(m)), |own| lands(own, p, l) && is_across(own, m)),
            Some(usize::from(is_off && !is_parallel))
        );
    }

    #[test]
    fn the_sixth_axiom_drops_no_crease(p in spots(), q in spots(), l in distinct_spots(), m in distinct_spots()) {
        let (first, second) = ((point::<Q>(p), line(l)), (point(q), line(m)));
        let creases = folds::two_points_to_lines(&first.0, &first.1, &second.0, &second.1);
        let is_off = !first.1.contains(&first.0) && !second.1.contains(&second.0);
        prop_assert_eq!(creases.infinite, is_off && first == second);
        for crease in &creases.found {
            prop_assert!(first.1.contains(&crease.reflect(&first.0)) && second.1.contains(&crease.reflect(&second.0)));
        }
        let count = creases.found.len() + creases.outside;
        if !is_off || creases.infinite {
            prop_assert_eq!(count, 0);
        } else {
            // Floats miss only a repeated root, which is rational.
            let simple = sign_changes(p, l, q, m);
            prop_assert!(count == simple || count == simple + 1 && creases.outside == 0);
        }
    }
}

/// By Lill's method, these creases solve x³ + x² − 2x − 1 = 0, whose roots are the 2·cos(2kπ/7).
#[test]
fn three_creases_make_a_heptagon() {
    fn creases<T: Based>() -> Solutions<Line<T>> {
        let (l, m) = (line([[1, 0], [1, 1]]), line([[0, 0], [1, 0]]));
        folds::two_points_to_lines(&point([-1, 0]), &l, &point([2, -2]), &m)
    }
    assert_eq!((creases::<Q>().found.len(), creases::<Q>().outside), (0, 3));
    let height = |crease: &Line<Heptagonal>| crease.coefficients()[1].clone();
    let mut heights: Vec<Heptagonal> = creases().found.iter().map(height).collect();
    heights.sort();
    assert_eq!(
        heights,
        [6, 4, 2].map(|k| 2 * Heptagonal::cos_pi(k, 7).unwrap())
    );
}

/// The cubic's coefficients do not fit in words. PARI/GP finds three real roots, none in ℚ(√2).
#[test]
fn a_fixed_type_counts_creases_whose_equation_it_cannot_hold() {
    let point =
        |pair: [&str; 2]| Point::from(pair.map(|text| text.parse::<fixed::Deg22_5>().unwrap()));
    let line = |p, q| Line::through(&point(p), &point(q)).unwrap();
    let l = line(["(-1 + 2√2)/5", "(-1 + 3√2)/8"], ["-2 + 2√2", "2√2/3"]);
    let m = line(["(-4 + 4√2)/5", "1/6"], ["3√2/5", "3/4"]);
    let creases =
        folds::two_points_to_lines(&point(["√2/6", "1/6"]), &l, &point(["2/3", "1/2"]), &m);
    assert_eq!((creases.found.len(), creases.outside), (0, 3));
}
