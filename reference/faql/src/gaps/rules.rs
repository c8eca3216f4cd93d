//! The open points that show in the rules alone, before there is a tree.

use std::collections::HashSet;

use clausewise_common::ruling::Point;
use clausewise_common::{Budget, stack};

use super::points::*;
use super::source::is_keyword;
use crate::ast::*;
use crate::check::{self, Type};
use crate::limits::MAX_PATTERN_STEPS;
use crate::{Features, Value};

/// The roles that the specification names.
const ROLES: [&str; 4] = ["button", "textField", "slider", "switch"];
/// Names that another reader could well define, beside the relations and Flutter's `is...` flags.
#[rustfmt::skip]
const LIKELY_NAMES: [&str; 9] =
    ["this", "id", "label", "value", "hint", "tooltip", "kind", "selected", "widgetType"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Parsing,
    Checking,
}

pub(super) fn mark(program: &Program, features: Features, step: Step) {
    let look = Look { features, step, budget: Budget::new(MAX_PATTERN_STEPS) };
    EQUAL_NAMES.mark_if(repeats(program.rules.iter().map(|rule| &rule.name)));
    for rule in &program.rules {
        REPEATED_KEY.mark_if(repeats(rule.meta.iter().map(|(key, _)| key)));
        KEYWORD_AS_NAME.mark_if(rule.meta.iter().any(|(key, _)| is_keyword(key)));
        rule.selector.iter().for_each(|term| look.term(term));
        for condition in rule.when.iter().chain([&rule.ensure]) {
            look.fit(Type::of(condition), Type::Bool);
            look.expr(condition);
        }
    }
}

fn repeats<'a>(mut words: impl Iterator<Item = &'a String>) -> bool {
    let mut seen = HashSet::new();
    words.any(|word| !seen.insert(word))
}

struct Look {
    features: Features,
    step: Step,
    budget: Budget,
}

impl Look {
    /// The checker refuses something under `point`. A parse only raises the question of when.
    fn fault(&self, point: Point, is_found: bool) {
        if self.step == Step::Parsing { WHILE_PARSING } else { point }.mark_if(is_found);
    }

    fn fit(&self, found: Type, wanted: Type) {
        self.fault(if wanted == Type::Bool { NON_BOOL } else { NON_INT }, !found.fits(wanted));
    }

    fn term(&self, term: &Term) {
        let (Term::Role(name) | Term::Type(name) | Term::Kind(name)) = term else { return };
        KEYWORD_AS_NAME.mark_if(is_keyword(name));
        UNKNOWN_ROLE.mark_if(matches!(term, Term::Role(_)) && !ROLES.contains(&name.as_str()));
        // A run has its table of kinds, and a parse has none.
        let is_other_kind = matches!(term, Term::Kind(_)) && name != "input";
        UNKNOWN_KIND.mark_if(is_other_kind && self.step == Step::Parsing);
    }

    fn expr(&self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Literal(value) => NULL_LITERAL.mark_if(*value == Value::Null),
            ExprKind::Name(name) => self.name(name),
            ExprKind::Prop(_, cast) => {
                self.fault(UNCAST_PROP, cast.is_none() && !self.features.bare_props)
            }
            ExprKind::Length(_) => {}
            ExprKind::Aggregate(_, _, body) => self.fit(Type::of(body), Type::Bool),
            ExprKind::Prefixed(prefixes, operand) => {
                let mut found = Type::of(operand);
                for wanted in prefixes.iter().rev().copied().map(Type::of_prefix) {
                    self.fit(std::mem::replace(&mut found, wanted), wanted);
                }
            }
            ExprKind::Chain(first, rest) => {
                rest.iter()
                    .fold(Type::of(first), |left, link| self.operation(left, link.0, &link.1));
            }
        }
        stack::descend(|| expr.operands().for_each(|operand| self.expr(operand)));
    }

    fn name(&self, name: &Name) {
        IS_EMPTY.mark_if(*name == Name::IsEmpty);
        if matches!(name, Name::Unknown(_))
            || *name == Name::WidgetType && !self.features.widget_type
        {
            let word = name.text();
            let is_flag =
                word.strip_prefix("is").is_some_and(|rest| rest.starts_with(char::is_uppercase));
            self.fault(UNKNOWN_NAME, true);
            self.fault(
                MORE_NAMES,
                is_flag || LIKELY_NAMES.contains(&word) || Relation::spelled(word).is_some(),
            );
            KEYWORD_AS_NAME
                .mark_if(self.step == Step::Parsing && (is_keyword(word) || word == "this"));
        }
    }

    /// Gives the type of the result.
    fn operation(&self, left: Type, operator: Operator, operand: &Expr) -> Type {
        let (right, (wanted, result)) = (Type::of(operand), Type::of_operator(operator));
        self.fit(left, wanted);
        self.fit(right, wanted);
        let orders = (wanted, result) == (Type::Int, Type::Bool);
        let joins = operator == Operator::Add && [left, right].contains(&Type::String);
        let are_ints = left.fits(Type::Int) && right.fits(Type::Int);
        self.fault(STRING_OPERATORS, left.fits(right) && !are_ints && (orders || joins));
        MIXED_EQUALITY
            .mark_if(matches!(operator, Operator::Equal | Operator::NotEqual) && !left.fits(right));
        if operator == Operator::Matches {
            self.pattern(operand);
        }
        result
    }

    fn pattern(&self, expr: &Expr) {
        self.fault(PATTERN_CHECK, check::pattern(expr, &self.budget).is_err());
        if let ExprKind::Literal(Value::String(text)) = &expr.kind {
            let text = text.strip_prefix("(?i)").unwrap_or(text).replace("(?:", "(");
            let odd_forms =
                ["(?", "[[", "[]", "[^]", "&&", "{,", "\\x", "\\u", "\\p", "\\c", "\\0"];
            PATTERN_DIALECT
                .mark_if(!text.is_ascii() || odd_forms.iter().any(|form| text.contains(form)));
        }
    }
}
