//! FAQL evaluated the obvious way: every list is built, every operand is worked out, and nothing
//! is remembered. It shares the syntax tree and the pattern matcher with the reference, no more.

use clausewise_common::pattern::Pattern;
use clausewise_common::{Budget, Result, stack};
use clausewise_faql::ast::*;
use clausewise_faql::{Kinds, Node, Prop, Tree, Value, Violation};

/// Nested aggregators take exponential time here, so a run gives up after this many steps.
const MAX_STEPS: usize = 5_000_000;

/// The violations of a program that has passed the checker, or a `limit` error.
pub fn violations<'a>(
    program: &'a Program,
    tree: &'a Tree,
    kinds: &Kinds,
) -> Result<Vec<Violation<'a>>> {
    let (depths, nodes) = tree.outline().unzip();
    let naive = Naive { tree, depths, nodes, budget: Budget::new(MAX_STEPS) };
    let mut found = Vec::new();
    for rule in &program.rules {
        for (this, &node) in naive.nodes.iter().enumerate() {
            let selected = rule.selector.iter().any(|term| match term {
                Term::Any => true,
                Term::Role(name) => node.role.as_ref() == Some(name),
                Term::Type(name) => node.widget_type.as_ref() == Some(name),
                Term::Kind(name) => node.role.iter().any(|role| kinds.includes(name, role)),
            });
            let guarded = rule.when.as_ref().map_or(Ok(true), |guard| naive.holds(guard, this))?;
            if selected && guarded && !naive.holds(&rule.ensure, this)? {
                found.push(Violation { rule, node });
            }
        }
    }
    Ok(found)
}

struct Naive<'a> {
    tree: &'a Tree,
    depths: Vec<usize>,
    nodes: Vec<&'a Node>,
    budget: Budget,
}

impl Naive<'_> {
    fn holds(&self, expr: &Expr, this: usize) -> Result<bool> {
        Ok(self.eval(expr, this)? == Value::Bool(true))
    }

    fn eval(&self, expr: &Expr, this: usize) -> Result<Value<'static>> {
        self.budget.spend(1)?;
        let node = self.nodes[this];
        let text = |text: &Option<String>| text.clone().map_or(Value::Null, string);
        let is_empty = node.label.as_deref().unwrap_or("").is_empty();
        stack::descend(|| {
            Ok(match &expr.kind {
                ExprKind::Literal(value) => value.clone(),
                ExprKind::Name(Name::State(state)) => Value::Bool(node.states.has(*state)),
                ExprKind::Name(Name::IsEmpty) => Value::Bool(is_empty),
                ExprKind::Name(Name::IsNotEmpty) => Value::Bool(!is_empty),
                ExprKind::Name(Name::Role) => text(&node.role),
                ExprKind::Name(Name::WidgetType) => text(&node.widget_type),
                ExprKind::Name(Name::Unknown(word)) => panic!("the checker passed `{word}`"),
                ExprKind::Prop(key, cast) => prop(node.props.get(key), *cast),
                ExprKind::Length(relation) => Value::Int(self.list(*relation, this)?.len() as i64),
                ExprKind::Aggregate(relation, aggregator, body) => {
                    let list = self.list(*relation, this)?;
                    let mut satisfied = 0;
                    for &element in &list {
                        satisfied += usize::from(self.holds(body, element)?);
                    }
                    Value::Bool(match aggregator {
                        Aggregator::Any => satisfied > 0,
                        Aggregator::All => satisfied == list.len(),
                        Aggregator::None => satisfied == 0,
                    })
                }
                ExprKind::Prefixed(prefixes, operand) => {
                    prefixes.iter().rfold(self.eval(operand, this)?, |value, prefix| match prefix {
                        Prefix::Not => Value::Bool(value != Value::Bool(true)),
                        Prefix::Negate => apply(Operator::Subtract, Value::Int(0), value),
                    })
                }
                ExprKind::Chain(first, rest) => {
                    let mut value = self.eval(first, this)?;
                    for (operator, operand) in rest {
                        value = apply(*operator, value, self.eval(operand, this)?);
                    }
                    value
                }
            })
        })
    }

    fn parent(&self, node: usize) -> Option<usize> {
        (0..node).rfind(|&before| self.depths[before] < self.depths[node])
    }

    fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.parent(node), |&above| self.parent(above))
    }

    fn list(&self, relation: Relation, this: usize) -> Result<Vec<usize>> {
        self.budget.spend(self.nodes.len())?;
        let all = 0..self.nodes.len();
        let after = |order: Vec<usize>| {
            order.into_iter().skip_while(|&n| n != this).skip(1).take(1).collect()
        };
        Ok(match relation {
            Relation::Children => all.filter(|&n| self.parent(n) == Some(this)).collect(),
            Relation::Siblings => {
                all.filter(|&n| n != this && self.parent(n) == self.parent(this)).collect()
            }
            Relation::Ancestors => self.ancestors(this).collect(),
            Relation::NextFocus => after(self.focus_order()),
            Relation::PrevFocus => after(self.focus_order().into_iter().rev().collect()),
        })
    }

    fn focus_order(&self) -> Vec<usize> {
        let has = |node: usize, state| self.nodes[node].states.has(state);
        let takes_focus = |&node: &usize| {
            has(node, State::Focusable)
                && has(node, State::Enabled)
                && !self.ancestors(node).any(|above| has(above, State::MergesDescendants))
        };
        match self.tree.own_focus_order() {
            Some(order) => order.to_vec(),
            None => (0..self.nodes.len()).filter(takes_focus).collect(),
        }
    }
}

