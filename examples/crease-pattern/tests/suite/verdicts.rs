//! What the report says of a pattern, and why.

use based_numbers::basis;
use crease_pattern::{Cause, Field, Options, Pattern, Problem, recover, recover_in};
use serde_json::json;

use crate::drawing::{
    Drawing, coordinates, exact, headline, on_square, parse, read, report, sample, sample_text,
};

fn exact_within(pattern: &Pattern, tolerance: f64) -> Option<String> {
    recover(
        pattern,
        &Options::default().with_tolerance(tolerance).unwrap(),
    )
    .to_fold()
}

#[test]
fn a_failure_has_one_of_three_causes() {
    for (name, cause, words) in [
        (
            "wrong-angle.cp",
            Cause::WrongDrawing,
            "the drawing is wrong at (0, 0), vertex 4, by 10°",
        ),
        ("box-corner.fold", Cause::NotFlat, "not meant to fold flat"),
        (
            "root-13.cp",
            Cause::BeyondTool,
            "beyond the tool: it needs √13",
        ),
    ] {
        assert_eq!(report(&sample(name)).cause, Some(cause));
        assert!(headline(&sample(name)).starts_with(&format!("not recovered: {words}")));
    }
}

#[test]
fn a_slip_just_over_the_tolerance_is_the_drawings_fault() {
    let mut drawing = Drawing::bird_base();
    drawing.vertices[1][0] += 1.5e-5;
    let found = report(&drawing.pattern());
    assert_eq!(found.cause, Some(Cause::WrongDrawing));
    // The turns of its own creases cancel, so it is the centre whose angles are off.
    assert_eq!(found.faults[0].vertex, 0);
    assert!(found.notes[0].contains("a larger one may help"));
}

#[test]
fn a_missing_root_can_be_declared() {
    basis! { struct Root13 = [1, sqrt(13)]; }
    let pattern = sample("root-13.cp");
    let outcome = recover_in::<Root13>(&pattern, &Options::default());
    assert_eq!(
        (outcome.report().field, outcome.report().free_choices),
        (Field::Declared, 0)
    );
    let centre = Root13::from_ints([250, -50]);
    assert_eq!(
        outcome.coordinates::<Root13>().unwrap()[4],
        [centre.clone(), centre]
    );
}

#[test]
fn a_declared_field_brings_its_own_angles() {
    basis! { struct Own = span(sqrt(3), sqrt(7)); }
    let pattern = Drawing::star([0.5, 0.5], &[0., 15., 90., 255.])
        .shaken(1e-6, 1)
        .pattern();
    let found = recover_in::<Own>(&pattern, &Options::default())
        .report()
        .clone();
    assert_eq!((found.exact, found.free_choices), (true, 0));
}

#[test]
fn a_black_line_with_paper_on_both_sides_is_named() {
    for (pattern, end) in [
        (sample("stray-boundary.cp"), [60.0, 60.0]),
        (sample("black-crease.cp"), [-35.26539614169299, -200.0]),
        (on_square("1 0 -200 0 200"), [0.0, 200.0]),
        (on_square("1 10 10 20 30"), [20.0, 30.0]),
    ] {
        let found = report(&pattern);
        assert_eq!((found.exact, found.stray_lines.len()), (false, 1));
        assert_eq!(found.stray_lines[0].positions[1], end);
        assert!(headline(&pattern).contains("the black line from"));
    }
}

#[test]
fn a_black_ring_is_a_hole_unless_there_are_creases_in_it() {
    let ring = "1 0 0 50 0\n1 50 0 50 50\n1 50 50 0 50\n1 0 50 0 0\n";
    assert!(report(&on_square(ring)).exact);
    assert_eq!(
        report(&on_square(&format!("{ring}2 0 0 50 50")))
            .stray_lines
            .len(),
        4
    );
}

#[test]
fn cuts_and_second_sheets_pass_and_read_back() {
    let beside = on_square("1 300 0 400 0\n1 400 0 300 100\n1 300 100 300 0");
    for pattern in [sample("slit.fold"), sample("slit-two-edges.fold"), beside] {
        assert!(report(&read(&exact(&pattern))).exact);
    }
}

#[test]
fn a_crease_outside_the_sheet_is_at_fault() {
    let found = report(&on_square(
        "1 300 0 400 0\n1 400 0 300 100\n1 300 100 300 0\n2 200 0 300 0",
    ));
    assert_eq!(found.faults[0].problem, Problem::OffPaper);
}

