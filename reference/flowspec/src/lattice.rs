//! The built-in lattices, and the operations of those that a module defines (R26 to R29).

use clausewise_common::{
    Error, Result, require,
    ruling::{touch, touch_if},
};

use crate::{
    Data, Program, Value,
    ast::{Expr, LatticeDefinition, Name, Operation, Part, Type},
    collections::{Side, intersection, side_by_side, union},
    eval::Evaluator,
    operators::wrong_kind,
    source::Defined,
};

/// The names that no module may give to a lattice.
pub const BUILT_IN: [&str; 3] = ["MaySet", "MustSet", "Map"];

/// What the name of a lattice stands for.
#[derive(Clone, Copy)]
pub enum Lattice<'a> {
    MaySet,
    MustSet,
    /// Maps whose values lie in the lattice named.
    Map(&'a Type),
    Defined(&'a Defined<LatticeDefinition>),
}

impl LatticeDefinition {
    /// The parameters and the body of an operation, if the definition has it.
    pub fn operation(&self, wanted: Operation) -> Option<(&[Name], &Expr)> {
        self.parts.iter().find_map(|(_, part)| match part {
            Part::Operation(found, names, body) if *found == wanted => Some((&names[..], body)),
            _ => None,
        })
    }

    /// The type of its values, if the definition has one.
    pub fn carrier(&self) -> Option<&Type> {
        self.parts.iter().find_map(|(_, part)| match part {
            Part::Type(carrier) => Some(carrier),
            Part::Operation(..) => None,
        })
    }
}

impl Program {
    /// The lattice that a type names.
    pub(crate) fn lattice<'a>(&'a self, named: &'a Type) -> Result<Lattice<'a>> {
        let unknown = || Error::check("unknown-name", format!("`{named}` is no lattice"));
        let Type::Named(name, arguments) = named else { return Err(unknown().at(named.at())) };
        let miscounted = |wanted: &str| {
            Error::check("arity", format!("the lattice `{}` takes {wanted}", name.text))
        };
        let found = match (&*name.text, &arguments[..]) {
            ("MaySet", [] | [_]) => Ok(Lattice::MaySet),
            ("MustSet", [] | [_]) => Ok(Lattice::MustSet),
            ("MaySet" | "MustSet", _) => Err(miscounted("one type argument, or none")),
            ("Map", [_, values]) => Ok(Lattice::Map(values)),
            ("Map", _) => Err(miscounted("a type of keys and a lattice of values: `Map[K, L]`")),
            (other, _) => match self.lattices.get(other) {
                Some(definition) if arguments.is_empty() => Ok(Lattice::Defined(definition)),
                Some(_) => Err(miscounted("no type arguments")),
                None => Err(unknown()),
            },
        };
        found.map_err(|error| error.at(name.at))
    }

    /// The lattice at the bottom of any number of `Map`s.
    pub(crate) fn innermost<'a>(&'a self, mut lattice: Lattice<'a>) -> Result<Lattice<'a>> {
        while let Lattice::Map(values) = lattice {
            lattice = self.lattice(values)?;
        }
        Ok(lattice)
    }

    /// Whether a lattice has an operation. Only `lub` or `glb` can be missing.
    pub(crate) fn offers(&self, lattice: Lattice, operation: Operation) -> Result<bool> {
        Ok(match (self.innermost(lattice)?, operation) {
            (Lattice::Defined(definition), Operation::Lub | Operation::Glb) => {
                definition.operation(operation).is_some()
            }
            _ => true,
        })
    }
}

impl<'a> Evaluator<'a> {
    /// `lattice.operation(arguments)`
    pub fn operate(
        &mut self,
        lattice: Lattice<'a>,
        operation: Operation,
        arguments: &[Value],
    ) -> Result<Value> {
        use {Lattice::*, Operation::*};
        match (lattice, operation, arguments) {
            // R26: the order is derived from a join.
            (_, Leq, [low, high]) => {
                let by_lub = self.program.offers(lattice, Lub)?;
                let (join, expected) = if by_lub { (Lub, high) } else { (Glb, low) };
                self.budget.spend(expected.size())?;
                Ok((self.operate(lattice, join, arguments)? == *expected).into())
            }
            (Defined(definition), ..) => {
                let (names, body) =
                    definition.operation(operation).ok_or_else(|| undefined(operation))?;
                let source = &definition.source;
                let result =
                    self.apply(source, names.iter().zip(arguments.iter().cloned()), body)?;
                // R26: an implementation may trust the laws, and so swap the arguments.
                let swapped = names.iter().zip(arguments.iter().rev().cloned());
                self.probe(26, |this| this.apply(source, swapped, body).as_ref() == Ok(&result));
                Ok(result)
            }
            (MaySet, Bottom, []) | (MustSet, Top, []) => {
                touch(27);
                Value::sorted_set(Vec::new())
            }
            (MaySet, Top, []) | (MustSet, Bottom, []) => {
                touch(27);
                Ok(Value::ALL)
            }
            (MaySet | MustSet, Lub | Glb, [left, right]) => {
                touch(27);
                self.budget.spend(left.size() + right.size())?;
                require_set(left).and_then(|()| require_set(right))?;
                match (lattice, operation) {
                    (MaySet, Lub) | (MustSet, Glb) => union(left, right),
                    _ => intersection(left, right),
                }
            }
            (Map(_), Bottom, []) => Value::sorted_map(Vec::new()),
            (Map(_), Top, []) => {
                touch(29);
                Err(Error::runtime("no-top", "a `Map` lattice has no top"))
            }
            (Map(values), Lub | Glb, [left, right]) => {
                touch(29);
                let values = self.program.lattice(values)?;
                self.merge(left, right, operation == Lub, |this, pair| {
                    this.operate(values, operation, pair)
                })
            }
            _ => Err(undefined(operation)),
        }
    }

    /// Where the solver starts: bottom, or top in a lattice that has only `glb` (R26).
    pub fn least(&mut self, lattice: Lattice<'a>) -> Result<Value> {
        let least = if is_inverted(lattice) { Operation::Top } else { Operation::Bottom };
        self.operate(lattice, least, &[])
    }

    /// How the solver joins: by `lub`, or by `glb` in a lattice that has no other (R26).
    pub fn join(&mut self, lattice: Lattice<'a>, pair: &[Value; 2]) -> Result<Value> {
        match lattice {
            Lattice::Map(values) => {
                let values = self.program.lattice(values)?;
                self.merge(&pair[0], &pair[1], true, |this, pair| this.join(values, pair))
            }
            _ if is_inverted(lattice) => self.operate(lattice, Operation::Glb, pair),
            _ => self.operate(lattice, Operation::Lub, pair),
        }
    }

    /// R29: two maps as one, whose shared keys get `combine` and whose others stay or go.
    fn merge(
        &mut self,
        left: &Value,
        right: &Value,
        keep_unshared: bool,
        combine: impl Fn(&mut Self, &[Value; 2]) -> Result<Value>,
    ) -> Result<Value> {
        self.budget.spend(left.size() + right.size())?;
        let mut merged = Vec::new();
        for side in side_by_side(require_map(left)?, require_map(right)?, |(key, _)| key) {
            match side {
                Side::One(only) => merged.extend(keep_unshared.then(|| only.clone())),
                Side::Both((key, one), (_, other)) => {
                    touch_if(one != other, 29);
                    let pair = [one.clone(), other.clone()];
                    merged.push((key.clone(), self.deeper(|this| combine(this, &pair))?));
                }
            }
        }
        Value::sorted_map(merged)
    }
}

impl Lattice<'_> {
    /// A rule's result as a fact: of the built-in lattice's kind, and a map if that is `Map` (R21).
    pub fn admit(self, value: Value) -> Result<Value> {
        match self {
            Lattice::MaySet | Lattice::MustSet => require_set(&value).map(|()| value),
            Lattice::Map(_) if require_map(&value)?.is_empty() => Value::sorted_map(Vec::new()),
            Lattice::Map(_) | Lattice::Defined(_) => Ok(value),
        }
    }
}

fn is_inverted(lattice: Lattice) -> bool {
    let inverted =
        matches!(lattice, Lattice::Defined(parts) if parts.operation(Operation::Lub).is_none());
    touch_if(inverted, 26);
    inverted
}

fn require_set(value: &Value) -> Result<()> {
    require(matches!(value.data(), Data::Set(_) | Data::All), || {
        wrong_kind("a set lattice", "a set", value)
    })
}

fn require_map(value: &Value) -> Result<&[(Value, Value)]> {
    value.bindings().ok_or_else(|| wrong_kind("a `Map` lattice", "a map", value))
}

/// The error for calling what a lattice does not have.
pub fn undefined(operation: Operation) -> Error {
    touch(26);
    Error::check("lattice", format!("this lattice does not define `{}`", operation.spelling()))
}
