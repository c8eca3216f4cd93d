//! Follows the imports, and puts all definitions in one namespace (R14, R15).

use std::{collections::BTreeSet, rc::Rc};

use clausewise_common::{Error, Result, require};

use crate::{
    Features, Program,
    ast::*,
    errors, limits,
    program::{BUILT_IN, Table},
    syntax::{
        self,
        source::{Defined, Source},
    },
};

/// The main module, then each import depth-first as listed, each once.
pub fn gather(
    main: &str,
    features: Features,
    mut find: impl FnMut(&str) -> Result<Option<String>>,
) -> Result<Vec<Defined<Module>>> {
    let read = |origin, text| {
        let source = Rc::new(Source { origin, text });
        let item = syntax::module(&source.text, features).map_err(|error| source.own(error))?;
        Ok(Defined { source, item })
    };
    let mut loaded: Vec<Defined<Module>> = vec![read(None, main.to_owned())?];
    let mut seen = BTreeSet::from([loaded[0].name.text.clone()]);
    // The modules being visited, each with how many of its imports are done.
    let mut visiting = vec![(0, 0)];
    while let Some((index, done)) = visiting.pop() {
        let importer = &loaded[index];
        let Some(name) = importer.imports.get(done) else { continue };
        visiting.push((index, done + 1));
        if seen.insert(name.text.clone()) {
            let blame = |error: Error| importer.source.blame(error.at(name.at));
            let text = find(&name.text).map_err(blame)?;
            let text = text.ok_or_else(|| blame(errors::no_module(name)))?;
            limits::modules(loaded.iter().map(|it| &*it.source.text), &text).map_err(blame)?;
            let module = read(Some(name.text.clone()), text)?;
            visiting.push((loaded.len(), 0));
            loaded.push(module);
        }
    }
    Ok(loaded)
}

/// Adds the definitions of `modules` to `program`, and gives their property rules in order.
pub fn merge(
    program: &mut Program,
    modules: Vec<Defined<Module>>,
) -> Result<Vec<Defined<PropertyRule>>> {
    let mut rules = Vec::new();
    for Defined { source, item: module } in modules {
        for section in module.sections {
            add(program, &source, section, &mut rules).map_err(|error| source.blame(error))?;
        }
    }
    Ok(rules)
}

fn add(
    program: &mut Program,
    source: &Rc<Source>,
    section: Section,
    rules: &mut Vec<Defined<PropertyRule>>,
) -> Result<()> {
    fn defined<T>(source: &Rc<Source>, all: Vec<T>) -> impl Iterator<Item = Defined<T>> {
        all.into_iter().map(|item| Defined { source: source.clone(), item })
    }
    match section {
        Section::ControlFlow(all) => program.flow_rules.extend(defined(source, all)),
        Section::PropertyRules(all) => rules.extend(defined(source, all)),
        Section::Types(all) => {
            for datatype in defined(source, all) {
                unused(&program.types, &datatype.name, "a type")?;
                program.types.insert(datatype.name.text.clone(), datatype);
            }
        }
        Section::Lattices(all) => {
            for lattice in defined(source, all) {
                let name = &lattice.name;
                let built_in = BUILT_IN.contains(&&*name.text);
                require(!built_in, || errors::taken(name, "a built-in lattice"))?;
                unused(&program.lattices, name, "a lattice")?;
                program.lattices.insert(name.text.clone(), lattice);
            }
        }
        Section::Functions(all) => {
            for function in defined(source, all) {
                uncalled(program, &function.name)?;
                program.functions.insert(function.name.text.clone(), function);
            }
        }
        Section::Properties(own, external) => {
            let own = own.into_iter().map(|declaration| (declaration, false));
            let all = own.chain(external.into_iter().map(|declaration| (declaration, true)));
            for property in defined(source, all.collect()) {
                uncalled(program, &property.0.name)?;
                program.declarations.insert(property.0.name.text.clone(), property);
            }
        }
    }
    Ok(())
}

fn unused<T>(table: &Table<T>, name: &Name, what: &str) -> Result<()> {
    require(!table.contains_key(&name.text), || errors::taken(name, what))
}

/// A call and a lookup look alike, so functions and properties share their names.
fn uncalled(program: &Program, name: &Name) -> Result<()> {
    unused(&program.functions, name, "a function")?;
    unused(&program.declarations, name, "a property")
}
