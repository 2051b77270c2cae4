//! Recovery, on patterns whose exact form is known from their construction.

use std::f64::consts::SQRT_2;

use crease_pattern::{Field, Options, Problem, recover};
use serde_json::{Value, json};

use crate::drawing::{Drawing, Point, coordinates, exact, read, report};

/// A crease from the origin to the right side of the square, ending at vertex 1.
fn ray(slope: f64) -> Drawing {
    Drawing::default()
        .path('M', &[[0., 0.], [1., slope]])
        .in_square()
}

#[test]
fn the_bird_base_is_exact_in_root_two() {
    let written = exact(&Drawing::bird_base().pattern());
    assert_eq!(written["frame_exact:basis"], json!(["sqrt 1", "sqrt 2"]));
    assert_eq!(
        written["vertices_exact:coords"][1],
        json!([["1/2", "0"], ["-1/2", "1/2"]])
    );
}

#[test]
fn each_field_is_found_and_spelt_as_the_format_says() {
    let tangent = |degrees: f64| degrees.to_radians().tan();
    for (slope, field) in [
        (3.0 / 7.0, Field::BoxPleat),
        (tangent(22.5), Field::Deg22_5),
        (tangent(15.0), Field::Deg15),
        (5f64.sqrt() - 2.0, Field::Sqrt5),
        (tangent(7.5), Field::Deg7_5),
        (tangent(11.25), Field::Deg11_25),
        (tangent(18.0), Field::Deg18),
        (tangent(5.625), Field::Deg5_625),
    ] {
        let found = report(&ray(slope).pattern());
        assert_eq!((found.field, found.free_choices), (field, 0));
        // Reading back parses the written basis, so a wrong spelling or order would move the end.
        let again = report(&read(&exact(&ray(slope).pattern())));
        assert!(again.exact && again.largest_move < 1e-15, "{again}");
    }
}

#[test]
fn tan_seven_and_a_half_degrees_has_its_textbook_form() {
    let found = coordinates(&ray(7.5f64.to_radians().tan()).pattern());
    assert_eq!(found[1][1], json!(["-2", "1", "-1", "1"]));
}

#[test]
fn drawing_error_and_rounding_are_removed() {
    let clean = coordinates(&Drawing::bird_base().pattern());
    for seed in 0..12 {
        let size = [1e-12, 1e-9, 1e-7, 2e-6][seed as usize % 4];
        let pattern = Drawing::bird_base().shaken(size, seed).pattern();
        assert_eq!(coordinates(&pattern), clean, "seed {seed}");
        let moved = report(&pattern).largest_move;
        assert!(
            size / 2.0 < moved && moved < size * 1.5,
            "{moved} for {size}"
        );
    }
    for scale in [1e5, 1e6, 1e9] {
        let rounded =
            Drawing::bird_base().moved(|point| point.map(|c| (c * scale).round() / scale));
        assert_eq!(
            coordinates(&rounded.pattern()),
            clean,
            "rounded to 1/{scale}"
        );
    }
    assert_eq!(coordinates(&ray(0.333333).pattern())[1][1], json!(["1/3"]));
}

#[test]
fn the_tolerance_decides_how_much_error_is_removed() {
    let exact_within = |size: f64, tolerance: f64| {
        let mut drawing = Drawing::bird_base();
        drawing.vertices[1][0] += size;
        let options = Options::default().with_tolerance(tolerance).unwrap();
        recover(&drawing.pattern(), &options).report().exact
    };
    assert!(exact_within(9e-6, 1e-5));
    assert!(!exact_within(2e-4, 1e-5));
    assert!(exact_within(2e-4, 1e-3));
    assert!(!exact_within(9e-6, 1e-7));
}

