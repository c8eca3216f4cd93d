//! Where a report goes, and in which format.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};

use super::Exit;
use crate::report::{Comparison, Format};
use crate::{files, terminal};

#[derive(clap::Args)]
pub(super) struct OutputOptions {
    /// The report's format [default: by the extension of --output, else human]
    #[arg(long, value_name = "F")]
    format: Option<Format>,
    /// Write the report to this file, and keep the summary on the terminal; may be repeated
    #[arg(long = "output", short, value_name = "FILE")]
    outputs: Vec<PathBuf>,
    /// Show differences, known failures and declined cases in full on the terminal
    #[arg(long, short)]
    verbose: bool,
}

/// The formats for standard output and for each file, settled before any work is done.
pub(super) struct Output<'a> {
    printed: Format,
    pub(super) files: Vec<(&'a Path, Format)>,
    verbose: bool,
}

impl OutputOptions {
    pub(super) fn plan(&self) -> Result<Output<'_>> {
        let mut output = Output { printed: Format::Human, files: vec![], verbose: self.verbose };
        if self.outputs.iter().all(|path| path == Path::new("-")) {
            return Ok(Output { printed: self.format.unwrap_or(Format::Human), ..output });
        }
        if self.format.is_some() && self.outputs.len() > 1 {
            bail!("with several --output files, leave out --format: each extension names a format");
        }
        for path in &self.outputs {
            if path.is_dir() {
                bail!("--output needs a file, and {} is a folder", path.display());
            }
            let format = self.format.or_else(|| Format::of(path)).ok_or_else(|| {
                anyhow!(
                    "cannot tell the format of {}: end it in .html, .md, .xml, .json or .txt, \
                     or give --format",
                    path.display()
                )
            })?;
            output.files.push((path, format));
        }
        Ok(output)
    }
}

impl Output<'_> {
    /// Refuses to write a report over one of these files.
    pub(super) fn spare<'p>(&self, kept: impl IntoIterator<Item = &'p PathBuf>) -> Result<()> {
        let place = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        for kept in kept {
            if self.files.iter().any(|(path, _)| place(path) == place(kept)) {
                bail!("--output would overwrite {}, which this command uses", kept.display());
            }
        }
        Ok(())
    }

    /// Prints first, so that a file which cannot be written does not cost the result.
    pub(super) fn deliver(&self, comparison: &Comparison) -> Result<Exit> {
        match self.printed {
            Format::Human => terminal::print_styled(&comparison.styled(self.verbose))?,
            format => terminal::print(&comparison.render(format, self.verbose)?)?,
        }
        for (path, format) in &self.files {
            files::write_whole(path, &comparison.render(*format, self.verbose)?)?;
            let name = terminal::line(&path.display().to_string());
            terminal::eprint_styled(&format!("wrote {name}\n"));
        }
        Ok(Exit::success_if(comparison.succeeds()))
    }
}
