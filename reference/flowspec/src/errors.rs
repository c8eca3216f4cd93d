//! The wording of every refusal, but those of the limits.

use clausewise_common::{Error, Phase, excerpt, syntax_error};
use peg::{error::ParseError, str::LineCol};

use crate::{
    Data, Node, Path, Value,
    ast::{Element, Infix, Name, Operation, Type},
    syntax::lexical,
};

// Syntax

/// The grammar's label for a form that only the `spoofax` feature has.
pub const NEEDS_SPOOFAX: &str = "!this form needs the `spoofax` feature";
/// The grammar's label for an integer out of range.
pub const TOO_LARGE: &str = "!this integer does not fit 64 bits";

pub fn syntax(source: &str, failure: &ParseError<LineCol>) -> Error {
    let at = failure.location.offset;
    let expects = |label: &str| failure.expected.tokens().any(|token| token == label);
    if let Some(Err(fault)) = expects("!string").then(|| lexical::string(source, at)) {
        let message = match fault == at {
            true => "this string is not closed on its line",
            false => r#"the escapes are \", \\, \n, \r and \t"#,
        };
        return Error::syntax("syntax", message).at(fault).locate(source);
    }
    let (error, (before, rest)) = (syntax_error(source, failure), source.split_at(at));
    let in_word = |character: char| character.is_ascii_alphanumeric();
    let word = rest.split(|next| !in_word(next)).next().unwrap_or_default();
    let wants_name = ["a lowercase name", "a pattern", "an expression"].into_iter().any(expects);
    if wants_name && lexical::is_reserved(word) {
        error.with_note(format!("`{word}` is a reserved word"))
    } else if rest.starts_with('_') && before.ends_with(in_word) {
        error.with_note("a name has only letters and digits")
    } else {
        error
    }
}

// Checks

fn about(name: &Name, kind: &'static str, message: String) -> Error {
    Error::check(kind, message).at(name.at)
}

pub fn no_module(name: &Name) -> Error {
    about(name, "unknown-module", format!("there is no module `{name}`"))
}

pub fn no_variable(name: &Name) -> Error {
    about(name, "unknown-name", format!("there is no variable `{name}`"))
}

pub fn no_function(name: &Name) -> Error {
    let error = about(name, "unknown-name", format!("there is no function or property `{name}`"));
    match &*name.text {
        "occurrence" | "indexOf" => {
            error.with_note("with one argument, the `spoofax` feature reads it as `position`")
        }
        _ => error,
    }
}

pub fn no_property(name: &Name, is_external: bool) -> Error {
    let message = match is_external {
        true => format!("the property `{name}` is external, and takes no rules"),
        false => format!("there is no property `{name}`"),
    };
    about(name, "unknown-name", message)
}

pub fn no_lattice(named: &Type) -> Error {
    Error::check("unknown-name", format!("`{named}` is no lattice")).at(named.at())
}

pub fn taken(name: &Name, what: &str) -> Error {
    about(name, "duplicate", format!("`{name}` already names {what}"))
}

pub fn bound_twice(name: &Name) -> Error {
    about(name, "duplicate", format!("`{name}` is bound twice"))
}

pub fn arity(name: &str, wanted: usize, given: usize) -> Error {
    let plural = if wanted == 1 { "" } else { "s" };
    Error::check("arity", format!("`{name}` takes {wanted} argument{plural}, not {given}"))
}

pub fn type_arguments(lattice: &Name) -> Error {
    let wanted = match &*lattice.text {
        "MaySet" | "MustSet" => "one type argument, or none",
        "Map" => "a type of keys and a lattice of values: `Map[K, L]`",
        _ => "no type arguments",
    };
    about(lattice, "arity", format!("the lattice `{lattice}` takes {wanted}"))
}

pub fn repeated_part(lattice: &Name, part: &str) -> Error {
    Error::check("lattice", format!("the lattice `{lattice}` defines `{part}` twice"))
}

pub fn missing_part(lattice: &Name, choices: &[&str]) -> Error {
    let part = choices.join("` or `");
    about(lattice, "lattice", format!("the lattice `{lattice}` has no `{part}`"))
}

pub fn undefined(operation: Operation) -> Error {
    Error::check("lattice", format!("this lattice does not define `{}`", operation.spelling()))
}

pub fn port_of_root(port: &Element) -> Error {
    Error::check("chain", "a root rule has `start` and `end`, and no `entry` or `exit`").at(port.at)
}

pub fn arrow_to(element: &Element) -> Error {
    Error::check("chain", format!("no arrow can lead to `{element}`")).at(element.at)
}

pub fn arrow_from(element: &Element) -> Error {
    Error::check("chain", format!("no arrow can leave `{element}`")).at(element.at)
}

pub fn two_directions(property: &Name) -> Error {
    about(property, "direction", format!("`{property}` has both forward and backward rules"))
}

pub fn cycle(name: &Name, other: &str) -> Error {
    let message =
        format!("the property `{name}` reads `{other}`, which depends on `{name}` in turn");
    about(name, "cycle", message)
}

pub fn neighbour_as_value(name: &Name) -> Error {
    let message = format!("`{name}` stands for the neighbours, which only a property takes");
    about(name, "neighbour", message)
}

