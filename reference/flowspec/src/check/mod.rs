//! Loads a program, and refuses what has no meaning. The checks run on unused code too (R14).

mod definitions;
mod modules;
pub mod names;
mod properties;

use clausewise_common::Result;

use crate::{Features, Program, gaps, spoofax::older_forms::OlderForms};

impl Program {
    /// Parses and checks a module that imports nothing, with no feature on.
    pub fn new(source: &str) -> Result<Program> {
        Program::load(source, Features::default(), |_| Ok(None))
    }

    /// Parses and checks a module. `find` gives the text of an imported module, if there is one.
    pub fn load(
        source: &str,
        features: Features,
        find: impl FnMut(&str) -> Result<Option<String>>,
    ) -> Result<Program> {
        let mut modules =
            modules::gather(source, features, find).inspect_err(gaps::failures::observe)?;
        let seen = gaps::checks::modules(&modules, features);
        let older_forms = features.spoofax.then(|| OlderForms::rewrite(&mut modules));
        let mut program = Program { features, older_forms, ..Program::default() };
        let checked = modules::merge(&mut program, modules).and_then(|rules| {
            definitions::check(&program)?;
            properties::assemble(&program, rules)
        });
        program.properties = checked.inspect_err(gaps::failures::observe)?;
        seen.confirm(&mut program);
        Ok(program)
    }
}
