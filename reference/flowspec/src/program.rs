//! A program: a module and all that it imports, in one namespace (R15).

use std::{
    collections::{BTreeMap, BTreeSet, btree_map::Entry},
    rc::Rc,
};

use clausewise_common::{
    Error, Result, check_size, require,
    ruling::{touch, touch_if},
};

use crate::{
    Features, Value,
    ast::*,
    check,
    eval::Evaluator,
    grammar::{parse, parse_expr},
    lattice, limits,
    property::{self, Property},
    source::{Defined, EXPRESSION, Source},
};

pub(crate) type Table<T> = BTreeMap<Rc<str>, Defined<T>>;

/// A module with its imports, checked and ready to run.
#[derive(Default)]
pub struct Program {
    pub(crate) features: Features,
    pub(crate) flow_rules: Vec<Defined<FlowRule>>,
    pub(crate) types: Table<Datatype>,
    pub(crate) lattices: Table<LatticeDefinition>,
    pub(crate) functions: Table<Function>,
    /// Every property's declaration, and whether it is external.
    pub(crate) declarations: Table<(Declaration, bool)>,
    /// The properties that have values, each after those that it reads.
    pub(crate) properties: Vec<Property>,
}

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
        let mut program = Program { features, ..Program::default() };
        let mut rules = Vec::new();
        for Defined { source, item: module } in modules(source, features, find)? {
            for section in module.sections {
                program.add(&source, section, &mut rules).map_err(|error| source.blame(error))?;
            }
        }
        check::definitions(&program)?;
        program.properties = property::assemble(&program, rules)?;
        Ok(program)
    }

    /// The value of a lone expression in the program's scope.
    pub fn eval(&self, expression: &str) -> Result<Value> {
        let expr = parse_expr(expression, self.features).map_err(|e| e.within(EXPRESSION))?;
        let source = Source { origin: Some(EXPRESSION.into()), text: expression.to_owned() };
        check::Checker::new(self).expr(&expr).map_err(|error| source.blame(error))?;
        Evaluator::new(self).apply(&source, std::iter::empty(), &expr)
    }

    /// The properties, in the order in which they are solved.
    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    fn add(
        &mut self,
        source: &Rc<Source>,
        section: Section,
        rules: &mut Vec<Defined<PropertyRule>>,
    ) -> Result<()> {
        fn defined<T>(source: &Rc<Source>, all: Vec<T>) -> impl Iterator<Item = Defined<T>> {
            all.into_iter().map(|item| Defined { source: source.clone(), item })
        }
        match section {
            Section::ControlFlow(all) => self.flow_rules.extend(defined(source, all)),
            Section::PropertyRules(all) => rules.extend(defined(source, all)),
            Section::Types(all) => {
                for datatype in defined(source, all) {
                    define(&mut self.types, "a type", datatype, |it| &it.name)?;
                }
            }
            Section::Lattices(all) => {
                for lattice in defined(source, all) {
                    let name = &lattice.name;
                    let built_in = lattice::BUILT_IN.contains(&&*name.text);
                    require(!built_in, || taken(name, "a built-in lattice"))?;
                    define(&mut self.lattices, "a lattice", lattice, |it| &it.name)?;
                }
            }
            // A call and a lookup look alike, so functions and properties share their names.
            Section::Functions(all) => {
                for function in defined(source, all) {
                    let name = &function.name;
                    let free = !self.declarations.contains_key(&name.text);
                    require(free, || taken(name, "a property"))?;
                    define(&mut self.functions, "a function", function, |it| &it.name)?;
                }
            }
            Section::Properties(own, external) => {
                let own = own.into_iter().map(|declaration| (declaration, false));
                let all = own.chain(external.into_iter().map(|declaration| (declaration, true)));
                for property in defined(source, all.collect()) {
                    let name = &property.0.name;
                    require(!self.functions.contains_key(&name.text), || {
                        taken(name, "a function")
                    })?;
                    define(&mut self.declarations, "a property", property, |it| &it.0.name)?;
                }
            }
        }
        Ok(())
    }
}

fn define<T>(
    table: &mut Table<T>,
    what: &str,
    definition: Defined<T>,
    name: impl Fn(&T) -> &Name,
) -> Result<()> {
    match table.entry(name(&definition).text.clone()) {
        Entry::Occupied(_) => Err(taken(name(&definition), what)),
        Entry::Vacant(free) => {
            free.insert(definition);
            Ok(())
        }
    }
}

fn taken(name: &Name, what: &str) -> Error {
    touch(14);
    Error::check("duplicate", format!("`{}` already names {what}", name.text)).at(name.at)
}

/// The main module, then each import depth-first as listed, each once.
fn modules(
    main: &str,
    features: Features,
    mut find: impl FnMut(&str) -> Result<Option<String>>,
) -> Result<Vec<Defined<Module>>> {
    let read = |origin, text| {
        let source = Rc::new(Source { origin, text });
        let item = parse(&source.text, features).map_err(|error| source.own(error))?;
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
        let new = seen.insert(name.text.clone());
        touch_if(index > 0 || !new, 15);
        if new {
            let blame = |error: Error| importer.source.blame(error.at(name.at));
            check_size("the program", seen.len(), limits::MODULES, "modules").map_err(blame)?;
            let text = find(&name.text).map_err(blame)?.ok_or_else(|| {
                touch(15);
                blame(Error::check("unknown-module", format!("there is no module `{}`", name.text)))
            })?;
            let module = read(Some(name.text.clone()), text).inspect_err(|_| touch(15))?;
            visiting.push((loaded.len(), 0));
            loaded.push(module);
        }
    }
    Ok(loaded)
}
