//! The findings on the terminal.

use std::io::{self, Write};

use crease_pattern::Report;
use serde::Serialize;

use crate::job::{Finding, Verdict};

const CAVEAT: &str =
    "These conditions are local: they do not prove that the whole sheet folds flat.";

pub fn json(mut out: impl Write, findings: &impl Serialize) -> io::Result<()> {
    writeln!(out, "{}", serde_json::to_string_pretty(findings)?)
}

pub fn summary(mut out: impl Write, finding: &Finding) -> io::Result<()> {
    let file: String = printable(&finding.file);
    match &finding.verdict {
        Verdict::Exact(report) if report.layers.is_none() => {
            writeln!(out, "{file}: {report}\n{CAVEAT}")
        }
        Verdict::Exact(report) | Verdict::NotRecovered(report) => writeln!(out, "{file}: {report}"),
        Verdict::Error { error } => writeln!(io::stderr(), "error: {file}: {}", printable(error)),
    }
}

pub fn table(mut out: impl Write, findings: &[Finding], skipped: usize) -> io::Result<()> {
    let heading = [
        "file",
        "result",
        "field",
        "vertices",
        "largest move",
        "notes",
    ]
    .map(String::from);
    let rows: Vec<[String; 6]> = std::iter::once(heading)
        .chain(findings.iter().map(row))
        .collect();
    let widths: [usize; 6] = std::array::from_fn(|i| {
        rows.iter()
            .map(|row| row[i].chars().count())
            .max()
            .unwrap_or(0)
    });
    for row in &rows {
        let line: String = row
            .iter()
            .zip(widths)
            .map(|(cell, width)| format!("{cell:width$}  "))
            .collect();
        writeln!(out, "{}", line.trim_end())?;
    }
    let count =
        |counts: &dyn Fn(&Finding) -> bool| findings.iter().filter(|own| counts(own)).count();
    let exact: usize = count(&|own| matches!(own.verdict, Verdict::Exact(_)));
    let errors: usize = count(&|own| matches!(own.verdict, Verdict::Error { .. }));
    let refused: usize = findings.len() - exact - errors;
    writeln!(
        out,
        "\n{exact} exact, {refused} not recovered, {errors} in error, {skipped} skipped"
    )?;
    let layered = |verdict: Option<bool>| {
        count(&|own| own.layers().is_some_and(|own| own.folds_flat == verdict))
    };
    match [Some(true), Some(false), None].map(layered) {
        [0, 0, 0] => writeln!(out, "{CAVEAT}"),
        [yes, no, open] => writeln!(
            out,
            "Of the exact, {yes} fold flat, {no} do not, and {open} are undecided."
        ),
    }
}

fn row(finding: &Finding) -> [String; 6] {
    let file: String = printable(&finding.file);
    let (result, report): (&str, &Report) = match &finding.verdict {
        Verdict::Exact(report) => ("exact", report),
        Verdict::NotRecovered(report) => ("not recovered", report),
        Verdict::Error { error } => {
            return [
                file,
                "error".into(),
                "-".into(),
                "-".into(),
                "-".into(),
                printable(error),
            ];
        }
    };
    let counted = |count: usize, label: &str| (count > 0).then(|| format!("{label}: {count}"));
    let notes = [
        report.explanation(),
        counted(report.faults.len(), "at fault"),
        counted(report.free_choices, "free choices"),
        counted(report.decimal_values, "only rounded decimals"),
        counted(report.maekawa_failures.len(), "Maekawa failures"),
        counted(
            report.big_little_big_failures.len(),
            "big-little-big failures",
        ),
        counted(report.contested_creases.len(), "mountains over valleys"),
        report.faces.map(|faces| format!("faces: {faces}")),
        report
            .overlaps
            .map(|overlaps| format!("overlaps: {overlaps}")),
        finding.layers().map(ToString::to_string),
    ];
    [
        file,
        result.into(),
        report.field.to_string(),
        report.vertices.to_string(),
        format!("{:.1e}", report.largest_move),
        notes
            .into_iter()
            .flatten()
            .collect::<Vec<String>>()
            .join("; "),
    ]
}

/// A file's name could otherwise move the cursor, or break the table.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}
