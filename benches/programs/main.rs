//! Times whole programs beside CGAL, GMP, FLINT and hand-written code, and prints a Markdown table.
//!
//! ```text
//! cargo bench --bench programs                      # everything
//! cargo bench --bench programs -- orientation 40    # the rows that have all these words
//! cargo bench --bench programs -- GMP,FLINT         # a comma offers a choice
//! cargo bench --bench programs -- targets           # the rows that have a target
//! ```

#[path = "../comparison/mod.rs"]
mod comparison;
#[path = "../contest/mod.rs"]
mod contest;
mod figures;
mod geometry;
mod matrices;
mod products;
mod rationals;
#[path = "../timing/mod.rs"]
mod timing;

use std::process::ExitCode;

use comparison::cpp::Program;

const PROGRAM: Program = Program {
    name: "programs",
    flags: &[
        "-DNDEBUG",
        "-frounding-math",
        "-lflint",
        "-lmpfr",
        "-lgmpxx",
        "-lgmp",
    ],
    packages: "libcgal-dev libflint-dev",
};

fn main() -> ExitCode {
    comparison::main(|filter| {
        let parts = [
            geometry::all,
            figures::all,
            products::all,
            rationals::all,
            matrices::all,
        ];
        contest::table::print(&parts, filter)
    })
}
