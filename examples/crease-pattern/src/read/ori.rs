//! Oriedita's `.ori` format: loose segments in a JSON object.

use serde::Deserialize;

use super::error::excerpt;
use super::frame::View;
use super::{Drawing, ReadError, cp, limits};
use crate::document::{COORDS, Document};
use crate::graph::Assignment;
use crate::vector::Point;

const SEGMENTS: &str = "lineSegments";
const VERSION: &str = "@version";

#[derive(Deserialize)]
struct Segment {
    a: Option<String>,
    b: Option<String>,
    color: Option<String>,
}

/// Whether the JSON is Oriedita's, and not FOLD.
pub(super) fn is_ori(document: &Document) -> bool {
    let has = |key| document.frames[0].contains_key(key);
    (has(SEGMENTS) || has(VERSION)) && !has(COORDS)
}

/// The sketch layer, `auxLineSegments`, is no part of the pattern.
pub(super) fn drawing(document: &Document) -> Result<Drawing, ReadError> {
    let view = View::new(document, 0)?;
    let unknown = view
        .text(VERSION)
        .filter(|version| !["v1", "v1.1"].contains(&&**version));
    let note = |version: String| {
        format!(
            "the version {} is unknown, and was read as v1.1",
            excerpt(&version)
        )
    };
    let mut drawing = Drawing {
        title: view.text("title").filter(|title| title != "_"),
        notes: unknown.map(note).into_iter().collect(),
        ..Drawing::default()
    };
    let expected = r#"a segment such as {"a":"0,0","b":"1,1","color":"RED_1"}"#;
    let segments: Option<Vec<Segment>> = view.list(SEGMENTS, expected, &limits::EDGES)?;
    for (index, Segment { a, b, color }) in segments.into_iter().flatten().enumerate() {
        let located = |cause| view.error_in(SEGMENTS, index, cause);
        let ends = [point(a).map_err(located)?, point(b).map_err(located)?];
        drawing.add_segment(ends, assignment(color).map_err(located)?)?;
    }
    Ok(drawing)
}

fn point(text: Option<String>) -> Result<Point, String> {
    let text = text.as_deref().unwrap_or("0,0");
    match text.split_once(',') {
        Some((x, y)) => cp::point(x, y),
        None => Err(format!(
            "{} is not a point such as \"-200.0,82.5\"",
            excerpt(text)
        )),
    }
}

fn assignment(colour: Option<String>) -> Result<Assignment, String> {
    Ok(match colour.as_deref().unwrap_or("BLACK_0") {
        "BLACK_0" => Assignment::Boundary,
        "RED_1" => Assignment::Mountain,
        "BLUE_2" => Assignment::Valley,
        "CYAN_3" | "ORANGE_4" | "MAGENTA_5" | "GREEN_6" | "YELLOW_7" | "PURPLE_8" | "OTHER_9" => {
            Assignment::Flat
        }
        "GREY_10" | "NONE" | "ANGLE" => Assignment::Unassigned,
        other => return Err(format!("{} is not a colour such as RED_1", excerpt(other))),
    })
}
