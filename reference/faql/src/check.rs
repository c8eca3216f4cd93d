//! What is refused before running: names, types (section 2, R22) and patterns.

use std::collections::HashMap;

use clausewise_common::pattern::{Case, Pattern};
use clausewise_common::{Budget, Result, require, stack};

use crate::ast::*;
use crate::limits::MAX_PATTERN_STEPS;
use crate::{Features, Value, errors};

/// The compiled right sides of `matches`, by their offset in the source.
pub(crate) type Patterns = HashMap<usize, Pattern>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Type {
    Bool,
    Int,
    String,
    /// That of `null` and of an uncast prop, which fit anywhere.
    Any,
}

impl Type {
    /// An expression's outermost form decides its type.
    pub(crate) fn of(expr: &Expr) -> Type {
        use ExprKind::*;
        match &expr.kind {
            Literal(Value::Null) | Prop(_, None) | Name(self::Name::Unknown(_)) => Type::Any,
            Literal(Value::Int(_)) | Prop(_, Some(Cast::Int)) | Length(_) => Type::Int,
            Literal(Value::String(_)) | Prop(_, Some(Cast::String)) => Type::String,
            Name(self::Name::Role | self::Name::WidgetType) => Type::String,
            Literal(Value::Bool(_)) | Prop(..) | Name(_) | Aggregate(..) => Type::Bool,
            Prefixed(prefixes, _) => Type::of_prefix(prefixes[0]),
            Chain(_, rest) => Type::of_operator(rest[0].0).1,
        }
    }

    /// What a prefix takes, which is also what it gives.
    pub(crate) fn of_prefix(prefix: Prefix) -> Type {
        match prefix {
            Prefix::Not => Type::Bool,
            Prefix::Negate => Type::Int,
        }
    }

    /// What an operator takes on both sides, and what it gives.
    pub(crate) fn of_operator(operator: Operator) -> (Type, Type) {
        use Operator::*;
        match operator {
            Or | And => (Type::Bool, Type::Bool),
            // R23: values of any two types may be compared.
            Equal | NotEqual | LooseMatch | Contains | Matches => (Type::Any, Type::Bool),
            Less | LessOrEqual | Greater | GreaterOrEqual => (Type::Int, Type::Bool),
            Add | Subtract | Multiply | Divide => (Type::Int, Type::Int),
        }
    }

    pub(crate) fn fits(self, wanted: Type) -> bool {
        self == wanted || self == Type::Any || wanted == Type::Any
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
    /// Checks that `expr` is sound, and has the type that `user` wants.
    fn expect(&mut self, expr: &Expr, wanted: Type, user: &str) -> Result<()> {
        fit(self.type_of(expr)?, wanted, user, expr)
    }

    fn type_of(&mut self, expr: &Expr) -> Result<Type> {
        stack::descend(|| self.check(expr)).map(|()| Type::of(expr))
    }

    fn check(&mut self, expr: &Expr) -> Result<()> {
        match &expr.kind {
            // R5: the names are those that the text uses.
            ExprKind::Name(name @ Name::Unknown(_)) => Err(errors::unknown_name(name).at(expr.at)),
            ExprKind::Name(name @ Name::WidgetType) => {
                require(self.features.widget_type, || errors::unknown_name(name).at(expr.at))
            }
            // R25: section 7.2 requires the cast that the grammar leaves optional.
            ExprKind::Prop(_, None) => {
                require(self.features.bare_props, || errors::uncast_prop().at(expr.at))
            }
            ExprKind::Aggregate(_, aggregator, body) => {
                self.expect(body, Type::Bool, aggregator.text())
            }
            ExprKind::Prefixed(prefixes, operand) => self.prefixed(prefixes, operand),
            ExprKind::Chain(first, rest) => self.chain(first, rest),
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Prop(..) | ExprKind::Length(_) => {
                Ok(())
            }
        }
    }

    fn prefixed(&mut self, prefixes: &[Prefix], operand: &Expr) -> Result<()> {
        let mut found = self.type_of(operand)?;
        for &prefix in prefixes.iter().rev() {
            fit(found, Type::of_prefix(prefix), prefix.text(), operand)?;
            found = Type::of_prefix(prefix);
        }
        Ok(())
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Result<()> {
        let mut left = self.type_of(first)?;
        for (operator, right) in rest {
            let (wanted, result) = Type::of_operator(*operator);
            fit(left, wanted, operator.text(), first)?;
            self.expect(right, wanted, operator.text())?;
            if *operator == Operator::Matches {
                let pattern = pattern(right, &self.budget).map_err(|error| error.at(right.at))?;
                self.patterns.insert(right.at, pattern);
            }
            left = result;
        }
        Ok(())
    }
}

fn fit(found: Type, wanted: Type, user: &str, expr: &Expr) -> Result<()> {
    require(found.fits(wanted), || errors::wrong_type(user, wanted, found).at(expr.at))
}

/// R38: the right side of `matches` is a literal, in which a leading `(?i)` ignores case.
pub(crate) fn pattern(expr: &Expr, budget: &Budget) -> Result<Pattern> {
    let ExprKind::Literal(Value::String(text)) = &expr.kind else {
        return Err(errors::computed_pattern());
    };
    let compiled = match text.strip_prefix("(?i)") {
        Some(rest) => Pattern::compile(rest, Case::Ignored, budget)?,
        None => Pattern::compile(text, Case::Sensitive, budget)?,
    };
    compiled.map_err(errors::invalid_pattern)
}
