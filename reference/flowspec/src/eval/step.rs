//! The steps of a run. The evaluator announces each before it takes it, and from that alone
//! `limits/` charges the run and `gaps/` follows it.

use crate::{
    Property, Value,
    ast::{Clause, Element, Expr, Infix, Operation, Pattern, Prefix},
    program::Lattice,
};

/// One step, over values that live for `'v` and a program that lives for `'a`.
#[derive(Clone, Copy)]
pub enum Step<'v, 'a> {
    Evaluate(&'a Expr),
    /// Passing over the right operand of `&&` or `||`.
    Skip(&'a Expr),
    /// Passing over the clauses after a condition that is false.
    Filter(&'a [Clause]),
    /// Giving up an expression, in which an error arose.
    Abandon(&'a Expr),
    Prefix(Prefix, &'v Value),
    Infix(Infix, &'v Value, &'v Value),
    Position(&'v Value),
    Operate(Lattice<'a>, Operation, &'v [Value]),
    /// Trying a value against a pattern.
    Match(&'a Pattern, &'v Value),
    /// Making a set of these members.
    Set(&'v [Value]),
    /// Making a map of the bindings of a literal.
    Map(&'v [(Value, Value)]),
    /// Making a map of the bindings that a comprehension gathered.
    Gather(&'v [(Value, Value)]),
    /// Drawing from a collection: bindings if there is a second pattern, or else members.
    Draw(&'a Pattern, Option<&'a Pattern>, &'v Value),
    /// Looking for a key in a map, or among the values of an external property.
    Find(&'v Value),
    /// Following an element of a chain.
    Mention(&'a Element),
    /// Looking through the rules of a property.
    Consult(&'a Property),
    /// Taking a rule's result as a fact.
    Admit(Lattice<'a>, &'v Value),
}
