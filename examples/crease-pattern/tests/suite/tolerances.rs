//! Lines that are close together: when they are merged, and when they leave a gap.

use crease_pattern::{Cause, Format, Options, Pattern, Report, recover};
use serde_json::json;

use crate::drawing::{Drawing, headline, on_square, parse, report, sample};

fn within(tolerance: f64) -> Options {
    Options::default().with_tolerance(tolerance).unwrap()
}

fn report_within(pattern: &Pattern, tolerance: f64) -> Report {
    recover(pattern, &within(tolerance)).report().clone()
}

/// The same strokes as `.cp`, FOLD, `.opx` and `.ori`.
fn in_every_format(drawing: &Drawing) -> [Pattern; 4] {
    let (mut opx, mut ori) = (String::new(), Vec::new());
    for &(u, v, letter) in &drawing.edges {
        let ([x0, y0], [x1, y1]) = (drawing.vertices[u], drawing.vertices[v]);
        let kind = "BMV".find(letter).unwrap();
        opx += &format!(
            r#"<void><object class="oripa.OriLineProxy"><void property="type"><int>{}</int></void>"#,
            kind + 1
        );
        for (name, value) in [("x0", x0), ("y0", y0), ("x1", x1), ("y1", y1)] {
            opx += &format!(r#"<void property="{name}"><double>{value}</double></void>"#);
        }
        opx += "</object></void>";
        let colour = ["BLACK_0", "RED_1", "BLUE_2"][kind];
        ori.push(json!({"a": format!("{x0},{y0}"), "b": format!("{x1},{y1}"), "color": colour}));
    }
    let opx = format!(
        r#"<java><object class="oripa.DataSet"><void property="lines"><array>{opx}</array></void></object></java>"#
    );
    let ori = json!({"lineSegments": ori}).to_string();
    [drawing.cp(), drawing.fold().to_string(), opx, ori].map(|text| parse(&text))
}

#[test]
fn a_thin_pleat_is_merged_only_within_the_tolerance() {
    let pleat = (Drawing::default().in_square())
        .path('V', &[[0.5, 0.], [0.5, 1.]])
        .path('M', &[[0.5000075, 0.], [0.5000075, 1.]]);
    for pattern in in_every_format(&pleat)
        .iter()
        .chain([&sample("thin-pleat.cp")])
    {
        for (tolerance, vertices) in [(1e-3, 6), (1e-5, 6), (7e-6, 8), (1e-8, 8), (1e-14, 8)] {
            let found = report_within(pattern, tolerance);
            assert_eq!((found.exact, found.vertices), (true, vertices), "{found}");
            assert_eq!(found.contested_creases.len(), usize::from(vertices == 6));
        }
        let fold = recover(pattern, &within(1e-8)).repaired(Format::Fold);
        let again = report(&parse(&fold.unwrap().unwrap()));
        assert_eq!((again.exact, again.vertices), (true, 8));
    }
}

#[test]
fn a_small_tolerance_keeps_a_crease_beside_the_edge_and_a_slight_corner() {
    let beside = report_within(&on_square("3 199.999 -200 199.999 200"), 1e-8);
    assert_eq!((beside.exact, beside.vertices), (true, 6));

    let roof = parse("1 0 0 1 0\n1 1 0 1 1\n1 1 1 0.5 1.000005\n1 0.5 1.000005 0 1\n1 0 1 0 0");
    for (tolerance, sides) in [(1e-5, 4), (1e-8, 5)] {
        let cp = recover(&roof, &within(tolerance)).repaired(Format::Cp);
        assert_eq!(cp.unwrap().unwrap().lines().count(), sides);
    }
}

#[test]
fn a_crease_that_just_misses_its_vertex_is_a_gap() {
    for (name, size) in [("near-miss.cp", 5e-5), ("gap.cp", 5e-5 * 2f64.sqrt())] {
        let found = report(&sample(name));
        assert_eq!(
            (found.cause, found.gaps.len()),
            (Some(Cause::WrongDrawing), 1)
        );
        assert_eq!(found.gaps[0].misses, [4]);
        assert!((found.gaps[0].size - size).abs() < 1e-12);
        assert!(headline(&sample(name)).ends_with("which --tolerance 1e-4 closes"));
        assert!(report_within(&sample(name), 1e-4).exact);
    }
}

/// The end of one crease of the bird base slips, in a direction between the other lines.
#[test]
fn the_tolerance_that_a_gap_names_makes_the_pattern_exact() {
    let mut random = fastrand::Rng::with_seed(1);
    for case in 0..16 {
        let mut bird = Drawing::bird_base();
        let (end, ..) = bird.edges[case % 4];
        let size = [6e-5, 1e-4, 4e-4, 2e-3][case / 4];
        let degrees = 11.25 + 22.5 * f64::from(random.u8(..16));
        let (sin, cos) = degrees.to_radians().sin_cos();
        let [x, y] = bird.vertices[end];
        bird.edges[case % 4].0 = bird.vertices.len();
        bird.vertices.push([x + size * cos, y + size * sin]);
        let pattern = &in_every_format(&bird)[random.usize(..4)];
        let found = report(pattern);
        let named = found.gaps.first().and_then(|gap| gap.tolerance);
        let tolerance = named.unwrap_or_else(|| panic!("case {case}: {found}"));
        assert!(tolerance <= 20.0 * size, "case {case}: {found}");
        assert!(
            report_within(pattern, tolerance).exact,
            "case {case}: {found}"
        );
    }
}

#[test]
fn a_crease_may_stop_short_of_an_edge_or_run_past_it() {
    for end in [199.98, 200.02] {
        let pattern = on_square(&format!("2 0 -200 0 {end}"));
        assert_eq!(report(&pattern).gaps[0].tolerance, Some(1e-4), "{end}");
        assert!(report_within(&pattern, 1e-4).exact);
    }
}

#[test]
fn a_crease_may_end_on_the_boundary_just_beside_its_corner() {
    let pattern = on_square("2 0 0 200 200\n2 0 0 -200 200\n2 0 0 -200 -200\n3 0 0 199.9 -200");
    let found = report(&pattern);
    assert_eq!(
        (found.gaps[0].position, found.gaps[0].tolerance),
        ([199.9, -200.0], Some(5e-4))
    );
    let closed = report_within(&pattern, 5e-4);
    assert_eq!((closed.exact, closed.vertices), (true, 5));
}

/// Such a slip hardly changes an angle, and the end can still be within reach of the other lines.
#[test]
fn a_gap_just_over_the_tolerance_is_not_taken_for_a_sound_drawing() {
    for (size, degrees) in [
        (1.7e-5, 15.0),
        (1.1e-5, 30.0),
        (1.1e-5, 45.0),
        (1.1e-5, 60.0),
    ] {
        let (sin, cos) = f64::to_radians(degrees).sin_cos();
        let [x, y] = [cos, sin].map(|part| 400.0 * size * part - 200.0);
        let centre = "82.842712474619 -82.842712474619";
        let ear = on_square(&format!(
            "3 {x} {y} {centre}\n3 200 200 {centre}\n3 200 -200 {centre}\n2 200 -82.842712474619 {centre}"
        ));
        let found = report(&ear);
        assert_eq!(found.cause, Some(Cause::WrongDrawing), "{degrees}: {found}");
        assert_eq!(found.gaps[0].tolerance, Some(2e-5), "{degrees}: {found}");
        let closed = report_within(&ear, 2e-5);
        assert_eq!((closed.exact, closed.vertices), (true, 6), "{degrees}");
    }
}

#[test]
fn a_small_tolerance_shows_a_gap_that_the_default_closes() {
    let pattern = on_square("2 0 -200 0 199.9998");
    assert!(report(&pattern).exact);
    assert_eq!(report_within(&pattern, 1e-8).gaps[0].tolerance, Some(1e-6));
    assert!(report_within(&pattern, 1e-6).exact);
}

#[test]
fn a_fault_that_no_tolerance_mends_is_no_gap() {
    let three_creases = "2 0 0 200 200\n2 0 0 -200 200\n3 0 0 0 -200";
    for pattern in [
        sample("wrong-angle.cp"),
        on_square("2 0 -200 0 0"),
        on_square(three_creases),
        on_square(&format!("{three_creases}\n4 0.02 0 200 0")),
    ] {
        let found = report(&pattern);
        assert_eq!((found.exact, found.gaps), (false, vec![]));
    }
}