#[test]
fn coordinates_too_long_for_floats_follow_from_slopes() {
    // A zigzag between y = 0 and y = 1, with runs of 1/101, 1/103, ... across each leg.
    let mut points = vec![[0.0, 0.0]];
    for prime in [101., 103., 107., 109., 113., 127., 131., 137., 139., 149.] {
        let [x, y] = points[points.len() - 1];
        points.push([x + 1.0 / prime, 1.0 - y]);
    }
    let pattern = Drawing::default().path('M', &points).in_square().pattern();
    assert_eq!(
        coordinates(&pattern)[10][0],
        json!(["54166091399438466496/647208138850831221463"])
    );
    assert_eq!(report(&pattern).free_choices, 0);
}

#[test]
fn sheets_of_any_size_offset_and_turn() {
    let inner = |map: fn(Point) -> Point| {
        let pattern = Drawing::bird_base().moved(map).pattern();
        assert!(report(&pattern).largest_move < 1e-13);
        coordinates(&pattern)[1].take()
    };
    assert_eq!(
        inner(|p| p.map(|c| 400.0 * c - 200.0)),
        json!([["0", "0"], ["-400", "200"]])
    );
    assert_eq!(
        inner(|p| p.map(|c| 0.015 * c + 0.25)),
        json!([["103/400", "0"], ["97/400", "3/400"]])
    );
    assert_eq!(
        inner(|p| p.map(|c| c * SQRT_2)),
        json!([["0", "1/2"], ["1", "-1/2"]])
    );
    assert_eq!(
        inner(|[x, y]| [x - y, x + y]),
        json!([["1", "-1/2"], ["0", "1/2"]])
    );
    assert_eq!(
        inner(|[x, y]| [4.0 * x - 3.0 * y, 3.0 * x + 4.0 * y]),
        json!([["7/2", "-3/2"], ["-1/2", "2"]])
    );
    inner(|[x, y]| {
        [
            x * 1f64.cos() - y * 1f64.sin() + 2f64.ln(),
            x * 1f64.sin() + y * 1f64.cos(),
        ]
    });
}

#[test]
fn a_hexagonal_sheet_keeps_its_corners() {
    let corner = |i: u8| {
        [
            (60.0 * f64::from(i)).to_radians().cos(),
            (60.0 * f64::from(i)).to_radians().sin(),
        ]
    };
    let sheet = Drawing::default().path('B', &[0, 1, 2, 3, 4, 5, 0].map(corner));
    let pattern = (0..6)
        .fold(sheet, |d, i| d.path('U', &[[0., 0.], corner(i)]))
        .pattern();
    assert_eq!(report(&pattern).field, Field::Deg15);
    assert_eq!(
        coordinates(&pattern)[2],
        json!([["-1/2", "0"], ["0", "1/2"]])
    );
}

#[test]
fn a_vertex_drawn_freehand_gets_simple_nearby_values() {
    let [a, b, c] = [10.0 * 3f64.ln(), 100.0 * 2f64.ln(), 50.0 * 1f64.exp()];
    let drawing = Drawing::star(
        [1f64.sin() / 2.0, 1f64.cos()],
        &[a, b, c, a - b + c + 180.0],
    );
    let found = report(&drawing.pattern());
    assert_eq!(
        (found.exact, found.field, found.free_choices),
        (true, Field::BoxPleat, 5)
    );
    assert!(found.largest_move < 1e-6);
}

#[test]
fn equal_angles_stay_equal_and_cost_one_choice() {
    let angle = 1f64.sin() / 8.0;
    let fan = [4.0, 2.0, 3.0, 1.0]
        .iter()
        .fold(Drawing::default(), |fan, times| {
            fan.path('M', &[[0., 0.], [1., (times * angle).tan()]])
        });
    let found = report(&fan.in_square().pattern());
    assert_eq!((found.exact, found.free_choices), (true, 1));
}

#[test]
fn mirror_images_stay_mirror_images() {
    let x = 2f64.ln() / 2.0;
    let pleats = Drawing::default()
        .path('M', &[[x, 0.], [x, 1.]])
        .path('V', &[[1. - x, 0.], [1. - x, 1.]]);
    let pattern = pleats.in_square().pattern();
    assert_eq!(report(&pattern).free_choices, 1);
    let fraction = |value: &Value| {
        value
            .as_str()
            .unwrap()
            .parse::<based_numbers::Rat>()
            .unwrap()
    };
    let found = coordinates(&pattern);
    assert_eq!(
        (fraction(&found[0][0][0]) + fraction(&found[2][0][0])).to_string(),
        "1"
    );
}

