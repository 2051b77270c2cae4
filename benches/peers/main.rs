//! Times based-numbers beside ANTIC and e-antic, and prints the tables in Markdown.
//!
//! ```text
//! cargo bench --bench peers                           # everything
//! cargo bench --bench peers -- Deg22_5 multiply 10    # the rows that have all these words
//! cargo bench --bench peers -- add,compare 256        # a comma offers a choice
//! cargo bench --bench peers -- targets                # the rows that have a target
//! ```

#[path = "../comparison/mod.rs"]
mod comparison;
mod contest;
mod number;
mod operands;
mod peer;
mod plain;
mod tasks;
mod threads;
#[path = "../timing/mod.rs"]
mod timing;
mod workloads;

use std::process::ExitCode;

use based_numbers::fields::{Deg5_625, Deg11_25, Deg22_5};

use comparison::{admits, target_cell};
use contest::Times;
use number::{Exact, Fixed5_625, Fixed11_25, Fixed22_5};
use plain::Plain;
use timing::{duration, figure};
use workloads::{WORKLOADS, Workload};

const LEGEND: &str = "\
Processor time for one operation. A ratio is the quicker peer's time over ours, so above 1 we win.
All exact results agreed. A dash under `fixed`: a value does not fit. Under ANTIC: it has no
order (in the arrangement it computes and e-antic sorts). Under `f64`: it cannot decide a tie,
and its cost ignores size. Under `[BigRational; N]`, which runs only the first 8 operations
of a row: too slow to wait for.";

struct Field {
    name: &'static str,
    degree: usize,
    contest: fn(&Workload) -> Times,
    threads: fn() -> [f64; 2],
}

const FIELDS: [Field; 3] = [
    field::<Deg22_5, Fixed22_5, Plain<2>>("Deg22_5"),
    field::<Deg11_25, Fixed11_25, Plain<4>>("Deg11_25"),
    field::<Deg5_625, Fixed5_625, Plain<8>>("Deg5_625"),
];

const fn field<Growing: Exact, Fixed: Exact, Plain: Exact>(name: &'static str) -> Field {
    Field {
        name,
        degree: Growing::DEGREE,
        contest: contest::run::<Growing, Fixed, Plain>,
        threads: threads::run::<Growing>,
    }
}

fn main() -> ExitCode {
    comparison::main(report)
}

fn report(filter: &[String]) -> Result<(), String> {
    let contests: Vec<(&Field, Vec<&Workload>)> = FIELDS
        .iter()
        .map(|field| (field, chosen_workloads(filter, field)))
        .filter(|(_, workloads)| !workloads.is_empty())
        .collect();
    let threaded: Vec<&Field> = FIELDS
        .iter()
        .filter(|field| admits(filter, &format!("{} threads", field.name)))
        .collect();
    if contests.is_empty() && threaded.is_empty() {
        let names: Vec<String> = WORKLOADS.iter().map(Workload::name).collect();
        return Err(format!(
            "no row has all the words {filter:?}\nfields: {}\nrows: {}; targets; threads",
            FIELDS.map(|field| field.name).join("; "),
            names.join("; "),
        ));
    }

    if !contests.is_empty() {
        peer::PROGRAM.build()?;
        for (field, workloads) in &contests {
            print_contests(field, workloads);
        }
        println!("{LEGEND}\n");
    }
    if !threaded.is_empty() {
        print_threads(&threaded);
    }
    Ok(())
}

fn chosen_workloads(filter: &[String], field: &Field) -> Vec<&'static Workload> {
    let is_chosen = |workload: &&Workload| {
        let group: &str = workload.target(field.degree).map_or("", |_| "targets");
        admits(
            filter,
            &format!("{} {} {group}", field.name, workload.name()),
        )
    };
    WORKLOADS.iter().filter(is_chosen).collect()
}

fn print_contests(field: &Field, workloads: &[&Workload]) {
    println!("### `{}`\n", field.name);
    println!(
        "| workload | ours | ANTIC | e-antic | ratio | target | `fixed` | its ratio | `f64` \
         | `[BigRational; {}]` |\n| --- |{}",
        field.degree,
        " ---: |".repeat(9),
    );
    for workload in workloads {
        let times: Times = (field.contest)(workload);
        let ratio = |time: f64| times.quicker_peer() / time;
        let target = workload.target(field.degree).map(f64::from);
        let cells: [Option<String>; 9] = [
            Some(duration(times.growing)),
            times.antic.map(duration),
            Some(duration(times.e_antic)),
            Some(figure(ratio(times.growing))),
            Some(target_cell(ratio(times.growing), target)),
            times.fixed.map(duration),
            times.fixed.map(ratio).map(figure),
            times.float.map(duration),
            times.plain.map(duration),
        ];
        let cells: [String; 9] = cells.map(|cell| cell.unwrap_or_else(|| "–".to_owned()));
        println!("| {} | {} |", workload.name(), cells.join(" | "));
    }
    println!();
}

fn print_threads(fields: &[&Field]) {
    println!("### Rotations by 45°\n");
    println!("| field | one thread | two threads | ratio |\n| --- | ---: | ---: | ---: |");
    let rows = fields.iter().map(|field| (field.name, field.threads));
    for (name, race) in rows.chain([("u64", threads::control as fn() -> [f64; 2])]) {
        let [one, two]: [f64; 2] = race();
        let cells: [String; 3] = [duration(one), duration(two), figure(one / two)];
        println!("| `{name}` | {} |", cells.join(" | "));
    }
}
