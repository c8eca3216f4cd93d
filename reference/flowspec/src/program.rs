//! A program: the definitions of a module and of all that it imports, in one namespace (R15).

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use clausewise_common::Result;

use crate::{
    Features, Value, ast::*, errors, spoofax::older_forms::OlderForms, syntax::source::Defined,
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
    /// The properties that have rules, each after those that it reads.
    pub(crate) properties: Vec<Property>,
    /// The values of each external property, by their argument; `None` is any other.
    pub(crate) supplied: BTreeMap<Rc<str>, BTreeMap<Option<Value>, Value>>,
    pub(crate) older_forms: Option<OlderForms>,
    /// For `gaps/`: the names that the main module has only through the imports of its imports.
    pub(crate) indirect: BTreeSet<Rc<str>>,
}

/// A declared property with its rules.
pub struct Property {
    pub(crate) name: Rc<str>,
    pub(crate) direction: Direction,
    /// Its rules in order. None has the head [`Head::Either`] any more.
    pub(crate) rules: Vec<Defined<PropertyRule>>,
    /// The other properties that its rules look up, as indices of earlier ones.
    pub(crate) reads: Vec<usize>,
}

/// The way that a property's facts travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Along the edges, from start.
    Forward,
    /// Against the edges, from end.
    Backward,
}

/// The names that no module may give to a lattice.
pub(crate) const BUILT_IN: [&str; 3] = ["MaySet", "MustSet", "Map"];

/// What the name of a lattice stands for.
#[derive(Clone, Copy)]
pub(crate) enum Lattice<'a> {
    MaySet,
    MustSet,
    /// Maps whose values lie in the lattice named.
    Map(&'a Type),
    Defined(&'a Defined<LatticeDefinition>),
}

impl Program {
    /// The lattice that a type names (R27, R29).
    pub(crate) fn lattice<'a>(&'a self, named: &'a Type) -> Result<Lattice<'a>> {
        let Type::Named(name, arguments) = named else { return Err(errors::no_lattice(named)) };
        match (&*name.text, &arguments[..], self.lattices.get(&name.text)) {
            ("MaySet", [] | [_], _) => Ok(Lattice::MaySet),
            ("MustSet", [] | [_], _) => Ok(Lattice::MustSet),
            ("Map", [_, values], _) => Ok(Lattice::Map(values)),
            (_, [], Some(definition)) => Ok(Lattice::Defined(definition)),
            ("MaySet" | "MustSet" | "Map", ..) | (.., Some(_)) => Err(errors::type_arguments(name)),
            _ => Err(errors::no_lattice(named)),
        }
    }

    /// The lattice at the bottom of any number of `Map`s.
    pub(crate) fn innermost<'a>(&'a self, mut lattice: Lattice<'a>) -> Result<Lattice<'a>> {
        while let Lattice::Map(values) = lattice {
            lattice = self.lattice(values)?;
        }
        Ok(lattice)
    }

    /// Whether a lattice has an operation. A `Map` has the joins of its values.
    pub(crate) fn offers(&self, lattice: Lattice, operation: Operation) -> Result<bool> {
        use Operation::{Bottom, Glb, Lub, Top};
        Ok(match (lattice, self.innermost(lattice)?, operation) {
            (Lattice::Defined(parts), _, Top | Bottom)
            | (_, Lattice::Defined(parts), Lub | Glb) => parts.operation(operation).is_some(),
            _ => true,
        })
    }
}