/// A `size` by `size` grid of vertices that each meet Kawasaki's condition, at random angles.
fn wobbly_grid(size: usize) -> Drawing {
    let mut random = fastrand::Rng::with_seed(1);
    let mut wobble = || 0.02 * (random.f64() - 0.5);
    let mut grid = vec![vec![[0.0; 2]; size + 2]; size + 2];
    // The latest slope of each row, and of each column against the y axis.
    let (mut rows, mut columns) = (vec![0.0; size + 2], vec![0.0; size + 2]);
    for (i, at) in (1..=size).map(|i| (i, i as f64)) {
        (grid[0][i], grid[i][0]) = ([wobble(), at], [at, wobble()]);
    }
    for (i, j) in (1..=size).flat_map(|i| (1..=size).map(move |j| (i, j))) {
        let ([x0, y0], [x1, y1]) = (grid[i - 1][j], grid[i][j - 1]);
        let (row, column): (f64, f64) = (rows[j], columns[i]);
        let x = (x1 + column * (y0 - row * x0 - y1)) / (1.0 - column * row);
        let y = y0 + row * (x - x0);
        rows[j] = wobble();
        columns[i] = -(row.atan() + rows[j].atan() + column.atan()).tan();
        (grid[i][j], grid[i + 1][j], grid[i][j + 1]) =
            ([x, y], [x + 1.0, y + rows[j]], [x + columns[i], y + 1.0]);
    }
    let (mut drawing, mut sides) = (Drawing::default(), [const { Vec::new() }; 4]);
    for i in 1..=size {
        let row: Vec<Point> = grid.iter().map(|column| column[i]).collect();
        drawing = drawing.path('U', &grid[i]).path('U', &row);
        sides[0].push(grid[i][0]);
        sides[1].push(row[size + 1]);
        sides[2].insert(0, grid[i][size + 1]);
        sides[3].insert(0, row[0]);
    }
    drawing.path('B', &[sides.concat(), vec![grid[1][0]]].concat())
}

#[test]
fn a_pattern_that_is_arbitrary_throughout_is_refused() {
    let found = report(&wobbly_grid(6).pattern());
    assert!(!found.exact && found.faults.len() >= 36, "{found}");
    assert!(
        found
            .faults
            .iter()
            .all(|fault| fault.problem == Problem::NotPlaced),
        "{found}"
    );
}

#[test]
fn a_forced_field_may_be_larger_than_the_design_but_may_not_imitate_it() {
    let exact_in = |field| {
        let options = Options::default().with_field(field);
        recover(&Drawing::bird_base().pattern(), &options)
            .report()
            .exact
    };
    assert!(exact_in(Field::Deg7_5) && exact_in(Field::Deg5_625));
    assert!(!exact_in(Field::BoxPleat) && !exact_in(Field::Deg15));
}

#[test]
fn only_the_vertices_that_cannot_fold_are_at_fault() {
    let mut drawing = Drawing::bird_base();
    drawing.edges[1].2 = 'F';
    let found = report(&drawing.pattern());
    assert_eq!(
        (found.field, found.placed_vertices, found.faults.len()),
        (Field::Deg22_5, 13, 1)
    );
    assert_eq!(
        (found.faults[0].vertex, found.faults[0].problem),
        (1, Problem::OddCreases)
    );
}

#[test]
fn maekawa_is_reported_but_decides_nothing() {
    let mut drawing = Drawing::bird_base();
    drawing.edges[1].2 = 'M';
    drawing.edges[5].2 = 'U';
    let found = report(&drawing.pattern());
    assert_eq!(
        (found.exact, found.maekawa_checked, found.maekawa_failures),
        (true, 4, vec![1])
    );
}
