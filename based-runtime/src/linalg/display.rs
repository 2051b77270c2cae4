//! Matrices as text.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;
use core::fmt;

use based_algebra::expression::print::DecimalForm;
use dashu_int::IBig;

use super::Matrix;
use crate::number::Rat;
use crate::rational_fn::Coefficient;
use crate::text::{align, signed, zero_padded};

/// Writes each row on its own line, with the columns aligned.
///
/// Format options apply to each entry, so a width sets the minimum width of every column.
impl<T: fmt::Display> fmt::Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_cells(f, |entry, f| match f.precision() {
            // `Rat` ignores a precision, and is another crate's. A matrix of any `Display` type
            // prints, so no bound can single it out, and only its name can.
            Some(places) if type_name::<T>() == type_name::<Rat>() => {
                signed(&rounded(&entry.to_string(), places), f).into()
            }
            _ => unpadded(entry, f),
        })
    }
}

crate::scientific_formats!([T: Coefficient] Matrix<T>, |matrix, form, f| {
    matrix.write_cells(f, |entry, f| signed(&T::__print_rounded(&entry.__lower(), form), f).into())
});

/// An entry with the `+`, `#` and precision of `f`.
fn unpadded(entry: &impl fmt::Display, f: &fmt::Formatter<'_>) -> String {
    macro_rules! with_flags {
        ($flags:literal) => {
            match f.precision() {
                Some(places) => format!(concat!("{:", $flags, ".*}"), places, entry),
                None => format!(concat!("{:", $flags, "}"), entry),
            }
        };
    }
    match (f.sign_plus(), f.alternate()) {
        (false, false) => with_flags!(""),
        (false, true) => with_flags!("#"),
        (true, false) => with_flags!("+"),
        (true, true) => with_flags!("+#"),
    }
}

/// A printed `Rat` as a decimal.
fn rounded(fraction: &str, places: usize) -> String {
    let (above, below) = fraction.split_once('/').unwrap_or((fraction, "1"));
    let [above, below]: [IBig; 2] =
        [above, below].map(|part| part.parse().expect("a `Rat` prints as integers"));
    DecimalForm::Fixed(places).print(&above, &below)
}

impl<T> Matrix<T> {
    fn write_cells(
        &self,
        f: &mut fmt::Formatter<'_>,
        print: impl Fn(&T, &fmt::Formatter<'_>) -> String,
    ) -> fmt::Result {
        let cells: Matrix<String> = Matrix::from_fn(self.nrows(), self.ncols(), |row, column| {
            zero_padded(&print(&self[(row, column)], f), f).into()
        });
        let width = |column: usize| {
            let lengths = cells.rows().map(|row| row[column].chars().count());
            lengths.chain(f.width()).max()
        };
        let widths: Vec<usize> = (0..self.ncols()).filter_map(width).collect();
        for (index, row) in cells.rows().enumerate() {
            f.write_str(if index == 0 { "[" } else { "\n[" })?;
            for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
                f.write_str(if column == 0 { "" } else { "  " })?;
                align(cell, width, f)?;
            }
            f.write_str("]")?;
        }
        Ok(())
    }
}

/// Writes the matrix as a list of rows.
impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
