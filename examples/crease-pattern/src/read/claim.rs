//! The coordinates in an exact FOLD file, which are only a claim until they are verified.

use based_numbers::Rat;

use super::error::excerpt;
use super::frame::View;
use super::{ReadError, limits};
use crate::document::{COORDS, EXACT_BASIS, EXACT_COORDS};
use crate::exact::{LONGEST_COEFFICIENT, Placement};
use crate::field::Arithmetic;
use crate::number::{Exact, Number};

/// For each axis of a vertex, its coefficients.
type Row = Vec<Vec<String>>;

/// The frame's exact coordinates, in the smallest field that holds their basis.
pub(super) fn claim(view: &View<'_>, vertices: usize) -> Result<Option<Placement>, ReadError> {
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

    let (arithmetic, basis) = field_of(view, &basis)?;
    let located = |(vertex, row)| {
        point(arithmetic, &basis, row)
            .map(Some)
            .map_err(|cause| view.error_in(EXACT_COORDS, vertex, cause))
    };
    let points = rows
        .iter()
        .enumerate()
        .map(located)
        .collect::<Result<_, _>>()?;
    Ok(Some(Placement { arithmetic, points }))
}

/// The first field that holds every element, and their values in it.
fn field_of(view: &View<'_>, basis: &[String]) -> Result<(Arithmetic, Vec<Number>), ReadError> {
    let mut furthest = 0;
    for field in Arithmetic::BUILT_IN {
        // `sqrt 2` needs no parentheses in these files, just as `√2` needs none in number text.
        let element = |text: &String| field.parse(&text.replace("sqrt", "√"));
        let elements: Vec<Number> = basis.iter().map_while(element).collect();
        if elements.len() == basis.len() {
            return Ok((field, elements));
        }
        furthest = furthest.max(elements.len());
    }
    let cause = format!(
        "no origami field holds the basis up to {}",
        excerpt(&basis[furthest])
    );
    Err(view.error_in(EXACT_BASIS, furthest, cause))
}

fn point(arithmetic: Arithmetic, basis: &[Number], row: &Row) -> Result<Exact, String> {
    let axes: Vec<Number> = row
        .iter()
        .map(|axis| number(arithmetic, basis, axis))
        .collect::<Result<_, _>>()?;
    match &axes[..] {
        [x, y, rest @ ..] if rest.iter().all(|z| z.is_zero()) => {
            Ok(Exact::new(x.clone(), y.clone()))
        }
        [_, _, ..] => Err("z is not 0, so this is a folded form in 3D".into()),
        _ => Err("a point needs both x and y".into()),
    }
}

fn number(arithmetic: Arithmetic, basis: &[Number], texts: &[String]) -> Result<Number, String> {
    let terms = basis.iter().zip(coefficients(texts, basis.len())?);
    Ok(terms.fold(arithmetic.integer(0), |sum, (element, weight)| {
        sum.plus_product(element, &arithmetic.rational(&weight))
    }))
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
