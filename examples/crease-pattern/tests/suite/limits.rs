//! Each limit on input, just under and just over.

use std::fs::File;

use crease_pattern::{Pattern, ReadError};
use serde_json::{Value, json};

use crate::drawing::{Drawing, exact, report, sample_text};

/// `most` is accepted, and one more is refused for the limit.
#[track_caller]
fn assert_limit(most: usize, read: impl Fn(usize) -> Result<Pattern, ReadError>) {
    read(most).unwrap();
    let error = read(most + 1).unwrap_err().to_string();
    assert!(
        error.contains(&format!("over the limit of {most} ")),
        "{error}"
    );
}

fn fold(value: &Value) -> Result<Pattern, ReadError> {
    Pattern::from_fold(value.to_string().as_bytes())
}

fn square() -> Drawing {
    Drawing::default().in_square()
}

#[test]
fn bytes() {
    assert_limit(64 << 20, |size| {
        let mut bytes = square().fold().to_string().into_bytes();
        bytes.extend(b" ".repeat(size - bytes.len()));
        Pattern::from_fold(&bytes)
    });
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("huge.cp");
    File::create(&path).unwrap().set_len(1 << 30).unwrap();
    assert!(matches!(
        Pattern::read(path),
        Err(ReadError::Limit {
            limit: 67_108_864,
            ..
        })
    ));
}

#[test]
fn vertices() {
    assert_limit(100_000, |count| {
        let mut drawing = square();
        drawing.vertices.resize(count, [0.5, 0.5]);
        fold(&drawing.fold())
    });
}

#[test]
fn crossings_count_as_vertices() {
    let grid: String = (0..400)
        .map(|i| format!("2 {i} -1 {i} 400\n2 -1 {i} 400 {i}\n"))
        .collect();
    assert!(matches!(
        Pattern::from_cp(grid.as_bytes()),
        Err(ReadError::Limit { limit: 100_000, .. })
    ));
}

#[test]
fn edges() {
    assert_limit(200_000, |count| {
        Pattern::from_cp((square().cp() + &"2 0 0 1 1\n".repeat(count - 4)).as_bytes())
    });
}

#[test]
fn edges_at_one_vertex() {
    assert_limit(1_000, |count| {
        let fan: String = (0..count).map(|i| format!("2 0 0 1000 {i}\n")).collect();
        Pattern::from_cp(fan.as_bytes())
    });
}

#[test]
#[ignore = "takes a minute without --release"]
fn overlapping_bounding_boxes() {
    // Every two of these diagonals overlap, and 4,472 of them make 9,997,156 pairs.
    let diagonals = |count: usize| {
        let lines: String = (0..count)
            .map(|i| format!("2 {i} 0 {} 5000\n", i + 5000))
            .collect();
        let sheet = square().moved(|point| point.map(|c| 1e4 * c - 9.0));
        Pattern::from_cp((sheet.cp() + &lines).as_bytes())
    };
    diagonals(4_472).unwrap();
    assert!(matches!(
        diagonals(4_473),
        Err(ReadError::Limit {
            limit: 10_000_000,
            ..
        })
    ));
}

#[test]
fn frames() {
    assert_limit(1_000, |count| {
        let mut value = square().fold();
        value["file_frames"] = json!(vec![json!({}); count]);
        fold(&value)
    });
}

#[test]
fn nesting_in_xml() {
    let opx = sample_text("ear-field.opx");
    assert_limit(128, |depth| {
        let nest = "<void>".repeat(depth - 1) + &"</void>".repeat(depth - 1);
        Pattern::from_bytes(opx.replace("</java>", &(nest + "</java>")).as_bytes())
    });
}

#[test]
fn segments_in_opx_and_ori() {
    let opx = r#"<object class="oripa.OriLineProxy"/>"#.repeat(200_001);
    let ori = ["{}"; 200_001].join(",");
    for text in [
        format!("<java>{opx}</java>"),
        format!(r#"{{"lineSegments":[{ori}]}}"#),
    ] {
        assert!(matches!(
            Pattern::from_bytes(text.as_bytes()),
            Err(ReadError::Limit { limit: 200_000, .. })
        ));
    }
}

#[test]
fn exact_coefficients_and_basis() {
    let written = exact(&square().pattern());
    assert_limit(1_000, |length| {
        let mut value = written.clone();
        value["vertices_exact:coords"][0][0][0] = json!(format!("1/{}", "7".repeat(length - 2)));
        fold(&value)
    });
    assert_limit(32, |length| {
        let mut value = written.clone();
        value["frame_exact:basis"] = json!(vec!["sqrt 1"; length]);
        value["vertices_exact:coords"] = json!(vec![vec![vec!["0"; length]; 2]; 4]);
        fold(&value)
    });
}

#[test]
fn size_and_distance_of_the_sheet() {
    let placed = |size: f64, offset: f64| {
        fold(
            &Drawing::bird_base()
                .moved(|point| point.map(|c| c * size + offset))
                .fold(),
        )
    };
    for (size, offset) in [(1e100, 0.0), (1e-100, 0.0), (1.0, 0.99e9)] {
        assert!(
            report(&placed(size, offset).unwrap()).exact,
            "{size} at {offset}"
        );
    }
    for (size, offset) in [(1.01e100, 0.0), (0.99e-100, 0.0), (1.0, 1.01e9)] {
        assert!(
            placed(size, offset)
                .unwrap_err()
                .to_string()
                .contains("the limit of")
        );
    }
}
