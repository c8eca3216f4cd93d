//! Pattern matching, and the variables that it binds.

use clausewise_common::{Budget, Error, Result, stack::descend};

use crate::{
    Data, Value,
    ast::{Name, Pattern},
    limits::BYTES_PER_UNIT,
};

/// The variables in scope, innermost last.
#[derive(Default)]
pub struct Scope<'a> {
    variables: Vec<(&'a str, Value)>,
}

impl<'a> Scope<'a> {
    /// A mark to [`leave`](Scope::leave) to.
    pub fn mark(&self) -> usize {
        self.variables.len()
    }

    /// Forgets the variables bound since `mark`.
    pub fn leave(&mut self, mark: usize) {
        self.variables.truncate(mark);
    }

    pub fn bind(&mut self, name: &'a Name, value: Value) {
        self.variables.push((&name.text, value));
    }

    /// The innermost variable of this name. The static checks leave a function no free variable,
    /// so the search never gets as far as its caller's.
    pub fn get(&self, name: &Name, budget: &Budget) -> Result<&Value> {
        let mut innermost_first = self.variables.iter().rev().enumerate();
        let (passed, (_, value)) = innermost_first
            .find(|(_, (candidate, _))| *candidate == &*name.text)
            .ok_or_else(|| Error::check("unknown-name", format!("`{}` is not bound", name.text)))?;
        budget.spend((passed + 1) * (1 + name.text.len() / BYTES_PER_UNIT) / 8)?;
        Ok(value)
    }

    /// Whether `value` fits `pattern`. Only a fit binds anything.
    pub fn fit(&mut self, pattern: &'a Pattern, value: &Value, budget: &Budget) -> Result<bool> {
        let mark = self.mark();
        let fits = self.fit_one(pattern, value, budget)?;
        if !fits {
            self.leave(mark);
        }
        Ok(fits)
    }

    fn fit_one(&mut self, pattern: &'a Pattern, value: &Value, budget: &Budget) -> Result<bool> {
        budget.spend(1)?;
        Ok(match (pattern, value.data()) {
            (Pattern::Wildcard, _) => true,
            (Pattern::Variable(name), _) => {
                self.bind(name, value.clone());
                true
            }
            (Pattern::As(name, inner), _) => {
                self.bind(name, value.clone());
                descend(|| self.fit_one(inner, value, budget))?
            }
            (Pattern::Constructor(name, patterns), Data::Term(term)) => {
                budget.spend(name.text.len() / BYTES_PER_UNIT)?;
                name.text == term.name && self.fit_all(patterns, &term.arguments, budget)?
            }
            (Pattern::Constructor(name, patterns), Data::List(list)) => {
                let parts = match (&*name.text, list.split()) {
                    ("Nil", None) => &[][..],
                    ("Cons", Some((head, tail))) => &[head.clone(), tail],
                    _ => return Ok(false),
                };
                self.fit_all(patterns, parts, budget)?
            }
            (Pattern::Tuple(patterns), Data::Tuple(members)) => {
                self.fit_all(patterns, members, budget)?
            }
            (Pattern::Literal(literal), _) => {
                budget.spend(literal.size())?;
                literal == value
            }
            // R20: a value of another kind is no error.
            _ => false,
        })
    }

    fn fit_all(&mut self, parts: &'a [Pattern], values: &[Value], budget: &Budget) -> Result<bool> {
        if parts.len() != values.len() {
            return Ok(false);
        }
        descend(|| {
            for (part, value) in parts.iter().zip(values) {
                if !self.fit_one(part, value, budget)? {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    }
}

/// Whether `pattern` meets, somewhere in `value`, another kind or another length (R20).
pub fn clashes(pattern: &Pattern, value: &Value) -> bool {
    let parts = match (pattern, value.data()) {
        (Pattern::As(_, inner), _) => return descend(|| clashes(inner, value)),
        (Pattern::Constructor(name, _), Data::Term(term)) if name.text != term.name => {
            return false;
        }
        (Pattern::Constructor(_, parts), Data::Term(_))
        | (Pattern::Tuple(parts), Data::Tuple(_)) => parts,
        (Pattern::Constructor(..) | Pattern::Tuple(_), _) => return true,
        _ => return false,
    };
    parts.len() != value.subterms().len()
        || descend(|| parts.iter().zip(value.subterms()).any(|(part, it)| clashes(part, it)))
}
