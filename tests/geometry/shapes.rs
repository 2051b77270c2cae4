//! Points, angles, lines, segments, circles, isometries and polygons.

use std::f64::consts::TAU;

use based_numbers::Constructible;
use based_numbers::fields::{self, fixed::BoxPleat as Q};
use based_numbers::geometry::*;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{distinct_spots, line, point, spots};

type C = Constructible<Q>;

fn radians([x, y]: [i64; 2]) -> f64 {
    (y as f64).atan2(x as f64).rem_euclid(TAU)
}

fn segment([p, q]: [[i64; 2]; 2]) -> Segment<Q> {
    Segment::new(point(p), point(q))
}

/// Whether a point is between two others, by the dot and cross products of plain integers.
fn is_between([[a, b], [c, d]]: [[i64; 2]; 2], [x, y]: [i64; 2]) -> bool {
    (a - x) * (d - y) == (b - y) * (c - x) && (a - x) * (c - x) + (b - y) * (d - y) <= 0
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(1000))]

    #[test]
    fn angles_add_and_compare_as_their_radians_do(steps in vec((spots(), any::<bool>()), 0..6)) {
        let (mut sum, mut float) = (Angle::<Q>::ZERO, 0.0);
        for (vector, adds) in steps {
            let Some(angle) = Angle::of(&point(vector)) else {
                prop_assert_eq!(vector, [0, 0]);
                continue;
            };
            (sum, float) = match adds {
                true => (sum + angle, float + radians(vector)),
                false => (sum - angle, float - radians(vector)),
            };
        }
        let Point { x, y } = sum.direction().map(|own| own.to_f64());
        prop_assert!((x * float.sin() - y * float.cos()).abs() < 1e-9 && x * float.cos() + y * float.sin() > 0.0);
        for half_turns in -4..=4 {
            let mark = (0..half_turns + 4).fold(Angle::ZERO - Angle::TURN - Angle::TURN, |own, _| own + Angle::HALF_TURN);
            let gap = ((float - f64::from(half_turns) * TAU / 2.0) * 1e9).round() as i64;
            prop_assert_eq!(sum.cmp(&mark), gap.cmp(&0));
        }
    }

    #[test]
    fn lines_are_equal_when_they_hold_the_same_points(first in distinct_spots(), second in distinct_spots()) {
        let [l, m] = [first, second].map(line::<Q>);
        let [p, q] = first.map(point::<Q>);
        let [r, s] = second.map(point::<Q>);
        prop_assert_eq!(l == m, l.contains(&r) && l.contains(&s));
        prop_assert_eq!(l.contains(&r), orientation(&p, &q, &r).is_eq());
        match l.meet(&m) {
            Some(corner) => prop_assert!(l != m && l.contains(&corner) && m.contains(&corner)),
            None => prop_assert_eq!((q - p).cross(&(s - r)), Q::ZERO),
        }
        let image = l.reflect(&r);
        prop_assert!(l.contains(&((image + r) / Q::from(2))) && (image - r).dot(&(q - p)) == Q::ZERO);
    }

    #[test]
    fn segments_meet_in_their_common_points(first in [spots(), spots()], second in [spots(), spots()]) {
        let common = segment(first).meet(&segment(second));
        prop_assert_eq!(common, segment([second[1], second[0]]).meet(&segment(first)));
        for spot in (0..25).map(|n| [n / 5 - 2, n % 5 - 2]) {
            prop_assert_eq!(segment(first).contains(&point(spot)), is_between(first, spot));
            let is_shared = is_between(first, spot) && is_between(second, spot);
            prop_assert_eq!(common.is_some_and(|own| own.contains(&point(spot))), is_shared);
        }
        let as_line = |[p, q]: [[i64; 2]; 2]| Line::through(&point(p), &point(q));
        if let Some(corner) = as_line(first).zip(as_line(second)).and_then(|(l, m)| l.meet(&m)) {
            let is_shared = segment(first).contains(&corner) && segment(second).contains(&corner);
            prop_assert_eq!(common, is_shared.then(|| Segment::new(corner, corner)));
        }
    }

    #[test]
    fn circles_meet_as_often_as_their_distance_says(first in [spots(), spots()], second in [spots(), spots()]) {
        fn meet<T: Coordinate>(circles: [[[i64; 2]; 2]; 2]) -> Solutions<Point<T>> {
            let [a, b] = circles.map(|[centre, on]| Circle::through(point(centre), &point(on)));
            a.meet(&b)
        }
        let square = |[[a, b], [c, d]]: [[i64; 2]; 2]| (a - c).pow(2) + (b - d).pow(2);
        let [r, s, d] = [first, second, [first[0], second[0]]].map(square);
        // Heron's formula for the triangle of the centres and a common point.
        let count = match d {
            0 => usize::from(r == 0 && s == 0),
            _ => (1 + (4 * r * s - (r + s - d).pow(2)).signum()) as usize,
        };
        let (all, rational) = (meet::<C>([first, second]), meet::<Q>([first, second]));
        prop_assert_eq!((all.found.len(), all.outside), (count, 0));
        prop_assert_eq!(all.infinite, d == 0 && r == s && r > 0);
        prop_assert!(count < 2 || all.found[0] != all.found[1]);
        for found in &all.found {
            prop_assert_eq!([first[0], second[0]].map(|own| found.distance_squared(&point(own))), [r, s].map(C::from));
        }
        let lacking = all.found.iter().filter(|own| own.x.to_base().and(own.y.to_base()).is_none()).count();
        prop_assert_eq!((rational.found.len(), rational.outside), (count - lacking, lacking));
    }

    #[test]
    fn a_circle_meets_a_line_as_often_as_its_distance_says([centre, on] in [spots(), spots()], ends in distinct_spots()) {
        let (circle, l) = (Circle::<C>::through(point(centre), &point(on)), line(ends));
        let height = l.reflect(circle.centre()).distance_squared(circle.centre()) / 4;
        let found = circle.meet_line(&l).found;
        prop_assert_eq!(found.len() as i8, 1 + circle.radius_squared().cmp(&height) as i8);
        for own in found {
            prop_assert!(l.contains(&own) && own.distance_squared(circle.centre()) == *circle.radius_squared());
        }
    }

    #[test]
    fn a_product_of_isometries_applies_them_in_turn(mirrors in vec(distinct_spots(), 0..4), shift in spots(), spot in spots()) {
        let (mut product, mut image) = (Isometry::<Q>::translation(point(shift)), point::<Q>(spot) + point(shift));
        for mirror in mirrors.iter().copied().map(line) {
            (product, image) = (Isometry::reflection(&mirror) * product, mirror.reflect(&image));
        }
        prop_assert_eq!(product.apply(&point(spot)), image);
        prop_assert_eq!(product.is_reflection(), mirrors.len() % 2 == 1);
        prop_assert_eq!([product.inverse() * product, product * product.inverse()], [Isometry::IDENTITY; 2]);
    }

    #[test]
    fn a_point_is_inside_where_the_angles_around_it_add_to_turns(ring in vec(spots(), 0..7), [x, y] in spots()) {
        let sides = || (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]);
        let turn = |ends: [[i64; 2]; 2]| {
            let [from, to] = ends.map(|[a, b]| radians([a - x, b - y]) / TAU);
            to - from - (to - from).round()
        };
        let expected = match sides().map(turn).sum::<f64>().round() as i64 {
            _ if sides().any(|side| is_between(side, [x, y])) => Location::Boundary,
            0 => Location::Outside,
            _ => Location::Inside,
        };
        let corners: Vec<Point<Q>> = ring.iter().copied().map(point).collect();
        prop_assert_eq!(locate(&corners, &point([x, y])), expected);
        prop_assert_eq!(area(&corners) * 2, sides().map(|[[a, b], [c, d]]| a * d - b * c).sum::<i64>().into());
    }
}

