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
mod contest;
mod geometry;
mod matrices;
mod operands;
mod products;
mod rationals;
#[path = "../timing/mod.rs"]
mod timing;

use std::process::ExitCode;

use comparison::{admits, target_cell};
use contest::{Contest, PROGRAM};
use timing::{duration, figure};

const LEGEND: &str = "\
Processor time for one step, with freeing its result. A ratio is the other side's time over ours,
so above 1 we win. All results agreed: those beside `clone`, with `BigRational`'s.";

fn main() -> ExitCode {
    comparison::main(report)
}

fn report(filter: &[String]) -> Result<(), String> {
    let parts = [geometry::all, products::all, rationals::all, matrices::all];
    let all: Vec<Contest> = parts.into_iter().flat_map(|part| part()).collect();
    let is_chosen = |contest: &&Contest| {
        let group = contest.target.map_or("", |_| "targets");
        admits(
            filter,
            &format!("{} {} {group}", contest.name, contest.rival.name()),
        )
    };
    let chosen: Vec<&Contest> = all.iter().filter(is_chosen).collect();
    if chosen.is_empty() {
        let names: Vec<&str> = all.iter().map(|contest| &*contest.name).collect();
        let names = names.join("; ");
        return Err(format!(
            "no row has all the words {filter:?}\nrows: {names}; targets"
        ));
    }
    if chosen.iter().any(|contest| contest.rival.is_cpp()) {
        PROGRAM.build()?;
    }

    println!("| workload | against | ours | theirs | ratio | target |");
    println!("| --- | --- | ---: | ---: | ---: | ---: |");
    for contest in chosen {
        let [ours, theirs] = contest.run();
        let cells = [
            contest.rival.name().to_owned(),
            duration(ours),
            duration(theirs),
            figure(theirs / ours),
            target_cell(theirs / ours, contest.target),
        ];
        println!("| {} | {} |", contest.name, cells.join(" | "));
    }
    println!("\n{LEGEND}");
    Ok(())
}
