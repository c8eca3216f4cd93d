//! The built-in lattices, and the operations of those that a module defines (R26 to R29).

use clausewise_common::{Result, require};

use super::{
    collections::{Side, intersection, side_by_side, union},
    expressions::Evaluator,
    step::Step,
};
use crate::{
    Data, Value,
    ast::Operation::{self, Bottom, Glb, Leq, Lub, Top},
    errors,
    program::Lattice::{self, Defined, Map, MaySet, MustSet},
};

impl<'a> Evaluator<'a> {
    /// `lattice.operation(arguments)`
    pub fn operate(
        &mut self,
        lattice: Lattice<'a>,
        operation: Operation,
        arguments: &[Value],
    ) -> Result<Value> {
        self.step(Step::Operate(lattice, operation, arguments))?;
        if let Defined(parts) = lattice
            && let Some((names, body)) = parts.operation(operation)
        {
            return self.apply(&parts.source, names.iter().zip(arguments.iter().cloned()), body);
        }
        match (lattice, operation, arguments) {
            // R26: the order is derived from a join.
            (_, Leq, [_, high]) if self.program.offers(lattice, Lub)? => {
                Ok((self.operate(lattice, Lub, arguments)? == *high).into())
            }
            (_, Leq, [low, _]) => Ok((self.operate(lattice, Glb, arguments)? == *low).into()),
            (MaySet, Bottom, []) | (MustSet, Top, []) => Value::sorted_set(Vec::new()),
            (MaySet, Top, []) | (MustSet, Bottom, []) => Ok(Value::ALL),
            (MaySet, Lub, [a, b]) | (MustSet, Glb, [a, b]) => union(set(a)?, set(b)?),
            (MaySet, Glb, [a, b]) | (MustSet, Lub, [a, b]) => intersection(set(a)?, set(b)?),
            (Map(_), Bottom, []) => Value::sorted_map(Vec::new()),
            (Map(_), Top, []) => Err(errors::top_of_map()),
            (Map(values), Lub | Glb, [a, b]) => {
                let values = self.program.lattice(values)?;
                self.merge(a, b, operation == Lub, |this, it| this.operate(values, operation, it))
            }
            _ => Err(errors::undefined(operation)),
        }
    }

    /// Where the solver starts: bottom, or top in a lattice that has only `glb` (R26).
    pub fn least(&mut self, lattice: Lattice<'a>) -> Result<Value> {
        self.operate(lattice, if lattice.has_only_glb() { Top } else { Bottom }, &[])
    }

    /// How the solver joins: by `lub`, or by `glb` in a lattice that has no other (R26).
    pub fn join(&mut self, lattice: Lattice<'a>, pair: &[Value; 2]) -> Result<Value> {
        let Map(values) = lattice else {
            return self.operate(lattice, if lattice.has_only_glb() { Glb } else { Lub }, pair);
        };
        self.step(Step::Operate(lattice, Lub, pair))?;
        let values = self.program.lattice(values)?;
        self.merge(&pair[0], &pair[1], true, |this, pair| this.join(values, pair))
    }

    /// R29: two maps as one, whose shared keys get `combine` and whose others stay or go.
    fn merge(
        &mut self,
        left: &Value,
        right: &Value,
        keep_unshared: bool,
        combine: impl Fn(&mut Self, &[Value; 2]) -> Result<Value>,
    ) -> Result<Value> {
        let mut merged = Vec::new();
        for side in side_by_side(map(left)?, map(right)?, |(key, _)| key) {
            match side {
                Side::One(only) => merged.extend(keep_unshared.then(|| only.clone())),
                Side::Both((key, one), (_, other)) => {
                    let pair = [one.clone(), other.clone()];
                    merged.push((key.clone(), self.deeper(|this| combine(this, &pair))?));
                }
            }
        }
        Value::sorted_map(merged)
    }

    /// A rule's result as a fact: of the built-in lattice's kind, and a map if that is `Map` (R21).
    pub fn admit(&mut self, lattice: Lattice<'a>, value: Value) -> Result<Value> {
        self.step(Step::Admit(lattice, &value))?;
        match lattice {
            MaySet | MustSet => set(&value).cloned(),
            Map(_) if map(&value)?.is_empty() => Value::sorted_map(Vec::new()),
            Map(_) | Defined(_) => Ok(value),
        }
    }
}

impl Lattice<'_> {
    pub fn has_only_glb(self) -> bool {
        matches!(self, Defined(parts) if parts.operation(Lub).is_none())
    }
}

fn set(value: &Value) -> Result<&Value> {
    let is_set = matches!(value.data(), Data::Set(_) | Data::All);
    require(is_set, || errors::wrong_kind("a set lattice", "a set", value)).map(|()| value)
}

fn map(value: &Value) -> Result<&[(Value, Value)]> {
    value.bindings().ok_or_else(|| errors::wrong_kind("a `Map` lattice", "a map", value))
}
