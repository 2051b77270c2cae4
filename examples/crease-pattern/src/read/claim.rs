//! The coordinates in an exact FOLD file, which are only a claim until they are verified.

use std::sync::Arc;

use based_numbers::{Based, Rat};

use super::error::excerpt;
use super::frame::View;
use super::{ReadError, limits};
use crate::document::{COORDS, EXACT_BASIS, EXACT_COORDS};
use crate::exact::{ExactPoints, LONGEST_COEFFICIENT};
use crate::field::{Field, in_field};
use crate::vector::Vector;

/// For each axis of a vertex, its coefficients.
type Row = Vec<Vec<String>>;

#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub field: Field,
    pub points: Arc<dyn ExactPoints>,
}

/// The frame's exact coordinates, in the smallest field that holds their basis.
pub(super) fn claim(view: &View<'_>, vertices: usize) -> Result<Option<Claim>, ReadError> {
    // A frame that inherits them but moves the vertices has left them behind.
    if !view.is_as_recent(EXACT_COORDS, COORDS) {
        return Ok(None);
    }
    let expected: &str = "a list of coefficients, in quotes, for each axis";
    let Some(rows) = view.parallel_list::<Row>(EXACT_COORDS, expected, vertices)? else {
        return Ok(None);
    };
    let basis: Vec<String> = (view.list(EXACT_BASIS, "a number in quotes", &limits::BASIS)?)
        .filter(|basis: &Vec<String>| !basis.is_empty())
        .ok_or_else(|| view.error(EXACT_BASIS, format!("missing, but {EXACT_COORDS} needs it")))?;

    let mut furthest: usize = 0;
    for field in Field::ALL {
        match in_field!(field, points_over(&basis, &rows)) {
            Ok(points) => return Ok(Some(Claim { field, points })),
            Err(Misfit::Element(index)) => furthest = furthest.max(index),
            Err(Misfit::Row(vertex, cause)) => {
                return Err(view.error_in(EXACT_COORDS, vertex, cause));
            }
        }
    }
    let element: String = excerpt(&basis[furthest]);
    Err(view.error_in(
        EXACT_BASIS,
        furthest,
        format!("no origami field holds the basis up to {element}"),
    ))
}

enum Misfit {
    /// This element of the basis is not in the field.
    Element(usize),
    Row(usize, String),
}

fn points_over<T: Based>(basis: &[String], rows: &[Row]) -> Result<Arc<dyn ExactPoints>, Misfit> {
    // `sqrt 2` needs no parentheses in these files, just as `√2` needs none in number text.
    let element = |(index, text): (usize, &String)| {
        text.replace("sqrt", "√")
            .parse()
            .map_err(|_| Misfit::Element(index))
    };
    let basis: Vec<T> = basis
        .iter()
        .enumerate()
        .map(element)
        .collect::<Result<_, _>>()?;
    let located = |(vertex, row)| {
        point(&basis, row)
            .map(Some)
            .map_err(|e| Misfit::Row(vertex, e))
    };
    let points: Vec<Option<Vector<T>>> = rows
        .iter()
        .enumerate()
        .map(located)
        .collect::<Result<_, _>>()?;
    Ok(Arc::new(points))
}

fn point<T: Based>(basis: &[T], row: &Row) -> Result<Vector<T>, String> {
    let axes: Vec<T> = row
        .iter()
        .map(|axis| number(basis, axis))
        .collect::<Result<_, _>>()?;
    match &axes[..] {
        [x, y, rest @ ..] if rest.iter().all(|z| *z == T::ZERO) => {
            Ok(Vector::new(x.clone(), y.clone()))
        }
        [_, _, ..] => Err("z is not 0, so this is a folded form in 3D".into()),
        _ => Err("a point needs both x and y".into()),
    }
}

fn number<T: Based>(basis: &[T], texts: &[String]) -> Result<T, String> {
    let terms = basis.iter().zip(coefficients(texts, basis.len())?);
    Ok(terms
        .map(|(element, weight)| element.clone() * weight)
        .sum())
}

fn coefficients(texts: &[String], degree: usize) -> Result<Vec<Rat>, String> {
    if texts.len() != degree {
        return Err(format!(
            "{} coefficients for a basis of {degree}",
            texts.len()
        ));
    }
    let read = |text: &String| {
        if text.len() > LONGEST_COEFFICIENT {
            return Err(format!(
                "a coefficient is over the limit of {LONGEST_COEFFICIENT} characters"
            ));
        }
        text.trim()
            .parse()
            .map_err(|_| format!("{} is not a fraction such as -1/2", excerpt(text)))
    };
    texts.iter().map(read).collect()
}
