//! Chooses contests by the words of the command line, and prints them as a Markdown table.

use super::Contest;
use crate::PROGRAM;
use crate::comparison::{admits, target_cell};
use crate::timing::{duration, figure};

const LEGEND: &str = "\
Processor time for one step, with freeing its result. A ratio is the other side's time over ours,
so above 1 we win. All results agreed.";

/// Runs the contests that the filter admits.
pub fn print(parts: &[fn() -> Vec<Contest>], filter: &[String]) -> Result<(), String> {
    let all: Vec<Contest> = parts.iter().flat_map(|part| part()).collect();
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
