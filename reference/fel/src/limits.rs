//! The bounds past which the answer is `limit` (R18), and what each piece of work costs.

use clausewise_common::{Budget, Error, Nesting, Phase, Result, check_size, require, stack};

use crate::ast::{Expr, Infix, Kind, Literal, Root, Step};
use crate::eval::builtins::Body;
use crate::eval::{Host, Scope, Site};
use crate::{Accepts, Builtin, Decimal, Repeat, Type, Value};

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 2 << 20;
/// How deep brackets, prefix operators, branches and `let` bodies may nest.
pub const MAX_DEPTH: usize = 256;
/// How deep arrays and objects may nest in a value.
pub const MAX_VALUE_DEPTH: usize = 256;
/// The longest string that an operator or function builds, in bytes.
pub const MAX_STRING_BYTES: usize = 8 << 20;
/// The steps of one evaluation: one for each node, each element and each few bytes of text.
pub const MAX_STEPS: usize = 5_000_000;
/// The most diagnostics that one evaluation keeps.
pub const MAX_DIAGNOSTICS: usize = 20;

const BYTES_PER_STEP: usize = 16;
const DIGITS_PER_STEP: usize = 4;
/// Going to the next binding or row costs as much as reading this many bytes.
const BYTES_PER_PLACE: usize = 4;
const STEPS_PER_ERROR: usize = 10;
/// The message of a definition error looks for the name that was meant.
const STEPS_PER_DEFINITION_ERROR: usize = 200;
const STEPS_PER_SQUARING: usize = 10;
const STEPS_PER_LOGARITHM: usize = 5000;
const STEPS_TO_FIND_A_LOCALE: usize = 100;

/// Runs a parser within the bounds on length and nesting.
pub(crate) fn parsing<T>(source: &str, parse: impl FnOnce(&Nesting) -> T) -> Result<T> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(MAX_DEPTH);
    let parsed = stack::with_room(source.len().min(MAX_DEPTH), || parse(&nesting));
    nesting.check(source).map(|()| parsed)
}

pub(crate) fn check_repeats(repeats: &[Repeat]) -> Result<()> {
    check_size("the context", repeats.len(), MAX_DEPTH, "repeats")
}

fn check_string(bytes: usize) -> Result<()> {
    check_size("a string", bytes, MAX_STRING_BYTES, "bytes")
}

/// Pays for the `work` of a site, gives it stack room, and pays for what it builds.
#[inline(always)]
pub(crate) fn charge(
    host: &Host,
    site: Site,
    scope: Scope,
    work: impl FnOnce() -> Result<Value>,
) -> Result<Value> {
    let budget = host.budget;
    match site {
        Site::Node(expr) => {
            budget.spend(node(expr, host, scope))?;
            let value = stack::descend(work)?;
            let is_new = match &expr.kind {
                Kind::Array(_) | Kind::Object(_) => true,
                Kind::Call(call) => call.builtin.is_none(),
                _ => false,
            };
            if is_new {
                weigh(budget, &value, 0)?;
            }
            Ok(value)
        }
        Site::Negation(_) => budget.spend(1).and_then(|()| work()),
        Site::Link(_, link) => {
            // Any other operator is paid for as an operation.
            let is_lazy = matches!(link.operator, Infix::And | Infix::Or | Infix::Coalesce);
            budget.spend(is_lazy.into()).and_then(|()| work())
        }
        Site::Operation(operator, left, right) => {
            operation(budget, operator, left, right).and_then(|()| work())
        }
        Site::Walk(_, steps) => {
            budget.spend(path(steps))?;
            if !steps.contains(&Step::Wildcard) {
                return work();
            }
            let value = stack::descend(work)?;
            if let Value::Array(elements) = &value {
                budget.spend(elements.len())?;
            }
            Ok(value)
        }
        Site::Call(builtin, values) => {
            call(host, builtin, values)?;
            let value = work()?;
            if let Value::String(text) = &value
                && builtin.signature.returns != Accepts::Any
            {
                build_text(budget, text.len())?;
            }
            Ok(value)
        }
    }
}

/// Pays for an evaluation error, and keeps it: up to the bound, and one for each place and kind.
pub(crate) fn keep_diagnostic(budget: &Budget, kept: &mut Vec<Error>, new: Error) -> Result<()> {
    let repeats = |old: &Error| (old.offset(), old.kind()) == (new.offset(), new.kind());
    let is_late = new.phase() == Phase::Static;
    budget.spend(if is_late { STEPS_PER_DEFINITION_ERROR } else { STEPS_PER_ERROR })?;
    if kept.len() < MAX_DIAGNOSTICS && !kept.iter().any(repeats) {
        kept.push(new);
    }
    Ok(())
}

