//! Writes a file whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

pub fn save(path: &Path, text: &str) -> io::Result<()> {
    let existing: Option<Metadata> = fs::metadata(path).ok();
    let target: PathBuf = match &existing {
        // A pipe or a device must not be replaced, and a folder gives the right error.
        Some(metadata) if !metadata.is_file() => return fs::write(path, text),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(io::Error::new(
                ErrorKind::PermissionDenied,
                "the file is read-only",
            ));
        }
        // A link keeps pointing at the file that it did.
        Some(_) => path.canonicalize()?,
        None => std::path::absolute(path)?,
    };
    // Creating the draft as any other file gives it the usual permissions, not private ones.
    let folder: &Path = target.parent().unwrap_or(&target);
    let mut draft: NamedTempFile = Builder::new().make_in(folder, |name| File::create_new(name))?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.write_all(text.as_bytes())?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    Ok(())
}
