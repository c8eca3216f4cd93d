//! Users' files: reading programs and data, and writing results whole.

mod data;
mod document;

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

pub(crate) use data::DataFormat;
pub(crate) use document::Document;

/// Writes a file whole or not at all, making its folder if need be.
pub(crate) fn write_whole(path: &Path, contents: &str) -> Result<()> {
    replace(path, contents).with_context(|| format!("cannot write {}", path.display()))
}

/// Like [`write_whole`], but fails where there is a file already.
pub(crate) fn write_new(path: &Path, contents: &str) -> Result<()> {
    let write = || {
        let path = std::path::absolute(path)?;
        draft_beside(&path, contents)?.persist_noclobber(&path).map_err(|failure| failure.error)
    };
    write().map(drop).with_context(|| format!("cannot write {}", path.display()))
}

fn replace(path: &Path, contents: &str) -> io::Result<()> {
    let existing = std::fs::metadata(path).ok();
    // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return std::fs::write(path, contents);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let draft = draft_beside(&path, contents)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

fn draft_beside(path: &Path, contents: &str) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    std::fs::create_dir_all(folder)?;
    // Opened like any new file, so that it gets the usual permissions and not private ones.
    let mut draft =
        tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    draft.write_all(contents.as_bytes())?;
    draft.as_file().sync_all()?;
    Ok(draft)
}
