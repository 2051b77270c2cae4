//! A repaired FOLD file has what Flat-Folder needs, and every line that was drawn.

use std::collections::{BTreeSet, HashSet};

use crease_pattern::{Format, Options, Pattern, recover};
use serde_json::{Value, json};

use crate::drawing::{
    Drawing, Point, list, on_square, parse, read, repaired, repaired_fold, sample, twice_areas,
};

/// Each edge of a frame, by its ends and its letter.
fn lines(frame: &Value) -> Vec<([Point; 2], char)> {
    let points: Vec<Point> = list(frame, "vertices_coords");
    let edges = list::<[usize; 2]>(frame, "edges_vertices").into_iter();
    let segments = edges.map(|ends| ends.map(|end| points[end]));
    segments.zip(list(frame, "edges_assignment")).collect()
}

fn loose_lines(fold: &Value) -> Vec<([Point; 2], char)> {
    let frames = fold["file_frames"].as_array().into_iter().flatten();
    let is_loose = |frame: &&Value| frame["frame_classes"] == json!(["crease-pattern:looseLines"]);
    frames.filter(is_loose).flat_map(lines).collect()
}

fn is_between(point: Point, [start, end]: [Point; 2]) -> bool {
    let [[a, b], [c, d]] = [start, end].map(|end| [end[0] - point[0], end[1] - point[1]]);
    (a * d - b * c).abs() < 1e-9 && a * c + b * d <= 0.0
}

#[track_caller]
fn assert_tidy(fold: &Value) {
    let points: Vec<Point> = list(fold, "vertices_coords");
    let edges: Vec<[usize; 2]> = list(fold, "edges_vertices");
    let mut steps = HashSet::new();
    for face in list::<Vec<usize>>(fold, "faces_vertices") {
        for (u, v) in face.iter().zip(face.iter().cycle().skip(1)) {
            assert!(steps.insert([*u, *v]), "{u} to {v} is walked twice: {fold}");
        }
    }
    for (&[u, v], letter) in edges.iter().zip(list::<char>(fold, "edges_assignment")) {
        let sides = usize::from(steps.remove(&[u, v])) + usize::from(steps.remove(&[v, u]));
        let expected = if letter == 'B' { 1 } else { 2 };
        assert_eq!(sides, expected, "faces beside {u} to {v}: {fold}");
    }
    assert!(steps.is_empty(), "{steps:?} are no edges: {fold}");
    assert!(twice_areas(fold).iter().all(|area| *area > 0.0), "{fold}");
    for (vertex, point) in points.iter().enumerate() {
        let own = edges.iter().filter(|ends| ends.contains(&vertex));
        match own.map(|[u, v]| points[u + v - vertex]).collect::<Vec<_>>()[..] {
            [] | [_] => panic!("vertex {vertex} is a loose end: {fold}"),
            [a, b] => assert!(!is_between(*point, [a, b]), "{vertex} is needless: {fold}"),
            _ => {}
        }
    }
}

/// The repair, checked to be tidy and to come through a second repair unchanged.
#[track_caller]
fn tidy_repair(pattern: &Pattern) -> Value {
    let once = repaired_fold(pattern);
    let twice = repaired_fold(&read(&once));
    assert_tidy(&once);
    assert_tidy(&twice);
    let content = |fold: &Value| {
        [lines(fold), loose_lines(fold)].map(|lines| {
            let text = |(ends, letter): ([Point; 2], char)| {
                (BTreeSet::from(ends.map(|end| format!("{end:?}"))), letter)
            };
            lines.into_iter().map(text).collect::<BTreeSet<_>>()
        })
    };
    assert_eq!(content(&once), content(&twice));
    once
}

fn size(fold: &Value) -> [usize; 3] {
    ["vertices_coords", "edges_vertices", "faces_vertices"]
        .map(|key| list::<Value>(fold, key).len())
}

fn notes(pattern: &Pattern) -> String {
    let outcome = recover(pattern, &Options::default());
    let (_, notes) = outcome.repaired_with_notes(Format::Fold).unwrap().unwrap();
    notes.join("\n")
}

