//! Pattern matching, and the variables that it binds.

use clausewise_common::{Result, stack::descend};

use crate::{
    Data, Value,
    ast::{Name, Pattern},
    errors,
};

/// The variables of one definition that are in scope, innermost last.
pub type Scope<'a> = Vec<(&'a Name, Value)>;

/// The value of the innermost variable of this name (R16).
pub fn variable(scope: &Scope, name: &Name) -> Result<Value> {
    let found = scope.iter().rfind(|(candidate, _)| candidate.text == name.text);
    found.map(|(_, value)| value.clone()).ok_or_else(|| errors::no_variable(name))
}

/// Whether `value` fits `pattern`. It adds the variables to `scope`, some of them even if not.
pub fn fits<'a>(pattern: &'a Pattern, value: &Value, scope: &mut Scope<'a>) -> bool {
    match (pattern, value.data()) {
        (Pattern::Wildcard, _) => true,
        (Pattern::Variable(name), _) => {
            scope.push((name, value.clone()));
            true
        }
        (Pattern::As(name, inner), _) => {
            scope.push((name, value.clone()));
            descend(|| fits(inner, value, scope))
        }
        (Pattern::Constructor(name, parts), Data::Term(term)) => {
            name.text == term.name && all_fit(parts, &term.arguments, scope)
        }
        // R32: a list is made of `Cons` and `Nil`.
        (Pattern::Constructor(name, parts), Data::List(list)) => {
            match (&*name.text, list.split()) {
                ("Nil", None) => parts.is_empty(),
                ("Cons", Some((head, tail))) => all_fit(parts, &[head.clone(), tail], scope),
                _ => false,
            }
        }
        (Pattern::Tuple(parts), Data::Tuple(members)) => all_fit(parts, members, scope),
        (Pattern::Literal(literal), _) => literal == value,
        // R20: a value of another kind is no error.
        _ => false,
    }
}

fn all_fit<'a>(parts: &'a [Pattern], values: &[Value], scope: &mut Scope<'a>) -> bool {
    parts.len() == values.len()
        && descend(|| parts.iter().zip(values).all(|(part, value)| fits(part, value, scope)))
}
