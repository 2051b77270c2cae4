//! Which files to read, and where their results go.

use std::collections::HashSet;

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::arguments::Arguments;
use crate::job::{Job, Source};
use crate::product::{Product, is_named, is_pattern};

pub struct Plan {
    pub jobs: Vec<Job>,
    /// Whether the user named several files or a folder.
    pub is_batch: bool,
    /// How many files in the folders have the name of no format that is read.
    pub skipped: usize,
}

impl Plan {
    pub fn new(arguments: &Arguments) -> Self {
        let paths = &arguments.paths;
        let is_batch = paths.len() > 1 || paths.iter().any(|path| path.is_dir());
        let mut skipped = 0;
        let mut jobs: Vec<Job> = match is_batch {
            true => paths
                .iter()
                .flat_map(|path| jobs_under(path, arguments, &mut skipped))
                .collect(),
            false => vec![single_job(arguments)],
        };
        refuse_overwriting(&mut jobs, arguments.overwrite);
        Self {
            jobs,
            is_batch,
            skipped,
        }
    }
}

fn single_job(arguments: &Arguments) -> Job {
    let mut source = arguments
        .paths
        .first()
        .cloned()
        .map_or(Source::BirdBase, Source::File);
    if let Some(cause) = arguments
        .products()
        .find_map(|(product, path)| product.objection(path))
    {
        source = Source::Refused(source.name().into(), cause);
    }
    let outputs = arguments
        .products()
        .map(|(product, path)| (product, path.into()));
    Job {
        source,
        outputs: outputs.collect(),
        in_folders: false,
    }
}

/// A job for the file, or for each pattern at any depth in the folder.
fn jobs_under(root: &Path, arguments: &Arguments, skipped: &mut usize) -> Vec<Job> {
    let job = |source: Source, relative: &Path| Job {
        source,
        outputs: arguments
            .products()
            .map(|(product, folder)| (product, product.in_folder(folder, relative)))
            .collect(),
        in_folders: true,
    };
    let refused = |path: &Path, cause: String| job(Source::Refused(path.into(), cause), path);
    if !root.is_dir() {
        return vec![job(
            Source::File(root.into()),
            Path::new(root.file_name().unwrap_or_default()),
        )];
    }

    // Hidden files are other programs' leavings, and the output folders hold our own.
    let written: Vec<PathBuf> = arguments
        .products()
        .map(|(_, path)| resolved(path))
        .collect();
    let wanted = |entry: &DirEntry| {
        let hidden: bool = entry.file_name().as_encoded_bytes().starts_with(b".");
        entry.depth() == 0 || !hidden && !written.contains(&resolved(entry.path()))
    };
    let mut jobs: Vec<Job> = Vec::new();
    for entry in WalkDir::new(root)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(wanted)
    {
        match entry.as_ref().map(DirEntry::path) {
            Ok(path) if path.is_dir() => {}
            Ok(path) if !is_pattern(path) => *skipped += 1,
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
            "the folder holds no .fold or .cp file, and no .opx or .ori".into(),
        ));
    }
    jobs
}

/// Refuses each job that would write over an input, or over another result. A FOLD file's own
/// exact form may replace it, since that keeps everything in it, and so may its repair if asked.
fn refuse_overwriting(jobs: &mut [Job], overwrite: bool) {
    let mut taken: HashSet<PathBuf> = jobs
        .iter()
        .filter_map(|job| job.source.file())
        .map(resolved)
        .collect();
    for job in jobs {
        let mut own = job.source.file().map(resolved);
        let clash = job.outputs.iter().find(|(product, path)| {
            let may_replace = match product {
                Product::Exact => job
                    .source
                    .file()
                    .is_some_and(|input| is_named(input, "fold")),
                Product::Repaired => overwrite,
                Product::Picture | Product::Folded => false,
            };
            let path = resolved(path);
            own.take_if(|input| may_replace && *input == path).is_none() && !taken.insert(path)
        });
        if let Some((product, path)) = clash {
            let mut cause = format!("{} is also an input or another output", path.display());
            if *product == Product::Repaired && !overwrite && own == Some(resolved(path)) {
                cause += "; add --overwrite to replace it";
            }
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