#[test]
fn the_corners_of_a_regular_polygon_share_a_circle() {
    let turn = Isometry::<fields::Deg15>::rotation(-1, 6).unwrap();
    let corners: Vec<_> = std::iter::successors(Some(point([1, 0])), |last| Some(turn.apply(last)))
        .take(13)
        .collect();
    assert_eq!(
        [&corners[3], &corners[12]],
        [&point([0, -1]), &point([1, 0])]
    );
    assert_eq!(area(&corners), (-3).into());
    assert!(in_circle(&corners[0], &corners[1], &corners[5], &corners[7]).is_eq());
    assert!(in_circle(&corners[5], &corners[1], &corners[0], &point([0, 0])).is_gt());
    assert_eq!(Isometry::<fields::Deg15>::rotation(1, 0), None);
}

#[test]
fn an_angle_counts_more_turns_than_a_word_holds() {
    let many = (0..200).fold(Angle::<fields::BoxPleat>::HALF_TURN, |own, _| &own + &own);
    assert!(&many + Angle::TURN > many && many > Angle::TURN);
}

#[test]
fn a_fixed_type_need_only_hold_the_result() {
    let [near, far] = [0, 80_000].map(|x| Circle::<Q>::through(point([x, 0]), &point([x, 1])));
    assert!(near.meet(&far).found.is_empty());

    let [p, q] = [0, 1].map(|more| Point::new(Q::ONE / ((1_i64 << 32) + more), Q::ZERO));
    assert_eq!(Line::through(&p, &q), Some(line([[0, 0], [1, 0]])));

    let primes = [101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151];
    let chain = primes.map(|d| Point::new(Q::ONE / d, Q::from(d % 7)));
    let square = [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]].map(point);
    let ring: Vec<_> = square
        .into_iter()
        .chain(chain)
        .chain(chain.into_iter().rev())
        .collect();
    assert_eq!(area(&ring), Q::from(4));
}

#[test]
fn segments_that_share_an_end_need_no_roots_in_common() {
    let far = |pair: [&str; 2]| Point::from(pair.map(|text| text.parse::<C>().unwrap()));
    let ends = [
        far(["√2 + √3 + √5", "√7 + √11 + √13"]),
        far(["√17 + √19 + √23", "-√29 - √31 - √37"]),
    ];
    let [first, second] = ends.map(|end| Segment::new(point([0, 0]), end));
    assert_eq!(
        first.meet(&second),
        Some(Segment::new(point([0, 0]), point([0, 0])))
    );
}
