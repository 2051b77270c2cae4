//! The `crease-pattern` command.

mod arguments;
mod job;
mod plan;
mod present;
mod product;
mod save;

use std::io::{self, ErrorKind};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use indicatif::{ProgressBar, ProgressIterator, ProgressStyle};

use arguments::Arguments;
use job::{Finding, Status};
use plan::Plan;
use product::{is_named, is_pattern};

fn main() -> ExitCode {
    let arguments: Arguments = Arguments::parse();
    let plan: Plan = Plan::new(&arguments);
    if let Some(path) = arguments.output.as_ref().filter(|_| !plan.is_batch)
        && is_pattern(path)
        && !is_named(path, "fold")
    {
        eprintln!(
            "warning: --output writes exact FOLD, which is JSON, whatever the name; use --repair for an editor's format"
        );
    }
    if arguments.json && plan.skipped > 0 {
        eprintln!("note: {} skipped, in no format that is read", plan.skipped);
    }
    let progress: ProgressBar = match (plan.is_batch, arguments.layers) {
        (true, _) => ProgressBar::new(plan.jobs.len() as u64)
            .with_style(style("{wide_bar} {pos}/{len} {msg}")),
        (false, true) => ProgressBar::new_spinner().with_style(style("{spinner} {elapsed} {msg}")),
        (false, false) => ProgressBar::hidden(),
    };
    progress.enable_steady_tick(Duration::from_millis(200));
    let jobs = plan.jobs.into_iter().progress_with(progress.clone());
    let findings: Vec<Finding> = jobs.map(|job| job.run(&arguments, &progress)).collect();
    progress.finish_and_clear();

    let out = io::stdout().lock();
    let shown: io::Result<()> = match (plan.is_batch, arguments.json) {
        (false, false) => present::summary(out, &findings[0]),
        (false, true) => present::json(out, &findings[0]),
        (true, false) => present::table(out, &findings, plan.skipped),
        (true, true) => present::json(out, &findings),
    };
    let status: Status = match shown {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: cannot print the report: {error}");
            Status::Error
        }
        _ => findings
            .iter()
            .map(Finding::status)
            .max()
            .unwrap_or(Status::Error),
    };
    ExitCode::from(status as u8)
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the template is valid")
}