#[test]
fn a_mountain_over_a_valley_is_named_however_often_it_is_drawn() {
    for extra in ["", "2 0 0 0 200"] {
        let found = report(&parse(&(sample_text("mountain-over-valley.cp") + extra)));
        assert_eq!(
            found.contested_creases[0].positions,
            [[0.0, 0.0], [0.0, 200.0]]
        );
        assert!(found.to_string().contains("a mountain over a valley"));
    }
}

#[test]
fn big_little_big_is_reported_but_decides_nothing() {
    let found = report(&sample("big-little-big.cp"));
    assert_eq!(
        (found.exact, found.big_little_big_failures),
        (true, vec![4])
    );
    // The bird base's smallest sectors are ties, of which the condition says nothing.
    for pattern in [sample("big-little-big-holds.cp"), Pattern::bird_base()] {
        assert!(report(&pattern).big_little_big_failures.is_empty());
    }
}

#[test]
fn the_first_line_owns_up_to_free_choices_and_decimals() {
    let pleat = |x: f64| headline(&on_square(&format!("2 {x} -200 {x} 200")));
    assert_eq!(pleat(12.5), "exact in BoxPleat");
    assert_eq!(
        pleat(100.0 * 2f64.ln()),
        "exact in BoxPleat, but it rests on 1 free choice"
    );
    assert!(pleat(69.31).ends_with("only the file's rounded decimals for 1 value"));
    let rough = Drawing::bird_base().moved(|point| point.map(|c| (c * 100.0).round() / 100.0));
    assert!(headline(&rough.pattern()).contains("rounded decimals"));
    assert_eq!(
        headline(&on_square("2 -200 -200 200 31.25")),
        "exact in BoxPleat"
    );
}

#[test]
fn a_design_is_found_behind_two_decimals() {
    let pattern = sample("bird-two-decimals.cp");
    assert_eq!(headline(&pattern), "exact in Deg22_5");
    assert_eq!(
        coordinates(&pattern)[4],
        json!([["0", "0"], ["-400", "200"]])
    );
}

#[test]
fn an_auxiliary_line_neither_spoils_the_verdict_nor_stretches_the_sheet() {
    for name in ["bird-guide.cp", "bird-guide-no-boundary.cp"] {
        assert_eq!(headline(&sample(name)), "exact in Deg22_5");
    }
    let bird = Drawing::bird_base().cp();
    let mut random = fastrand::Rng::with_seed(1);
    let mut anywhere = || 3.0 * random.f64() - 1.0;
    let mut guides: Vec<String> = (0..8)
        .map(|_| {
            format!(
                "4 {} {} {} {}\n",
                anywhere(),
                anywhere(),
                anywhere(),
                anywhere()
            )
        })
        .collect();
    guides.push(guides.concat());
    guides.extend(
        [
            "4 0.500004 0.207109 0.3 0.000007\n",
            "4 0.1 0.5 0.300006 0.3\n",
            "4 0.1 0.1 9000 700\n",
        ]
        .map(String::from),
    );
    for guide in guides {
        let pattern = parse(&format!("{guide}{bird}"));
        assert_eq!(headline(&pattern), "exact in Deg22_5", "{guide}");
    }
}

#[test]
fn a_larger_tolerance_closes_gaps_but_keeps_small_features() {
    assert_eq!(exact_within(&sample("gap.cp"), 1e-5), None);
    assert!(exact_within(&sample("gap.cp"), 1e-3).is_some());
    let short_of_the_side = exact_within(&on_square("2 0 -200 0 199.97"), 1e-3).unwrap();
    assert!(short_of_the_side.contains(r#"[["0"],["200"]]"#));
    let narrow_pleat = on_square("2 0 -200 0 200\n3 0.1 -200 0.1 200");
    assert_eq!(
        exact_within(&narrow_pleat, 1e-3)
            .unwrap()
            .matches(['M', 'V'])
            .count(),
        2
    );
}

#[test]
fn the_picture_has_a_legend_and_numbers_the_vertices_that_are_named() {
    let svg = recover(&sample("wrong-angle.cp"), &Options::default()).to_svg();
    for text in ["mountain", "valley", "boundary", "at fault", "4"] {
        assert!(svg.contains(&format!(">{text}</text>")), "{text}");
    }
    assert!(!svg.contains(">3</text>"));
}
