//! The folded form, and the count of its overlaps.

use std::collections::{HashMap, HashSet};

use crease_pattern::{Cause, Options, Pattern, Problem, Report, recover};
use serde_json::{Value, json};

use crate::drawing::{list, on_square, parse, sample, twice_areas};

fn folded(pattern: &Pattern) -> (Report, Option<Value>) {
    let mut outcome = recover(pattern, &Options::default());
    let form = outcome.fold().unwrap();
    (
        outcome.report().clone(),
        form.map(|form| serde_json::from_str(&form.to_fold()).unwrap()),
    )
}

fn counts(pattern: &Pattern) -> (usize, u64) {
    let (report, _) = folded(pattern);
    report
        .faces
        .zip(report.overlaps)
        .unwrap_or_else(|| panic!("{report}"))
}

#[test]
fn a_corner_lands_on_its_exact_mirror_image() {
    // The crease bisects the angle between a side and the diagonal, so (1, 0) lands on the diagonal.
    let kite = parse("1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n3 0 0 1 0.41421356237309503");
    let fold = folded(&kite).1.unwrap();
    assert_eq!(fold["frame_classes"], json!(["foldedForm"]));
    // The flap stays put, so it is the far corner that lands on the side's line.
    assert_eq!(
        fold["vertices_exact:coords"][2],
        json!([["0", "1"], ["0", "0"]])
    );
    assert_eq!(fold["vertices_coords"][2], json!([2f64.sqrt(), 0.0]));
    let error = Pattern::from_fold(fold.to_string().as_bytes()).unwrap_err();
    assert!(error.to_string().contains("folded form"));
}

#[test]
fn a_hole_is_no_face_and_must_close() {
    assert_eq!(counts(&sample("hole-closes.cp")), (2, 1));
    let ring = "1 0 0 50 0\n1 50 0 50 50\n1 50 50 0 50\n1 0 50 0 0\n";
    for pattern in [
        sample("hole-does-not-close.cp"),
        on_square(&format!("{ring}2 50 20 200 20")),
    ] {
        let (report, form) = folded(&pattern);
        assert_eq!(
            (form, report.exact, report.cause),
            (None, false, Some(Cause::WrongDrawing))
        );
        assert_eq!(report.faults[0].problem, Problem::TwoPlaces);
    }
}

#[test]
fn a_folded_face_leaves_out_what_floats_in_it() {
    let square = |kind: u8, [x, y]: [i32; 2], size: i32| {
        let [r, t] = [x + size, y + size];
        format!(
            "{kind} {x} {y} {r} {y}\n{kind} {r} {y} {r} {t}\n{kind} {r} {t} {x} {t}\n{kind} {x} {t} {x} {y}\n"
        )
    };
    let holes = square(1, [-150, 0], 20) + &square(1, [-100, 0], 30);
    let island = square(4, [50, 50], 100) + &square(1, [80, 80], 10);
    let cut = "1 50 -100 150 -100\n".repeat(2);
    let pattern = on_square(&format!("2 0 -200 0 200\n{holes}{island}{cut}"));
    let form = recover(&pattern, &Options::default())
        .fold()
        .unwrap()
        .unwrap();
    let fold: Value = serde_json::from_str(&form.to_fold()).unwrap();

    // The right half is turned over.
    let areas: Vec<f64> = twice_areas(&fold).iter().map(|twice| twice / 2.0).collect();
    assert_eq!(areas, [80_000.0 - 400.0 - 900.0, -70_000.0, -9_900.0]);
    let edges: Vec<[usize; 2]> = list(&fold, "edges_vertices");
    for face in list::<Vec<usize>>(&fold, "faces_vertices") {
        for (&u, &v) in face.iter().zip(face.iter().cycle().skip(1)) {
            assert!(edges.contains(&[u, v]) || edges.contains(&[v, u]));
        }
    }
    // The picture has the three outlines and the five rings within them, with no links.
    assert_eq!(form.to_svg().matches("Z").count(), 3 + 5);
}

#[test]
fn a_guide_that_just_misses_a_crease_still_divides_the_face() {
    // The guide's end is 4e-7 short of the crease, which has no vertex there.
    let kite = json!({
        "vertices_coords": [[0, 0], [1, 0], [1, 0.41421356237309503], [1, 1], [0, 1], [0.377193, 0.15623886]],
        "edges_vertices": [[0, 1], [1, 2], [2, 3], [3, 4], [4, 0], [0, 2], [4, 5]],
        "edges_assignment": ["B", "B", "B", "B", "B", "V", "F"],
    });
    assert_eq!(counts(&parse(&kite.to_string())), (3, 2));
}

#[test]
fn parts_that_meet_only_at_their_leftmost_point_keep_their_faces() {
    let spur_off_a_corner = "2 -200 -200 200 200\n4 -200 -200 0 -300";
    assert_eq!(counts(&on_square(spur_off_a_corner)), (2, 1));
    let floating_wedge = "4 0 0 100 50\n4 0 0 100 -50";
    assert_eq!(counts(&on_square(floating_wedge)), (1, 0));
    let two_triangles = "4 0 0 100 100\n4 100 100 100 50\n4 0 0 100 -100\n4 100 -100 100 -50";
    let bow_tie = format!("{floating_wedge}\n{two_triangles}");
    assert_eq!(counts(&on_square(&bow_tie)), (3, 0));
}

