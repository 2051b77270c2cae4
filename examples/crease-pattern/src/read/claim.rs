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

/// The file's points, with all the axes that it gives them.
pub(super) struct Claim {
    arithmetic: Arithmetic,
    rows: Vec<Vec<Number>>,
}

impl Claim {
    /// The frame's exact coordinates, in the first of the fields that holds their basis.
    pub fn read(view: &View<'_>, fields: &[Arithmetic]) -> Result<Option<Self>, ReadError> {
        // A frame that inherits them but moves the vertices has left them behind.
        if !view.is_as_recent(EXACT_COORDS, COORDS) {
            return Ok(None);
        }
        let expected = "a list of coefficients, in quotes, for each axis";
        let Some(rows) = view.list::<Row>(EXACT_COORDS, expected, &limits::VERTICES)? else {
            return Ok(None);
        };
        let basis: Vec<String> = (view.list(EXACT_BASIS, "a number in quotes", &limits::BASIS)?)
            .filter(|basis: &Vec<String>| !basis.is_empty())
            .ok_or_else(|| {
                view.error(EXACT_BASIS, format!("missing, but {EXACT_COORDS} needs it"))
            })?;
        let (arithmetic, basis) = field_of(view, &basis, fields)?;
        let point = |(vertex, row): (usize, &Row)| {
            let axes = row.iter().map(|axis| number(arithmetic, &basis, axis));
            axes.collect::<Result<_, _>>()
                .map_err(|cause| view.error_in(EXACT_COORDS, vertex, cause))
        };
        let rows = rows
            .iter()
            .enumerate()
            .map(point)
            .collect::<Result<_, _>>()?;
        Ok(Some(Self { arithmetic, rows }))
    }

    pub fn rounded(&self) -> Vec<Vec<f64>> {
        let row = |axes: &Vec<Number>| axes.iter().map(|axis| axis.to_f64()).collect();
        self.rows.iter().map(row).collect()
    }

    /// The points in the plane of the drawing, which has `count` vertices.
    pub fn placement(
        self,
        view: &View<'_>,
        count: usize,
        flat_axis: Option<usize>,
    ) -> Result<Placement, ReadError> {
        if self.rows.len() != count {
            let cause = format!("has {} entries instead of {count}", self.rows.len());
            return Err(view.error(EXACT_COORDS, cause));
        }
        let point = |(vertex, mut axes): (usize, Vec<Number>)| {
            if let Some(axis) = flat_axis
                && axes.len() > 2
            {
                axes[axis..].rotate_left(1);
            }
            let cause = match &axes[..] {
                [x, y, rest @ ..] if rest.iter().all(|z| z.is_zero()) => {
                    return Ok(Some(Exact::new(x.clone(), y.clone())));
                }
                [_, _, ..] => "z is not 0, so this is a folded form in 3D",
                _ => "a point needs both x and y",
            };
            Err(view.error_in(EXACT_COORDS, vertex, cause))
        };
        Ok(Placement {
            arithmetic: self.arithmetic,
            points: self
                .rows
                .into_iter()
                .enumerate()
                .map(point)
                .collect::<Result<_, _>>()?,
        })
    }
}

/// The first field that holds every element, and their values in it.
fn field_of(
    view: &View<'_>,
    basis: &[String],
    fields: &[Arithmetic],
) -> Result<(Arithmetic, Vec<Number>), ReadError> {
    let mut furthest = 0;
    for &field in fields {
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

fn number(arithmetic: Arithmetic, basis: &[Number], texts: &[String]) -> Result<Number, String> {
    let terms = basis.iter().zip(coefficients(texts, basis.len())?);
    Ok(terms.fold(arithmetic.integer(0), |sum, (element, weight)| {
        arithmetic.rational(&weight) * element + &sum
    }))
}

/// Those that a short list leaves out are zero.
fn coefficients(texts: &[String], degree: usize) -> Result<Vec<Rat>, String> {
    if texts.len() > degree {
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
