//! Times programs whose operands are their own earlier results, beside e-antic, CGAL, FLINT and
//! other Rust code, and prints a Markdown table.
//!
//! ```text
//! cargo bench --bench applications                       # everything
//! cargo bench --bench applications -- billiards 7-gon    # the rows that have all these words
//! cargo bench --bench applications -- e-antic,CGAL       # a comma offers a choice
//! ```

mod billiard;
mod billiard_rows;
#[path = "../comparison/mod.rs"]
mod comparison;
mod construction;
#[path = "../contest/mod.rs"]
mod contest;
mod delaunay;
mod determinant;
mod diagonals;
mod e_antic;
mod formulas;
mod gates;
mod history;
mod jacobi_perron;
#[path = "../timing/mod.rs"]
mod timing;
mod turns;

use std::process::ExitCode;

use comparison::cpp::Program;

const PROGRAM: Program = Program {
    name: "applications",
    flags: &[
        "-DNDEBUG",
        "-frounding-math",
        "-leanticxx",
        "-leantic",
        "-lantic",
        "-lflint-arb",
        "-lflint",
        "-lmpfr",
        "-lgmpxx",
        "-lgmp",
    ],
    packages: "libcgal-dev libeantic-dev libantic-dev libflint-arb-dev libflint-dev",
};

fn main() -> ExitCode {
    comparison::main(|filter| {
        let parts = [
            delaunay::all,
            billiard_rows::all,
            diagonals::all,
            construction::all,
            jacobi_perron::all,
            gates::all,
            history::all,
            formulas::all,
            determinant::all,
        ];
        contest::table::print(&parts, filter)
    })
}
