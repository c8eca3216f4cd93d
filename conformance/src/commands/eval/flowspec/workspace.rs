//! A user's module, with the imports that are found on disk and the texts that errors point into.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clausewise_common::{Error, Result};
use clausewise_corpus::text;
use clausewise_flowspec::{Program, parse};

use crate::files::Document;
use crate::languages::Features;

pub(crate) struct Workspace {
    main: Document,
    /// The other texts, by the origin that an error in them has.
    others: BTreeMap<String, Document>,
}

impl Workspace {
    pub(crate) fn new(main: Document) -> Workspace {
        Workspace { main, others: BTreeMap::new() }
    }

    /// Gives an imported module, the expression or the subject program its text.
    pub(super) fn add(&mut self, origin: &str, document: Document) {
        self.others.insert(origin.to_owned(), document);
    }

    /// Loads the module. An import `a/b` that was not added is the file `a/b.flo`: beside the
    /// module, else in the folder that the module's own name counts from, else in `folders`.
    pub(crate) fn load(&mut self, features: &Features, folders: &[PathBuf]) -> Result<Program> {
        let Workspace { main, others } = self;
        let features = crate::languages::flowspec::options(features);
        let beside = main.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let depth = parse(&main.text, features)?.name.text.matches('/').count();
        let top = (depth > 0).then(|| beside.join("../".repeat(depth)));
        let folders: Vec<_> =
            [beside.to_owned()].into_iter().chain(top).chain(folders.to_vec()).collect();

        let mut tried = Vec::new();
        let program = Program::load(&main.text, features, |name| {
            if !others.contains_key(name) {
                let files = folders.iter().map(|folder| folder.join(format!("{name}.flo")));
                let Some(file) = files.clone().find_map(|file| text::find_file(&file)) else {
                    tried.extend(files.map(|file| file.display().to_string()));
                    return Ok(None);
                };
                let document =
                    Document::read(&file).map_err(|cause| Error::request(cause.to_string()))?;
                others.insert(name.to_owned(), document);
            }
            Ok(Some(others[name].text.clone()))
        });
        program.map_err(|error| match &tried[..] {
            [] => error,
            files => error.with_note(format!("looked for {}", files.join(", "))),
        })
    }

    /// Prints an error with the line that it points at, in whichever text that is.
    pub(crate) fn complain(&self, error: &Error) {
        error
            .origin()
            .and_then(|origin| self.others.get(origin))
            .unwrap_or(&self.main)
            .complain(error);
    }
}
