//! Matrices as text.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::Matrix;

/// One row to a line, in aligned columns. `{:#}` and `{:.N}` are passed on to the entries.
impl<T: fmt::Display> fmt::Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells: Matrix<String> = Matrix::from_fn(self.nrows(), self.ncols(), |row, column| {
            let entry: &T = &self[(row, column)];
            match (f.precision(), f.alternate()) {
                (Some(precision), _) => format!("{entry:.precision$}"),
                (None, true) => format!("{entry:#}"),
                (None, false) => format!("{entry}"),
            }
        });
        let width = |column: usize| cells.column(column).map(|cell| cell.chars().count()).max();
        let widths: Vec<usize> = (0..self.ncols()).filter_map(width).collect();
        for (index, row) in cells.rows().enumerate() {
            f.write_str(if index == 0 { "[" } else { "\n[" })?;
            for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
                // The width of a format string stops at 65,535, and an entry need not.
                let gap: usize = width - cell.chars().count() + if column == 0 { 0 } else { 2 };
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