fn string(text: String) -> Value<'static> {
    Value::String(text.into())
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}')
}

fn lowered(text: &str) -> String {
    trimmed(text).chars().map(|c| c.to_string().to_lowercase()).collect()
}

fn prop(prop: Option<&Prop>, cast: Option<Cast>) -> Value<'static> {
    let value = if let Some(Prop::Constant(value)) = prop { value.clone() } else { Value::Null };
    match (cast, value) {
        (Some(Cast::IsResolved), value) => {
            Value::Bool(value != Value::Null || prop == Some(&Prop::Opaque))
        }
        (Some(Cast::String), Value::Bool(truth)) => string(truth.to_string()),
        (Some(Cast::String), Value::Int(number)) => string(number.to_string()),
        (Some(Cast::Int), Value::Bool(truth)) => Value::Int(truth.into()),
        (Some(Cast::Int), Value::String(text)) => {
            trimmed(&text).parse().map_or(Value::Null, Value::Int)
        }
        (Some(Cast::Bool), Value::Int(number)) => Value::Bool(number != 0),
        (Some(Cast::Bool), Value::String(text)) => match lowered(&text).as_str() {
            "true" => Value::Bool(true),
            "false" => Value::Bool(false),
            _ => Value::Null,
        },
        (_, value) => value,
    }
}

fn apply(operator: Operator, left: Value<'_>, right: Value<'_>) -> Value<'static> {
    let yes = Value::Bool(true);
    let numbers = match (&left, &right) {
        (Value::Int(left), Value::Int(right)) => Some((i128::from(*left), i128::from(*right))),
        _ => None,
    };
    let texts = match (&left, &right) {
        (Value::String(left), Value::String(right)) => Some((&**left, &**right)),
        _ => None,
    };
    let wrapped = |exact: Option<i128>| exact.map_or(Value::Null, |exact| Value::Int(exact as i64));
    Value::Bool(match operator {
        Operator::Or => left == yes || right == yes,
        Operator::And => left == yes && right == yes,
        Operator::Equal => left == right,
        Operator::NotEqual => left != right,
        Operator::LooseMatch => texts.is_some_and(|(a, b)| lowered(a) == lowered(b)),
        Operator::Contains => texts.is_some_and(|(a, b)| a.contains(b)),
        Operator::Matches => texts.is_some_and(|(text, source)| {
            let pattern = source
                .strip_prefix("(?i)")
                .map_or_else(|| Pattern::new(source), Pattern::ignoring_case);
            pattern.expect("the checker passed the pattern").is_match(text)
        }),
        Operator::Less => numbers.is_some_and(|(a, b)| a < b),
        Operator::LessOrEqual => numbers.is_some_and(|(a, b)| a <= b),
        Operator::Greater => numbers.is_some_and(|(a, b)| a > b),
        Operator::GreaterOrEqual => numbers.is_some_and(|(a, b)| a >= b),
        Operator::Add => return wrapped(numbers.map(|(a, b)| a + b)),
        Operator::Subtract => return wrapped(numbers.map(|(a, b)| a - b)),
        Operator::Multiply => return wrapped(numbers.map(|(a, b)| a * b)),
        Operator::Divide => return wrapped(numbers.and_then(|(a, b)| a.checked_div(b))),
    })
}
