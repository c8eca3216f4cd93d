//! Tells when the open part of a ruling decides an outcome, where that takes more than a line.
//!
//! Nothing here changes a result. Each function asks whether a careful reader of the
//! specification could have decided otherwise, and if so touches the ruling.

use std::collections::HashSet;
use std::mem::discriminant;

use clausewise_common::ruling::{touch, touch_if};
use clausewise_common::stack;

use crate::ast::*;
use crate::tree::{Kinds, Node, Tree};
use crate::value::{Value, is_blank};

/// Roles that Flutter has a flag for. Another reader could refuse any other in `role(...)`.
const FLUTTER_ROLES: [&str; 9] =
    ["button", "checkbox", "header", "image", "link", "radio", "slider", "switch", "textField"];

/// The words of the grammar, which another reader could reserve.
const KEYWORDS: [&str; 16] = [
    "rule", "on", "any", "role", "type", "kind", "meta", "when", "ensure", "report", "prop", "as",
    "length", "true", "false", "null",
];

/// The parser stopped between `before` and `rest`.
pub(crate) fn refusal(before: &str, rest: &str) {
    let in_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let next = rest.chars().next().unwrap_or(' ');
    let last_token = before.trim_end_matches(is_blank);
    touch_if(at_block_comment(before, rest) || next == '#', 3);
    // A wider alphabet for words or blanks, or keywords that need no boundary.
    touch_if(!next.is_ascii() || next.is_control() || next == '$', 4);
    touch_if(before.ends_with(in_word) && matches!(next, '-' | '.'), 4);
    let glued = |keyword: &&str| rest.strip_prefix(keyword).is_some_and(|r| r.starts_with(in_word));
    touch_if(["on", "as", "string", "int", "bool", "length", ".is_resolved"].iter().any(glued), 4);
    touch_if(next == '.' && rest[1..].starts_with(|next: char| next.is_ascii_digit()), 6);
    touch_if(next == '\'' || next == '"' && rest.contains('\\'), 7);
    // No rule at all, or a separator after one.
    touch_if(rest.is_empty() && !before.contains("rule"), 9);
    touch_if(last_token.ends_with('}') && matches!(next, ';' | ','), 9);
}

/// Whether the parser stopped at `/*`, or inside it, having read a division.
pub(crate) fn at_block_comment(before: &str, rest: &str) -> bool {
    rest.starts_with("/*") || before.ends_with('/') && rest.starts_with('*')
}

/// R5: a selector's argument or a meta key may be any word.
pub(crate) fn identifier(word: &str) {
    touch_if(KEYWORDS.contains(&word), 5);
}

/// R10: keys may repeat.
pub(crate) fn meta_keys(entries: &[(String, String)]) {
    let mut seen = HashSet::new();
    touch_if(entries.len() > 1 && !entries.iter().all(|(key, _)| seen.insert(key)), 10);
}

/// R13 and R14: unknown names select nothing, and only `input` is a kind by the specification.
pub(crate) fn selector(terms: &[Term], tree: &Tree, kinds: &Kinds) {
    let is_known = |role: &String| {
        FLUTTER_ROLES.contains(&role.as_str())
            || tree.nodes.iter().any(|node| node.role.as_ref() == Some(role))
    };
    let is_unknown_role = |term: &Term| matches!(term, Term::Role(role) if !is_known(role));
    // Only so many, as this scan is not charged to the run.
    touch_if(terms.iter().take(16).any(is_unknown_role), 13);
    let is_ruled_kind = |term: &Term| matches!(term, Term::Kind(kind) if !kinds.is_specified(kind));
    touch_if(terms.iter().any(is_ruled_kind), 14);
}

/// R1: arithmetic groups leftwards, which shows in `a - b + c` and `a * b / c`.
pub(crate) fn grouping(links: &[(Operator, Expr)]) {
    use Operator::{Divide, Multiply, Subtract};
    if links.first().is_some_and(|link| link.0.level() >= Level::Additive) {
        let mut pairs = links.windows(2).map(|pair| (pair[0].0, pair[1].0));
        touch_if(pairs.any(|pair| matches!(pair, (Subtract | Divide, _) | (Multiply, Divide))), 1);
    }
}

/// `operand` gave `value`, which an operator of the level of `==` compares with `other`.
pub(crate) fn compared(operand: &Expr, value: &Value<'_>, operator: Operator, other: &Value<'_>) {
    // R12: an absent role could as well be `""`.
    if value.is_null() && matches!(operand.kind, ExprKind::Name(Name::Role)) {
        let is_name = matches!(other, Value::String(name) if !name.trim().is_empty());
        touch_if(!is_name || matches!(operator, Operator::Contains | Operator::Matches), 12);
    }
    // R17: `null && x` could as well be null, which only a comparison can tell from false.
    if operand.level() <= Level::And && !value.is_true() {
        let may_be_null = |operand: &Expr| {
            use {Cast::Bool, ExprKind::*};
            matches!(operand.kind, Literal(Value::Null) | Prop(_, None | Some(Bool)))
        };
        touch_if(operand.operands().any(may_be_null), 17);
    }
}

