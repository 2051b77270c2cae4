//! The `.cp` format: one segment a line, as `kind x1 y1 x2 y2`.

use super::error::excerpt;
use super::{Drawing, ReadError, limits};
use crate::graph::Assignment;
use crate::vector::Point;

pub(super) fn drawing(text: &str) -> Result<Drawing, ReadError> {
    let mut drawing = Drawing::default();
    let lines = text.lines().flat_map(|line| line.split('\r'));
    for (index, line) in lines
        .enumerate()
        .filter(|(_, line)| !line.trim().is_empty())
    {
        let (ends, assignment) =
            segment(line).map_err(|cause| ReadError::at(format!("line {}", index + 1), cause))?;
        drawing.add_segment(ends, assignment)?;
    }
    Ok(drawing)
}

fn segment(line: &str) -> Result<([Point; 2], Assignment), String> {
    let words: Vec<&str> = line.split_whitespace().take(6).collect();
    let [kind, x1, y1, x2, y2] = words[..] else {
        let amount = if words.len() < 5 {
            "is cut short"
        } else {
            "has too much"
        };
        return Err(format!(
            "{} {amount}; a line is `kind x1 y1 x2 y2`",
            excerpt(line)
        ));
    };
    let assignment = match kind.parse::<f64>() {
        Ok(1.0) => Assignment::Boundary,
        Ok(2.0) => Assignment::Mountain,
        Ok(3.0) => Assignment::Valley,
        Ok(other) if other.fract() == 0.0 => Assignment::Flat,
        _ => {
            return Err(format!(
                "the kind {} is not 1 (boundary), 2 (mountain), 3 (valley) or another whole number (auxiliary)",
                excerpt(kind)
            ));
        }
    };
    Ok(([point(x1, y1)?, point(x2, y2)?], assignment))
}

pub(super) fn point(x: &str, y: &str) -> Result<Point, String> {
    Ok(Point::new(coordinate(x)?, coordinate(y)?))
}

pub(super) fn coordinate(word: &str) -> Result<f64, String> {
    let not_number = |_| format!("{} is not a number such as -12.5", excerpt(word));
    limits::coordinate(word.trim().parse().map_err(not_number)?)
}