#[test]
fn strokes_that_continue_each_other_become_one_edge() {
    for pattern in [
        sample("split-boundary.cp"),
        sample("split-crease.cp"),
        on_square("3 0 -200 0 -70\n3 0 90 0 -70\n3 0 10 0 200"),
        on_square("4 0 -200 0 50\n4 0 50 0 200"),
    ] {
        assert_eq!(size(&tidy_repair(&pattern)), [6, 7, 2]);
        assert_eq!(repaired(&pattern, Format::Cp).lines().count(), 7);
        assert_eq!(notes(&pattern), "");
    }
}

#[test]
fn an_unassigned_half_takes_the_other_halfs_letter_but_two_letters_stay_apart() {
    let halves = |first, second| {
        let drawing = Drawing::default().path(first, &[[0.5, 0.], [0.5, 0.5]]);
        let drawing = drawing.path(second, &[[0.5, 0.5], [0.5, 1.]]);
        drawing.in_square().pattern()
    };
    for pattern in [halves('U', 'M'), halves('M', 'U')] {
        assert!(lines(&tidy_repair(&pattern)).contains(&([[0.5, 0.], [0.5, 1.]], 'M')));
    }
    assert_eq!(size(&tidy_repair(&halves('M', 'V'))), [7, 9, 3]);
    assert!(notes(&halves('M', 'V')).contains("adds 1 auxiliary edge"));
    let side_by_side = "2 0 -200 0 0\n3 0 0 0 200\n2 9 -200 9 0\n3 9 0 9 200";
    assert_eq!(size(&tidy_repair(&on_square(side_by_side))), [10, 14, 5]);
}

#[test]
fn a_floating_guide_moves_to_a_frame_and_comes_back_in_a_list_of_lines() {
    let fold = tidy_repair(&sample("floating-guide.cp"));
    assert_eq!(size(&fold), [6, 7, 2]);
    assert_eq!(loose_lines(&fold), [([[50., 50.], [100., 100.]], 'F')]);
    assert!(notes(&sample("floating-guide.cp")).contains("a frame of their own"));
    for pattern in [sample("floating-guide.cp"), read(&fold)] {
        assert!(repaired(&pattern, Format::Cp).contains("4 50.0 50.0 100.0 100.0\n"));
        let through_opx = repaired_fold(&parse(&repaired(&pattern, Format::Opx)));
        assert_eq!(loose_lines(&through_opx), loose_lines(&fold));
    }
}

#[test]
fn every_guide_that_divides_no_face_is_moved() {
    let ring = "4 50 50 100 50\n4 100 50 100 100\n4 100 100 50 50\n";
    for (guides, moved) in [
        (ring.into(), 3),
        (format!("{ring}4 0 50 50 50"), 4),
        (
            format!("{ring}4 80 60 90 60\n4 90 60 90 70\n4 90 70 80 60"),
            6,
        ),
        ("4 0 0 50 50".into(), 1),
        ("4 -50 0 50 0".into(), 2),
        ("4 200 0 300 0\n4 300 0 200 100".into(), 2),
    ] {
        let fold = tidy_repair(&on_square(&format!("3 0 -200 0 200\n{guides}")));
        assert_eq!((size(&fold), loose_lines(&fold).len()), ([6, 7, 2], moved));
    }
}

#[test]
fn a_floating_hole_or_cut_is_linked_and_the_paper_keeps_its_faces() {
    for name in ["window.cp", "slot.fold"] {
        let fold = tidy_repair(&sample(name));
        assert!(notes(&sample(name)).contains("adds 1 auxiliary edge"));
        let pattern = read(&fold);
        assert_eq!(notes(&pattern), "");
        let mut outcome = recover(&pattern, &Options::default());
        outcome.fold().unwrap();
        let report = outcome.report();
        assert_eq!((report.faces, report.overlaps), (Some(3), Some(3)));
    }
}

#[test]
fn a_guide_that_leads_to_a_hole_serves_as_its_link() {
    let hole = "1 0 0 50 0\n1 50 0 50 50\n1 50 50 0 0\n";
    let pattern = on_square(&format!("{hole}4 50 50 100 50\n4 100 50 100 200"));
    assert_eq!(size(&tidy_repair(&pattern)), [9, 10, 1]);
    assert_eq!(notes(&pattern), "");
}