fn node(expr: &Expr, host: &Host, scope: Scope) -> usize {
    let search = |name: &str| {
        let places = 1 + scope.bindings().count() + host.rows.len();
        places * (name.len() + BYTES_PER_PLACE) / BYTES_PER_STEP
    };
    1 + match &expr.kind {
        Kind::Literal(Literal::Number(digits)) => digits.len() / DIGITS_PER_STEP,
        Kind::Name(name) => search(name),
        Kind::Reference(reference) => match &reference.root {
            Root::Field(key) => search(key),
            Root::Context(name, argument) => {
                (name.len() + argument.as_ref().map_or(0, |text| text.value.len())) / BYTES_PER_STEP
            }
            Root::Node => 0,
        },
        Kind::Call(call) => match (call.builtin.map(|builtin| builtin.body), &call.arguments[..]) {
            (Some(Body::State(..)), [Expr { kind: Kind::Reference(_), .. }]) => {
                call.arguments[0].to_string().len()
            }
            (Some(Body::Coalesce), arguments) => arguments.len(),
            _ => call.name.len() / BYTES_PER_STEP,
        },
        _ => 0,
    }
}

fn path(steps: &[Step]) -> usize {
    let step = |step: &Step| match step {
        Step::Key(key) => 1 + key.len() / BYTES_PER_STEP,
        Step::Index(_) | Step::Wildcard => 1,
    };
    steps.iter().map(step).sum()
}

fn operation(budget: &Budget, operator: Infix, left: &Value, right: &Value) -> Result<()> {
    budget.spend(1)?;
    match (operator, left, right) {
        (Infix::Concatenate, Value::String(left), Value::String(right)) => {
            build_text(budget, left.len() + right.len())
        }
        (Infix::In | Infix::NotIn, _, Value::Array(items)) => {
            budget.spend(items.len())?;
            items.iter().try_for_each(|item| comparison(budget, left, item))
        }
        _ => comparison(budget, left, right),
    }
}

fn comparison(budget: &Budget, left: &Value, right: &Value) -> Result<()> {
    match (left, right) {
        (Value::String(left), Value::String(right)) => {
            read_text(budget, left.len().min(right.len()))
        }
        (Value::Array(_), Value::Array(_)) | (Value::Object(_), Value::Object(_)) => {
            weigh(budget, left, 0)
        }
        _ => Ok(()),
    }
}

fn call(host: &Host, builtin: &Builtin, values: &[Value]) -> Result<()> {
    let (budget, name) = (host.budget, builtin.name);
    let bytes = |value: &Value| if let Value::String(text) = value { text.len() } else { 0 };
    read_text(budget, values.iter().map(bytes).sum())?;
    let takes_array = builtin.signature.parameters.first() == Some(&Accepts::Only(Type::Array));
    match (name, values) {
        ("string" | "format", _) => values.iter().try_for_each(|value| weigh(budget, value, 0)),
        (_, [Value::Array(items), ..]) if takes_array || matches!(name, "min" | "max") => {
            // A predicate has paid for the elements that it matched.
            let count = if builtin.takes_predicate() { 0 } else { items.len() };
            budget.spend(count + items.iter().map(bytes).sum::<usize>() / BYTES_PER_STEP)
        }
        ("replace", [Value::String(text), Value::String(old), Value::String(new)]) => {
            let count = text.matches(&**old).count();
            budget.spend(count)?;
            let kept = text.len() - count * old.len();
            check_string(kept.saturating_add(count.saturating_mul(new.len())))
        }
        ("power", [_, Value::Number(exponent)]) => budget.spend(power(*exponent)),
        ("duration", [text]) => budget.spend(bytes(text)),
        ("pluralCategory" | "formatNumber" | "formatDate", _) => {
            let tags = host.context.locale.as_ref().map_or(0, String::len);
            budget.spend(STEPS_TO_FIND_A_LOCALE + tags + values.iter().map(bytes).sum::<usize>())
        }
        _ => Ok(()),
    }
}

fn power(exponent: Decimal) -> usize {
    match u32::try_from(exponent.as_i128().unsigned_abs()) {
        Ok(times) if exponent.is_integer() => STEPS_PER_SQUARING * times.max(1).ilog2() as usize,
        _ => STEPS_PER_LOGARITHM,
    }
}

/// Pays for one more piece of a string, since a template may repeat an argument.
pub(crate) fn append(budget: &Budget, so_far: &str, piece: &str) -> Result<()> {
    budget.spend(1)?;
    check_string(so_far.len() + piece.len())
}

fn read_text(budget: &Budget, bytes: usize) -> Result<()> {
    budget.spend(bytes / BYTES_PER_STEP)
}

fn build_text(budget: &Budget, bytes: usize) -> Result<()> {
    check_string(bytes)?;
    read_text(budget, bytes)
}

/// Pays for all of a value. Parts are shared, so `let a = [a, a]` would otherwise double, at no
/// cost, what a later comparison or printer has to visit.
fn weigh(budget: &Budget, value: &Value, depth: usize) -> Result<()> {
    require(depth <= MAX_VALUE_DEPTH, || {
        Error::limit("depth", format!("a value nests more than {MAX_VALUE_DEPTH} levels deep"))
    })?;
    budget.spend(1)?;
    match value {
        Value::String(text) => read_text(budget, text.len()),
        Value::Array(items) => {
            stack::descend(|| items.iter().try_for_each(|item| weigh(budget, item, depth + 1)))
        }
        Value::Object(entries) => stack::descend(|| {
            entries.iter().try_for_each(|(key, entry)| {
                read_text(budget, key.len())?;
                weigh(budget, entry, depth + 1)
            })
        }),
        _ => Ok(()),
    }
}
