//! The wording of errors.

use clausewise_common::{Error, excerpt, syntax_error};
use peg::{error::ParseError, str::LineCol};

use crate::ast::{Name, Relation, State};
use crate::check::Type;
use crate::{Features, MAX_REPORT_BYTES, MAX_VIOLATIONS, Node, Tree, gaps};

/// The parser's failure, with what the author of a common mistake needs to know.
pub(crate) fn syntax(source: &str, failure: &ParseError<LineCol>, features: Features) -> Error {
    let error = syntax_error(source, failure);
    let (before, rest) = source.split_at(failure.location.offset);
    let word = rest.split(|next: char| !next.is_ascii_alphanumeric() && next != '_').next();
    let help = match word.unwrap_or_default() {
        "contains" | "matches" if !features.text_ops => {
            "`contains` and `matches` are not in FAQL 3.0; the feature `text_ops` allows them"
        }
        "when" | "ensure" | "report" | "meta" => {
            "a rule has `meta {...}`, `when:`, `ensure:` and `report:`, in that order, \
             with no blank before a colon; the first two are optional"
        }
        "as" => "one cast may follow `prop(...)`, and nothing else can be cast",
        _ if rest.starts_with("/*") || before.ends_with('/') && rest.starts_with('*') => {
            "a comment starts with `//`"
        }
        _ if rest.starts_with(['\'', '“', '”']) => {
            "a string stands between straight double quotes"
        }
        _ if rest.starts_with('.') && before.ends_with(|last: char| last.is_ascii_digit()) => {
            "FAQL has no fractions"
        }
        _ => return error,
    };
    error.with_note(help)
}

/// `user` is the operator or label that needs the type.
pub(crate) fn wrong_type(user: &str, wanted: Type, found: Type) -> Error {
    let [wanted, found] = [wanted, found].map(|own| match own {
        Type::Bool => "a Bool",
        Type::Int => "an Int",
        Type::String => "a String",
        Type::Any => "any value",
    });
    Error::check("type", format!("`{user}` needs {wanted}, but this is {found}"))
}

pub(crate) fn uncast_prop() -> Error {
    let message = "this `prop` needs a cast (`as string`, `as int` or `as bool`), \
                   or the feature `bare_props`";
    Error::check("type", message)
}

pub(crate) fn unknown_name(name: &Name) -> Error {
    if *name == Name::WidgetType {
        let message =
            "`widgetType` and `type` are not in FAQL 3.0; the feature `widget_type` allows them";
        return Error::check("name", message);
    }
    let help = if Relation::spelled(name.text()).is_some() {
        "a relation is followed by `.length`, `.any(...)`, `.all(...)` or `.none(...)`".to_owned()
    } else {
        let states: Vec<&str> = State::ALL.iter().map(|state| state.text()).collect();
        format!("the names are {}, is_empty, is_not_empty and role", states.join(", "))
    };
    Error::check("name", format!("`{}` names no value", excerpt(name.text()))).with_note(help)
}

pub(crate) fn computed_pattern() -> Error {
    Error::check("pattern", "`matches` needs a string literal on its right")
}

pub(crate) fn invalid_pattern(reason: impl std::fmt::Display) -> Error {
    Error::check("pattern", format!("invalid pattern: {reason}"))
}

pub(crate) fn no_nodes() -> Error {
    Error::request("the tree has no nodes")
}

pub(crate) fn no_parent(node: &Node) -> Error {
    Error::request(format!("the node `{}` has no parent", excerpt(&node.id)))
}

pub(crate) fn repeated_id(node: &Node) -> Error {
    gaps::bad_tree();
    Error::request(format!("two nodes have the id `{}`", excerpt(&node.id)))
}

pub(crate) fn bad_focus_entry(id: &str, tree: &Tree) -> Error {
    gaps::bad_tree();
    let is_known = tree.nodes.iter().any(|node| node.id == id);
    let fault = if is_known { " twice" } else { ", which is no node's id" };
    Error::request(format!("the focus order lists `{}`{fault}", excerpt(id)))
}

pub(crate) fn too_many_violations() -> Error {
    let mebibytes = MAX_REPORT_BYTES >> 20;
    let message =
        format!("the violations number over {MAX_VIOLATIONS}, or fill over {mebibytes} MiB");
    Error::limit("size", message)
}
