//! Matrices as text.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use core::fmt;

use based_algebra::expression::print::DecimalForm;
use dashu_int::IBig;

use super::Matrix;
use crate::Rat;
use crate::rational_fn::Coefficient;

/// One row to a line, in aligned columns. `{:#}` and `{:.N}` are passed on to the entries.
impl<T: fmt::Display> fmt::Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (precision, is_ascii) = (f.precision(), f.alternate());
        self.write_cells(f, |entry| match (precision, is_ascii) {
            (Some(places), _) => with_places(entry, places, is_ascii),
            (None, true) => format!("{entry:#}"),
            (None, false) => format!("{entry}"),
        })
    }
}

crate::scientific_formats!([T: Coefficient] Matrix<T>, |matrix, form, f| {
    matrix.write_cells(f, |entry| T::__print_rounded(&entry.__lower(), form))
});

/// `Rat` ignores a precision, and is another crate's. A matrix of any `Display` type prints, so
/// no bound can single it out, and only its name can.
fn with_places<T: fmt::Display>(entry: &T, places: usize, is_ascii: bool) -> String {
    let text = if is_ascii {
        format!("{entry:#.places$}")
    } else {
        format!("{entry:.places$}")
    };
    if type_name::<T>() != type_name::<Rat>() {
        return text;
    }
    let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
    let [above, below]: [IBig; 2] =
        [above, below].map(|part| part.parse().expect("a `Rat` prints as integers"));
    DecimalForm::Fixed(places).print(&above, &below)
}

impl<T> Matrix<T> {
    fn write_cells(&self, f: &mut fmt::Formatter<'_>, print: impl Fn(&T) -> String) -> fmt::Result {
        let cells: Matrix<String> = Matrix::from_fn(self.nrows(), self.ncols(), |row, column| {
            print(&self[(row, column)])
        });
        let width = |column: usize| cells.rows().map(|row| row[column].chars().count()).max();
        let widths: Vec<usize> = (0..self.ncols()).filter_map(width).collect();
        for (index, row) in cells.rows().enumerate() {
            f.write_str(if index == 0 { "[" } else { "\n[" })?;
            for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
                // The width of a format string stops at 65,535, and an entry need not.
                let gap = width - cell.chars().count() + if column == 0 { 0 } else { 2 };
                write!(f, "{}{cell}", " ".repeat(gap))?;
            }
            f.write_str("]")?;
        }
        Ok(())
    }
}

/// The list of the rows.
impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
