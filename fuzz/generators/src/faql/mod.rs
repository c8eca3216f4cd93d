//! FAQL rules, with a semantics tree for them to tell nodes apart in.

mod expression;
mod tree;

use crate::Gap::{Needed, Spaced, Tight};
use crate::{Dice, Generator, Node, Program};
use expression::{Builder, EXPR, STRING, string};

const RULE: &str = "rule";
const TERM: &str = "term";

/// The exotic blank is rare, since a program that has it rests on an open ruling.
#[rustfmt::skip]
const LAYOUTS: &[&str] = &[
    " ", "  ", "\n", "\n    ", "\t", "\r\n", "// note\n", "//\n", " // \"} /* \n",
    " ", "  ", "\n", "\n    ", "\t", "\r\n", "// note\n", "//\n", "\u{A0}",
];

pub(crate) struct Faql;

impl Generator for Faql {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let count = if dice.chance(10) { dice.within(2..=3) } else { 1 };
        let rules = (0..count).map(|_| rule(dice, features)).collect();
        let source = Node::new("", "source").gap(Tight).list(rules, "", 1).gap(Tight);
        let input = tree::input(dice);
        Program::new(source.scatter(dice, LAYOUTS), input)
    }

    fn simplest(&self, sort: &str) -> Vec<Node> {
        match sort {
            EXPR => expression::simplest(),
            TERM => vec![Node::leaf("", TERM, "any")],
            STRING => vec![string("a")],
            _ => Vec::new(),
        }
    }

    #[rustfmt::skip]
    fn vocabulary(&self) -> &'static [&'static str] {
        &[
            "rule", "on", "any", "role", "type", "kind", "meta", "when:", "ensure:", "report:", "{",
            "}", "(", ")", ":", ".", "||", "&&", "==", "!=", "~=", "<", "<=", ">", ">=", "+", "-",
            "*", "/", "!", "contains", "matches", "children", "siblings", "ancestors", "next_focus",
            "prev_focus", "length", "all", "none", "prop", "as", "string", "int", "bool",
            ".is_resolved", "true", "false", "null", "hidden", "is_not_empty", "widgetType", "0",
            "\"a\"", "\"", "\\", "//", "when", "ensure", "this", "parent", "count", "float", "1.5",
            "'a'", "/*", "=", "&", "|", "%", "?", ",", ";", "[", "]",
        ]
    }
}

fn rule(dice: &mut Dice, features: &[&str]) -> Node {
    let name = string(dice.pick(&["r", "r", "needs-label", "", "é // }"]));
    let count = if dice.chance(15) { dice.within(2..=3) } else { 1 };
    let first = term(dice);
    let others: Vec<Node> = (1..count)
        .map(|_| Node::new("selector ||", "alternative").between(Spaced, "||").child(term(dice)))
        .collect();
    let meta = dice.chance(15).then(|| meta(dice));
    let mut builder = Builder { dice, features };
    let guard = builder.dice.chance(25).then(|| {
        Node::new("when", "guard")
            .token("when:")
            .gap(Spaced)
            .child(builder.condition(2))
            .gap(Needed)
    });
    let assertion = builder.condition(4);
    let message = string(dice.pick(&["m", "m", "m", "Add a label.", "", "{label} $id %s"]));

    let head = Node::new("", RULE).token("rule").gap(Spaced).child(name).gap(Spaced).token("on");
    let head = head.gap(Needed).child(first).run(others).between(Spaced, "{");
    let body = head.run(meta).run(guard).token("ensure:").gap(Spaced).child(assertion).gap(Needed);
    body.token("report:").gap(Spaced).child(message).gap(Spaced).token("}")
}

fn term(dice: &mut Dice) -> Node {
    let (keyword, name) = match dice.within(0..=9) {
        0..=5 => return Node::leaf("", TERM, "any"),
        6 | 7 if dice.chance(10) => ("role", dice.pick(&["Button", "any", "nothing"])),
        6 | 7 => ("role", dice.pick(tree::ROLES)),
        8 => ("type", dice.pick(tree::TYPES)),
        _ => ("kind", dice.pick(&["input", "input", "input", "action", "other"])),
    };
    let open = Node::new(format!("{keyword}()"), TERM).token(keyword).gap(Tight).token("(");
    open.between(Tight, name).token(")")
}

fn meta(dice: &mut Dice) -> Node {
    let entries = dice.several(0..=2, |dice| {
        let key = dice.pick(&["severity", "owner", "wcag_2", "message", "code", "when"]);
        let kind = if matches!(key, "message" | "code") {
            format!("meta {key}")
        } else {
            "meta entry".into()
        };
        let value = string(dice.pick(&["error", "off", ""]));
        Node::new(kind, "entry").token(key).gap(Tight).token(":").gap(Spaced).child(value)
    });
    Node::new("meta", "meta")
        .token("meta")
        .between(Spaced, "{")
        .list(entries, "", 0)
        .between(Spaced, "}")
}