pub fn lookup_elsewhere(property: &Name, neighbour: Option<&str>) -> Error {
    let message = match neighbour {
        Some(neighbour) => {
            format!("`{property}` can only be looked up at the rule's `{neighbour}`")
        }
        None => format!("the property `{property}` can only be looked up in a rule with an arrow"),
    };
    Error::check("neighbour", message)
}

// Expressions

pub fn wrong_kind(user: &str, wanted: &str, found: &Value) -> Error {
    let (kind, shown) = (found.kind(), found.shortened());
    Error::runtime("type", format!("{user} needs {wanted}, not {kind}: {shown}"))
}

pub fn wrong_operands(operator: Infix, left: &Value, right: &Value) -> Error {
    let (operator, left, right) = (operator.spelling(), left.kind(), right.kind());
    Error::runtime("type", format!("`{operator}` does not take {left} and {right}"))
}

pub fn zero_divisor() -> Error {
    Error::runtime("division-by-zero", "the divisor is zero")
}

pub fn overflow() -> Error {
    Error::runtime("overflow", "the result does not fit 64 bits")
}

pub fn no_arm(value: &Value) -> Error {
    Error::runtime("no-match", format!("no arm matches {}", value.shortened()))
}

pub fn two_values(key: &Value, one: &Value, other: &Value) -> Error {
    let [key, one, other] = [key, one, other].map(Value::shortened);
    Error::runtime("duplicate-key", format!("the key {key} gets two values, {one} and {other}"))
}

pub fn missing_key(key: &Value) -> Error {
    Error::runtime("missing-key", format!("the map has no key {}", key.shortened()))
}

pub fn everything_enumerated() -> Error {
    Error::runtime("everything", "the set of everything cannot be enumerated")
}

pub fn taken_from_everything() -> Error {
    Error::runtime("everything", "a finite set cannot be taken from the set of everything")
}

pub fn top_of_map() -> Error {
    Error::runtime("no-top", "a `Map` lattice has no top")
}

pub fn no_position(term: &Value) -> Error {
    let term = term.shortened();
    let message = format!("{term} is no subterm of the subject program, so it has no position");
    Error::runtime("no-position", message)
}

pub fn not_supplied(property: &Name, argument: &Value) -> Error {
    let place = argument.path().map(|path| format!(", at {path}")).unwrap_or_default();
    let argument = argument.shortened();
    let message = format!("the property `{property}` is external, and has no value for {argument}");
    Error::runtime("external", message + &place)
}

// Control flow and data flow

pub fn no_rule(term: &Value, path: &Path) -> Error {
    let shown = term.shortened();
    Error::runtime("no-rule", format!("no control-flow rule matches {shown}, at {path}"))
}

pub fn tail_as_node(tail: &Value) -> Error {
    let message = format!("{} has no position, so it cannot be a node", tail.shortened());
    Error::runtime("no-position", message)
        .with_note("the tail of a list is no subterm of the subject program")
}

/// Names the property and the node: in the message for a limit, which has no single culprit.
pub fn while_solving(error: Error, property: &str, node: &Node) -> Error {
    let place = format!("the property `{property}` at node {node}");
    match error.phase() {
        Phase::Limit => Error::limit(error.kind(), format!("{place}: {}", error.message())),
        _ => error.with_note(format!("while solving {place}, {}", node.term.shortened())),
    }
}

// The input

pub fn not_external(name: &str) -> Error {
    Error::request(format!("no module declares an external property `{}`", excerpt(name)))
}

pub fn expected_in_aterm(wanted: &str, rest: &str) -> Error {
    Error::request(match rest.lines().next() {
        None => format!("expected {wanted}, found the end"),
        Some(rest) => format!("expected {wanted}, found `{}`", excerpt(rest).escape_debug()),
    })
}

pub fn after_a_child(closer: char) -> String {
    if closer == '>' { "`>`".to_owned() } else { format!("`,` or `{closer}`") }
}

pub fn number_in_aterm(kind: &str) -> Error {
    Error::request(format!("this {kind} does not fit 64 bits"))
}

pub fn unclosed_in_aterm() -> Error {
    Error::request("this string is not closed")
}

pub fn escape_in_aterm() -> Error {
    Error::request(
        r#"the escapes are \", \', \\, \0, \a, \b, \e, \f, \n, \r, \t, \v, and \uXXXX for whole characters"#,
    )
}

impl Value {
    /// Its kind, for a message: "an integer".
    pub fn kind(&self) -> &'static str {
        match self.data() {
            Data::Bool(_) => "a boolean",
            Data::Int(_) => "an integer",
            Data::String(_) => "a string",
            Data::Position(_) => "a position",
            Data::Term(_) => "a constructor term",
            Data::Tuple(_) => "a tuple",
            Data::List(_) => "a list",
            Data::Set(_) | Data::All => "a set",
            Data::Map(_) => "a map",
        }
    }
}

impl Type {
    /// Where its first name is.
    pub fn at(&self) -> usize {
        match self {
            Type::Named(name, _) => name.at,
            Type::Tuple(members) => members.first().map_or(0, Type::at),
        }
    }
}
