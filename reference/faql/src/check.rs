//! The static checks: names, types (section 2, R22) and patterns.

use std::collections::HashMap;

use clausewise_common::pattern::{Case, Pattern};
use clausewise_common::ruling::{touch, touch_if};
use clausewise_common::{Budget, Error, Result, excerpt, require, stack};

use crate::ast::*;
use crate::{Features, Value};

/// What compiling the patterns of one source may cost, which also bounds the memory they hold.
const MAX_PATTERN_STEPS: usize = 10_000_000;

/// The compiled right sides of `matches`, by their offset in the source.
pub(crate) type Patterns = HashMap<usize, Pattern>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Type {
    Bool,
    Int,
    String,
    /// That of `null` and of an uncast prop, which fit anywhere.
    Any,
}

impl Type {
    fn describe(self) -> &'static str {
        match self {
            Type::Bool => "a Bool",
            Type::Int => "an Int",
            Type::String => "a String",
            Type::Any => "any value",
        }
    }
}

/// Checks every expression, whether or not a run could reach it.
pub(crate) fn check(program: &Program, features: Features) -> Result<Patterns> {
    let budget = Budget::new(MAX_PATTERN_STEPS);
    let mut checker = Checker { features, budget, patterns: Patterns::new() };
    for rule in &program.rules {
        if let Some(guard) = &rule.when {
            checker.expect(guard, Type::Bool, "when:")?;
        }
        checker.expect(&rule.ensure, Type::Bool, "ensure:")?;
    }
    Ok(checker.patterns)
}

struct Checker {
    features: Features,
    budget: Budget,
    patterns: Patterns,
}

impl Checker {
    fn expect(&mut self, expr: &Expr, wanted: Type, user: &str) -> Result<()> {
        fit(self.type_of(expr)?, wanted, user, expr.at)
    }

    fn type_of(&mut self, expr: &Expr) -> Result<Type> {
        match &expr.kind {
            ExprKind::Literal(Value::Null) => Ok(Type::Any),
            ExprKind::Literal(Value::Bool(_)) => Ok(Type::Bool),
            ExprKind::Literal(Value::Int(_)) | ExprKind::Length(_) => Ok(Type::Int),
            ExprKind::Literal(Value::String(_)) => Ok(Type::String),
            ExprKind::Name(name) => self.name(name).map_err(|error| error.at(expr.at)),
            ExprKind::Prop(_, Some(Cast::String)) => Ok(Type::String),
            ExprKind::Prop(_, Some(Cast::Int)) => Ok(Type::Int),
            ExprKind::Prop(_, Some(Cast::Bool | Cast::IsResolved)) => Ok(Type::Bool),
            ExprKind::Prop(_, None) if self.features.bare_props => {
                touch(35);
                Ok(Type::Any)
            }
            ExprKind::Prop(_, None) => Err(uncast_prop().at(expr.at)),
            ExprKind::Aggregate(_, aggregator, body) => {
                stack::descend(|| self.expect(body, Type::Bool, aggregator.text()))?;
                Ok(Type::Bool)
            }
            ExprKind::Prefixed(prefixes, operand) => {
                let operand_type = stack::descend(|| self.type_of(operand))?;
                prefixes.iter().rev().try_fold(operand_type, |found, &prefix| {
                    let wanted = if prefix == Prefix::Not { Type::Bool } else { Type::Int };
                    fit(found, wanted, prefix.text(), operand.at).map(|()| wanted)
                })
            }
            ExprKind::Chain(first, rest) => stack::descend(|| self.chain(first, rest)),
        }
    }

    fn name(&self, name: &Name) -> Result<Type> {
        match name {
            Name::State(_) | Name::IsNotEmpty | Name::IsEmpty => Ok(Type::Bool),
            Name::Role => Ok(Type::String),
            Name::WidgetType if self.features.widget_type => Ok(Type::String),
            Name::WidgetType => Err(Error::check(
                "name",
                "`widgetType` and `type` are not in FAQL 3.0; the feature `widget_type` allows them",
            )),
            Name::Unknown(word) => Err(unknown_name(word)),
        }
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Result<Type> {
        let mut left = self.type_of(first)?;
        for (operator, right) in rest {
            let (operands, result) = match operator.level() {
                Level::Or | Level::And => (Type::Bool, Type::Bool),
                Level::Equality => (Type::Any, Type::Bool),
                Level::Relational => (Type::Int, Type::Bool),
                _ => (Type::Int, Type::Int),
            };
            fit(left, operands, operator.text(), first.at)?;
            let found = self.type_of(right)?;
            fit(found, operands, operator.text(), right.at)?;
            // R23: a stricter checker would refuse to compare two types, whatever their values.
            touch_if(
                matches!(operator, Operator::Equal | Operator::NotEqual)
                    && left != found
                    && ![left, found].contains(&Type::Any),
                23,
            );
            if *operator == Operator::Matches {
                self.pattern(right).map_err(|error| error.at(right.at))?;
            }
            left = result;
        }
        Ok(left)
    }

    fn pattern(&mut self, expr: &Expr) -> Result<()> {
        touch(38);
        let ExprKind::Literal(Value::String(text)) = &expr.kind else {
            return Err(Error::check("pattern", "`matches` needs a string literal on its right"));
        };
        let compiled = match text.strip_prefix("(?i)") {
            Some(rest) => Pattern::compile(rest, Case::Ignored, &self.budget)?,
            None => Pattern::compile(text, Case::Sensitive, &self.budget)?,
        };
        let invalid = |reason| Error::check("pattern", format!("invalid pattern: {reason}"));
        self.patterns.insert(expr.at, compiled.map_err(invalid)?);
        Ok(())
    }
}

fn fit(found: Type, wanted: Type, user: &str, at: usize) -> Result<()> {
    require(found == wanted || found == Type::Any || wanted == Type::Any, || {
        touch(22);
        let (wanted, found) = (wanted.describe(), found.describe());
        Error::check("type", format!("`{user}` needs {wanted}, but this is {found}")).at(at)
    })
}

fn uncast_prop() -> Error {
    touch(25);
    let message = "this `prop` needs a cast (`as string`, `as int` or `as bool`), \
                   or the feature `bare_props`";
    Error::check("type", message)
}

fn unknown_name(word: &str) -> Error {
    let help = if Relation::spelled(word).is_some() {
        "a relation is followed by `.length`, `.any(...)`, `.all(...)` or `.none(...)`".to_owned()
    } else {
        let states: Vec<&str> = State::ALL.iter().map(|state| state.text()).collect();
        format!("the names are {}, is_empty, is_not_empty and role", states.join(", "))
    };
    Error::check("name", format!("`{}` names no value", excerpt(word))).with_note(help)
}
