//! The files that a run can write, and their names.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crease_pattern::Format;

/// In the order of writing. Those that may replace an input go last, so that a run that fails
/// has left it as it was.
#[derive(Clone, Copy, PartialEq)]
pub enum Product {
    Picture,
    Folded,
    Repaired,
    Exact,
}

impl Product {
    /// Where a file's product goes in a folder. The folder's own extension may choose the format.
    pub fn in_folder(self, folder: &Path, input: &Path) -> PathBuf {
        let extension = match self {
            Self::Picture => "svg",
            Self::Folded if is_named(folder, "svg") => "svg",
            Self::Folded | Self::Exact => "fold",
            Self::Repaired => Format::of(folder)
                .or(Format::of(input))
                .map_or("fold", Format::extension),
        };
        // Any other ending is added to, so that `a.cp` and `a.fold` stay apart.
        if is_named(input, extension) || is_named(input, "fold") && extension == "svg" {
            return folder.join(input.with_extension(extension));
        }
        let mut name = OsString::from(input);
        name.push(format!(".{extension}"));
        folder.join(name)
    }

    /// Why the name will not do, if it names no format of this product.
    pub fn objection(self, path: &Path) -> Option<String> {
        let (option, endings) = match self {
            Self::Repaired if Format::of(path).is_none() => ("--repair", ".fold, .cp or .opx"),
            Self::Folded if !is_named(path, "fold") && !is_named(path, "svg") => {
                ("--folded", ".fold or .svg")
            }
            _ => return None,
        };
        Some(format!(
            "{option} needs a name that ends in {endings}, not {}",
            path.display()
        ))
    }
}

pub fn is_named(path: &Path, extension: &str) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Whether the extension is that of a format that is read.
pub fn is_pattern(path: &Path) -> bool {
    Format::of(path).is_some() || is_named(path, "ori")
}