/// R18: section 2.2 has null only on the left. R23: no error across types. R8: no normalisation.
pub(crate) fn equality(left: &Value<'_>, right: &Value<'_>) {
    match (left, right) {
        (Value::Null, _) => {}
        (_, Value::Null) => touch(18),
        (Value::String(left), Value::String(right)) => {
            touch_if(left != right && (may_normalise(left) || may_normalise(right)), 8);
        }
        _ => touch_if(discriminant(left) != discriminant(right), 23),
    }
}

/// Whether a text has a combining mark, a Hangul jamo, or the ohm, kelvin or ångström sign.
fn may_normalise(text: &str) -> bool {
    let composes =
        |c| matches!(c, '\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}' | '\u{2126}'..='\u{212B}');
    !text.is_ascii() && text.contains(composes)
}

/// R24: every reading agrees on ASCII letters, spaces, tabs and line ends.
pub(crate) fn loose_match(left: &str, right: &str) {
    let [left, right] = [left, right].map(|text| text.trim_matches([' ', '\t', '\n', '\r']));
    let is_plain =
        |text: &str| text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r'));
    touch_if(!(left.eq_ignore_ascii_case(right) || is_plain(left) && is_plain(right)), 24);
}

/// R29: the node has something under this name, but not among its props.
pub(crate) fn missing_prop(key: &str, node: &Node) {
    let is_field = match key {
        "id" => true,
        "label" => node.label.is_some(),
        "role" => node.role.is_some(),
        "type" | "widgetType" => node.widget_type.is_some(),
        _ => State::spelled(key).is_some_and(|state| node.states.has(state)),
    };
    touch_if(is_field, 29);
}

/// The gaps in how one rule meets the nodes of a tree.
pub(crate) struct Visits<'a> {
    tree: &'a Tree,
    /// A rule that asks for `hidden` plainly expects to meet hidden nodes.
    expects_hidden: bool,
    /// Whether `meta` has a key that could be read as replacing the name or the message.
    could_override: bool,
}

impl<'a> Visits<'a> {
    pub(crate) fn of(rule: &Rule, tree: &'a Tree) -> Visits<'a> {
        fn asks_hidden(expr: &Expr) -> bool {
            matches!(expr.kind, ExprKind::Name(Name::State(State::Hidden)))
                || stack::descend(|| expr.operands().any(asks_hidden))
        }
        let expects_hidden = rule.when.iter().chain([&rule.ensure]).any(asks_hidden);
        let could_override = ["message", "code"].iter().any(|key| rule.meta(key).is_some());
        Visits { tree, expects_hidden, could_override }
    }

    /// R10: `meta` has no effect. R13: overlapping terms report once.
    pub(crate) fn reported(&self, node: usize, selecting_terms: usize) {
        touch_if(self.could_override, 10);
        touch_if(selecting_terms > 1, 13);
        self.decided_by(node);
    }

    /// R15: hidden and merged nodes are visited.
    pub(crate) fn decided_by(&self, node: usize) {
        let place = &self.tree.places[node];
        let hidden = place.under_hidden || self.has(node, State::Hidden);
        touch_if(place.under_merging || hidden && !self.expects_hidden, 15);
    }

    /// R15: hidden and merged nodes are counted.
    pub(crate) fn counted(&self, relation: Relation, node: usize) {
        self.followed(relation, node);
        let place = &self.tree.places[node];
        let (member, parent) = match relation {
            Relation::Children => (place.first_child, Some(node)),
            Relation::Siblings => (place.prev_sibling.or(place.next_sibling), place.parent),
            Relation::Ancestors => (place.parent, None),
            Relation::NextFocus => (place.next_focus, None),
            Relation::PrevFocus => (place.prev_focus, None),
        };
        if let Some(member) = member {
            self.decided_by(member);
            touch_if(parent.is_some_and(|parent| self.tree.places[parent].hidden_children > 0), 15);
        }
    }

    /// R32: nothing lies beyond the focus order. R33: the default order.
    pub(crate) fn followed(&self, relation: Relation, node: usize) {
        if matches!(relation, Relation::NextFocus | Relation::PrevFocus) {
            touch_if(self.tree.length(relation, node) == 0, 32);
            touch_if(self.tree.own_focus_order().is_none(), 33);
        }
    }

    /// R15: a node neither inherits `hidden` nor takes flags from the nodes that it merges.
    pub(crate) fn read_state(&self, state: State, node: usize) {
        let place = &self.tree.places[node];
        let inherits = state == State::Hidden && place.under_hidden;
        let absorbs = place.children > 0 && self.has(node, State::MergesDescendants);
        touch_if(!self.has(node, state) && (inherits || absorbs), 15);
    }

    /// R11: a blank label counts, and text from anywhere else does not.
    pub(crate) fn read_label(&self, node: usize) {
        let Node { label, props, .. } = &self.tree.nodes[node];
        let is_open = match label.as_deref().unwrap_or_default() {
            "" => {
                self.tree.places[node].children > 0
                    || ["label", "value", "hint", "tooltip"]
                        .iter()
                        .any(|key| props.contains_key(*key))
            }
            label => label.chars().take(64).all(is_blank),
        };
        touch_if(is_open, 11);
    }

    fn has(&self, node: usize, state: State) -> bool {
        self.tree.nodes[node].states.has(state)
    }
}
