//! The work on one file.

use std::path::{Path, PathBuf};

use crease_pattern::{Folded, Format, Layers, Options, Pattern, Report, recover};
use indicatif::ProgressBar;
use serde::Serialize;

use crate::arguments::Arguments;
use crate::product::{Product, is_named};
use crate::save::save;

pub enum Source {
    BirdBase,
    File(PathBuf),
    /// A path that is known to be unusable, and why.
    Refused(PathBuf, String),
}

impl Source {
    pub fn file(&self) -> Option<&Path> {
        if let Self::File(path) = self {
            Some(path)
        } else {
            None
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::BirdBase => "bird base".into(),
            Self::File(path) | Self::Refused(path, _) => path.display().to_string(),
        }
    }
}

pub struct Job {
    pub source: Source,
    pub outputs: Vec<(Product, PathBuf)>,
    /// Whether the outputs go in folders that may have to be made.
    pub in_folders: bool,
}

#[derive(Serialize)]
pub struct Finding {
    pub file: String,
    #[serde(flatten)]
    pub verdict: Verdict,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "snake_case")]
pub enum Verdict {
    Exact(Report),
    NotRecovered(Report),
    Error { error: String },
}

/// The exit code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Passed = 0,
    Failed = 1,
    Error = 2,
}

impl Finding {
    pub fn status(&self) -> Status {
        match &self.verdict {
            Verdict::Exact(_) if self.layers().is_none_or(|own| own.folds_flat == Some(true)) => {
                Status::Passed
            }
            Verdict::Exact(_) | Verdict::NotRecovered(_) => Status::Failed,
            Verdict::Error { .. } => Status::Error,
        }
    }

    /// The verdict on the layers of an exact pattern, if that was asked for.
    pub fn layers(&self) -> Option<&Layers> {
        match &self.verdict {
            Verdict::Exact(report) => report.layers.as_ref(),
            _ => None,
        }
    }
}

impl Job {
    pub fn run(self, arguments: &Arguments, progress: &ProgressBar) -> Finding {
        let verdict: Verdict = match self.report(arguments, progress) {
            Ok(report) if report.exact => Verdict::Exact(report),
            Ok(report) => Verdict::NotRecovered(report),
            Err(error) => Verdict::Error { error },
        };
        Finding {
            file: self.source.name(),
            verdict,
        }
    }

    fn report(&self, arguments: &Arguments, progress: &ProgressBar) -> Result<Report, String> {
        let options: &Options = &arguments.options();
        let pattern: Pattern = match &self.source {
            Source::BirdBase => Pattern::bird_base(),
            Source::File(path) => {
                Pattern::read_with(path, options).map_err(|error| error.to_string())?
            }
            Source::Refused(_, cause) => return Err(cause.clone()),
        };
        let mut outcome = recover(&pattern, options);
        let is_wanted: bool = (self.outputs.iter()).any(|(product, _)| *product == Product::Folded);
        let mut shown: u64 = 0;
        let show = |steps: u64| {
            if std::mem::replace(&mut shown, steps / 1_000_000) != shown {
                progress.set_message(format!("ordering the layers: {shown} million steps"));
            }
        };
        let folded: Option<Folded> = match arguments.state() {
            Some(state) => outcome.fold_in_layers(&state, show),
            None if is_wanted => outcome.fold(),
            None => Ok(None),
        }
        .map_err(|error| error.to_string())?;
        progress.set_message("");
        // Every text is made before any is written, so that a refusal leaves nothing behind.
        let mut files = Vec::new();
        let mut report: Report = outcome.report().clone();
        for (product, path) in &self.outputs {
            let text = match product {
                Product::Picture => Some(outcome.to_svg()),
                Product::Folded if is_named(path, "svg") => {
                    folded.as_ref().map(|form| form.to_svg())
                }
                Product::Folded => folded.as_ref().map(|form| form.to_fold()),
                Product::Repaired => outcome
                    .repaired_with_notes(Format::of(path).unwrap_or(Format::Fold))
                    .map_err(|error| cannot_write(path, error))?
                    .map(|(text, notes)| {
                        report.notes.extend(notes);
                        text
                    }),
                Product::Exact => outcome.to_fold(),
            };
            files.extend(text.map(|text| (path, text)));
        }
        files
            .iter()
            .try_for_each(|(path, text)| self.write(path, text))?;
        Ok(report)
    }

    fn write(&self, path: &Path, text: &str) -> Result<(), String> {
        let folder: Option<&Path> = path.parent().filter(|_| self.in_folders);
        (folder
            .map_or(Ok(()), std::fs::create_dir_all)
            .and_then(|()| save(path, text)))
        .map_err(|error| cannot_write(path, error))
    }
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot write {}: {cause}", path.display())
}