#[test]
fn the_two_sides_of_a_cut_fold_apart() {
    let cut = on_square("1 0 -200 0 0\n1 0 -200 0 0\n2 0 0 200 0");
    assert_eq!(counts(&cut), (2, 1));
    let fold = folded(&cut).1.unwrap();
    let points = fold["vertices_coords"].as_array().unwrap();
    assert!(points.contains(&json!([0.0, -200.0])) && points.contains(&json!([0.0, 200.0])));
}

#[test]
fn faces_that_only_touch_do_not_overlap_but_a_sliver_does() {
    // Two flaps meet in the middle, or pass each other by far less than a float can show.
    let cupboard = |hinge: &str| {
        let x = ["0", "1/4", hinge, "1"];
        let points: Vec<Value> = ["0", "1"]
            .iter()
            .flat_map(|y| x.map(|x| json!([[x], [y]])))
            .collect();
        counts(&parse(&json!({
            "frame_exact:basis": ["sqrt 1"],
            "vertices_exact:coords": points,
            "edges_vertices": [[0, 1], [1, 2], [2, 3], [3, 7], [7, 6], [6, 5], [5, 4], [4, 0], [1, 5], [2, 6]],
            "edges_assignment": ["B", "B", "B", "B", "B", "B", "B", "B", "V", "V"],
        }).to_string()))
    };
    assert_eq!(cupboard("3/4"), (3, 2));
    assert_eq!(
        cupboard(&format!("74{}/1{}", "9".repeat(30), "0".repeat(32))),
        (3, 3)
    );
}

/// Random folds across a grid, and random auxiliary edges along it, give faces that are concave,
/// nested and spurred. Following each cell gives the counts. The grid is turned off the axes.
#[test]
fn counts_agree_with_following_each_cell_of_a_grid() {
    const SIZE: i32 = 7;
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let folds = [(); 2].map(|()| {
            (1..SIZE)
                .filter(|_| random.u8(..4) == 0)
                .collect::<Vec<_>>()
        });
        let cells: Vec<[i32; 2]> = (0..SIZE * SIZE).map(|i| [i % SIZE, i / SIZE]).collect();
        let mut face: HashMap<[i32; 2], usize> = cells.iter().copied().zip(0..).collect();
        let mut text = String::new();
        for (axis, at, along) in (0..2).flat_map(|axis| {
            (0..=SIZE).flat_map(move |at| (0..SIZE).map(move |along| (axis, at, along)))
        }) {
            let point = |at, along| if axis == 0 { [at, along] } else { [along, at] };
            let kind = match at {
                0 | SIZE => 1,
                _ if folds[axis].contains(&at) => 2,
                _ if random.bool() => 4,
                _ => {
                    let [old, new] = [at - 1, at].map(|at| face[&point(at, along)]);
                    face.values_mut()
                        .filter(|id| **id == old)
                        .for_each(|id| *id = new);
                    continue;
                }
            };
            let (cos, sin) = [(1, 0), (2, 1)][seed as usize % 2];
            let [start, end] = [along, along + 1]
                .map(|along| point(at, along))
                .map(|[x, y]| format!("{} {}", cos * x - sin * y, sin * x + cos * y));
            text += &format!("{kind} {start} {end}\n");
        }
        let landing = |cell: &[i32; 2]| {
            [0, 1].map(|axis| {
                let passed = folds[axis].iter().rev().filter(|fold| **fold <= cell[axis]);
                passed.fold(cell[axis], |at, fold| 2 * fold - 1 - at)
            })
        };
        let pairs = cells.iter().flat_map(|a| cells.iter().map(move |b| (a, b)));
        let stacked = pairs.filter(|(a, b)| landing(a) == landing(b) && face[*a] < face[*b]);
        let overlaps: HashSet<_> = stacked.map(|(a, b)| (face[a], face[b])).collect();
        let faces: HashSet<_> = face.values().collect();
        assert_eq!(
            counts(&parse(&text)),
            (faces.len(), overlaps.len() as u64),
            "seed {seed}"
        );
    }
}

#[test]
fn a_face_may_land_wholly_within_a_hole_or_another_face() {
    let ring = |kind: u8, x: i32, size: i32| {
        let [left, right, low] = [x - size, x + size, -size];
        format!(
            "{kind} {left} {low} {right} {low}\n{kind} {right} {low} {x} {size}\n{kind} {x} {size} {left} {low}\n"
        )
    };
    // The small triangle meets only what fills the large one.
    for (kind, expected) in [(1, (3, 1)), (4, (4, 3))] {
        let lines = format!(
            "2 0 -200 0 200\n{}{}",
            ring(kind, -100, 60),
            ring(4, 100, 10)
        );
        assert_eq!(counts(&on_square(&lines)), expected);
    }
}