#[test]
fn the_two_sides_of_a_cut_between_creases_are_different_edges() {
    let cut = "1 0 -50 0 50\n1 0 -50 0 50\n3 0 -200 0 -50\n3 0 50 0 200";
    let sides = lines(&tidy_repair(&on_square(cut)));
    let on_cut = |(ends, _): &&([Point; 2], char)| {
        (ends.iter()).all(|end| is_between(*end, [[0., -50.], [0., 50.]]))
    };
    assert_eq!(sides.iter().filter(on_cut).count(), 3);
}

#[test]
fn data_that_goes_by_the_old_numbers_is_kept_with_the_old_graph() {
    let drawn = |stops: &[Point]| {
        let mut fold = Drawing::default().path('V', stops).in_square().fold();
        fold["other:vertices_names"] = json!(["first", "second"]);
        fold
    };
    let whole = tidy_repair(&read(&drawn(&[[0., 0.], [1., 1.]])));
    assert_eq!(whole["other:vertices_names"][1], "second");

    let input = drawn(&[[0., 0.], [0.5, 0.5], [1., 1.]]);
    let joined = tidy_repair(&read(&input));
    assert_eq!(joined.get("other:vertices_names"), None);
    for key in ["other:vertices_names", "vertices_coords", "edges_vertices"] {
        assert_eq!(joined["file_frames"][0][key], input[key]);
    }
}

/// Guides, cuts and holes at random on a grid, with a crease across it in many strokes.
#[test]
fn random_sheets_are_tidied_and_lose_no_line() {
    const SIZE: i32 = 8;
    for seed in 0..80 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (guides, cuts) = (random.u8(..60), random.u8(..20));
        let place = |[x, y]: [i32; 2]| match seed % 2 {
            0 => [x, y].map(f64::from),
            _ => [2 * x - y, x + 2 * y].map(f64::from),
        };
        let mut drawing = Drawing::default();
        for (axis, at, along) in (0..2).flat_map(|axis| {
            (0..=SIZE).flat_map(move |at| (0..SIZE).map(move |along| (axis, at, along)))
        }) {
            let kinds = match (axis, at) {
                (_, 0 | SIZE) => "B",
                _ if random.u8(..100) < cuts => "BB",
                (0, 3) if random.u8(..8) == 0 => "M",
                (0, 3) => "V",
                _ if random.u8(..100) < guides => "F",
                _ => "",
            };
            let point = |along| place(if axis == 0 { [at, along] } else { [along, at] });
            for kind in kinds.chars() {
                drawing = drawing.path(kind, &[point(along), point(along + 1)]);
            }
        }
        let cells: BTreeSet<[i32; 2]> = (0..random.u8(..4))
            .map(|_| [(); 2].map(|()| random.i32(0..SIZE)))
            .collect();
        for [x, y] in cells {
            let corner = |[i, j]: [i32; 2]| place([4 * x + i, 4 * y + j]).map(|c| c / 4.0);
            drawing = drawing.path('B', &[[1, 1], [3, 1], [2, 3], [1, 1]].map(corner));
        }

        let fold = tidy_repair(&parse(&drawing.cp()));
        let written = [lines(&fold), loose_lines(&fold)].concat();
        for ([start, end], letter) in lines(&drawing.fold()) {
            for share in [0.25, 0.75] {
                let point = [0, 1].map(|axis| start[axis] + share * (end[axis] - start[axis]));
                assert!(
                    (written.iter()).any(|line| line.1 == letter && is_between(point, line.0)),
                    "seed {seed}: the {letter} at {point:?} is lost"
                );
            }
        }
    }
}

#[test]
fn other_frames_neither_stop_the_reading_nor_repeat_the_loose_lines() {
    let pattern = on_square("2 0 -200 0 200\n4 50 0 100 0");
    // Frame 1 has the loose line, frame 2 is the new one, and there is no frame 9.
    for parent in [json!(1), json!(2), json!(9), Value::Null] {
        let mut fold = repaired_fold(&pattern);
        let child = json!({"frame_parent": parent, "frame_inherit": true});
        fold["file_frames"].as_array_mut().unwrap().push(child);
        // Six pieces of the boundary, the crease and the auxiliary line.
        assert_eq!(repaired(&read(&fold), Format::Cp).lines().count(), 8);
    }
}
