//! Which files to read, and where their results go.

use std::collections::HashSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::arguments::Arguments;
use crate::job::{Job, Source};

pub struct Plan {
    pub jobs: Vec<Job>,
    /// Whether the user named several files or a folder.
    pub is_batch: bool,
}

impl Plan {
    pub fn new(arguments: &Arguments) -> Self {
        let Arguments {
            paths, output, svg, ..
        } = arguments;
        let is_batch: bool = paths.len() > 1 || paths.iter().any(|path| path.is_dir());
        let mut jobs: Vec<Job> = if is_batch {
            paths
                .iter()
                .flat_map(|path| jobs_under(path, arguments))
                .collect()
        } else {
            let source: Source = paths
                .first()
                .cloned()
                .map_or(Source::BirdBase, Source::File);
            vec![Job {
                source,
                output: output.clone(),
                svg: svg.clone(),
                in_folders: false,
            }]
        };
        refuse_overwriting(&mut jobs);
        Self { jobs, is_batch }
    }
}

/// A job for the file, or for each pattern at any depth in the folder.
fn jobs_under(root: &Path, arguments: &Arguments) -> Vec<Job> {
    let job = |source: Source, relative: &Path| Job {
        source,
        output: arguments
            .output
            .as_ref()
            .map(|folder| folder.join(renamed(relative, "fold"))),
        svg: arguments
            .svg
            .as_ref()
            .map(|folder| folder.join(renamed(relative, "svg"))),
        in_folders: true,
    };
    let refused = |path: &Path, cause: String| job(Source::Refused(path.into(), cause), path);
    if !root.is_dir() {
        return vec![job(
            Source::File(root.into()),
            Path::new(root.file_name().unwrap_or_default()),
        )];
    }

    // Hidden files are other programs' leavings, and the output folder holds our own.
    let written: Option<PathBuf> = arguments.output.as_deref().map(resolved);
    let wanted = |entry: &DirEntry| {
        let hidden: bool = entry.file_name().as_encoded_bytes().starts_with(b".");
        entry.depth() == 0 || !hidden && Some(resolved(entry.path())) != written
    };
    let mut jobs: Vec<Job> = Vec::new();
    for entry in WalkDir::new(root)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(wanted)
    {
        match entry.as_ref().map(DirEntry::path) {
            Ok(path) if path.is_dir() || !(is_named(path, "fold") || is_named(path, "cp")) => {}
            Ok(path) => jobs.push(job(
                Source::File(path.into()),
                path.strip_prefix(root).unwrap_or(path),
            )),
            Err(error) => jobs.push(refused(error.path().unwrap_or(root), error.to_string())),
        }
    }
    if jobs.is_empty() {
        jobs.push(refused(
            root,
            "the folder holds no .fold or .cp file".into(),
        ));
    }
    jobs
}

fn is_named(path: &Path, extension: &str) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Replaces `.fold`, but adds to any other ending, so that `a.cp` and `a.fold` stay apart.
fn renamed(path: &Path, extension: &str) -> PathBuf {
    if is_named(path, "fold") {
        return path.with_extension(extension);
    }
    let mut name: OsString = path.into();
    name.push(format!(".{extension}"));
    name.into()
}

/// Refuses each job that would write over an input, or over another result. Only a FOLD file's
/// own exact form may replace it, since that keeps everything in it.
fn refuse_overwriting(jobs: &mut [Job]) {
    let mut taken: HashSet<PathBuf> = jobs
        .iter()
        .filter_map(|job| job.source.file())
        .map(resolved)
        .collect();
    for job in jobs {
        let input: Option<&Path> = job.source.file();
        let own: Option<PathBuf> = input.filter(|path| is_named(path, "fold")).map(resolved);
        let output = job.output.iter().filter(|path| Some(resolved(path)) != own);
        if let Some(clash) = output
            .chain(&job.svg)
            .find(|path| !taken.insert(resolved(path)))
        {
            let cause: String = format!("{} is also an input or another output", clash.display());
            job.source = Source::Refused(job.source.name().into(), cause);
        }
    }
}

/// One spelling for each file, whether or not it exists yet.
fn resolved(path: &Path) -> PathBuf {
    path.canonicalize()
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
}
