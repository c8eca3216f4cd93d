//! FAQL rules, with a semantics tree for them to tell nodes apart in.

mod expression;
mod tree;

use crate::Gap::{Needed, Spaced, Tight};
use crate::{Dice, Generator, Node, Program};
use expression::{EXPR, STRING, string};

const RULE: &str = "rule";
const TERM: &str = "term";

/// The last is one that only a ruling makes a blank.
const LAYOUTS: [&str; 10] =
    [" ", "  ", "\n", "\n    ", "\t", "\r\n", "// note\n", "//\n", " // \"} /* \n", "\u{A0}"];

pub(crate) struct Faql;

impl Generator for Faql {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let mut builder = Builder { explores: dice.chance(45), dice, features };
        let count = if builder.strays(20) { builder.dice.within(2..=3) } else { 1 };
        let rules = (0..count).map(|_| builder.rule()).collect();
        let source = Node::new("", "source").gap(Tight).list(rules, "", 1).gap(Tight);
        let input = builder.input();
        let layouts = if builder.explores { &LAYOUTS[..] } else { &LAYOUTS[..LAYOUTS.len() - 1] };
        Program::new(source.scatter(builder.dice, layouts), input)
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

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    features: &'d [&'d str],
    /// Whether this program seeks out the specification's gaps. They are so many that a program
    /// which did not avoid them would nearly always rest on an open ruling, and convict nobody.
    explores: bool,
}

impl Builder<'_, '_> {
    /// Whether to step into a gap here.
    fn strays(&mut self, percent: usize) -> bool {
        self.explores && self.dice.chance(percent)
    }

    /// One of the `plain` words, or else one that strays.
    fn word(
        &mut self,
        plain: &[&'static str],
        percent: usize,
        odd: &[&'static str],
    ) -> &'static str {
        if self.strays(percent) { self.dice.pick(odd) } else { self.dice.pick(plain) }
    }

    /// Layout within `a.b` or `key:` is a gap too.
    fn joint(&self, node: Node) -> Node {
        if self.explores { node.gap(Tight) } else { node }
    }

    fn rule(&mut self) -> Node {
        let name = string(self.dice.pick(&["r", "r", "needs-label", "", "é // }"]));
        let count = if self.dice.chance(12) { self.dice.within(2..=3) } else { 1 };
        let first = self.term();
        let others: Vec<Node> = (1..count)
            .map(|_| {
                Node::new("selector ||", "alternative").between(Spaced, "||").child(self.term())
            })
            .collect();
        let meta = self.dice.chance(15).then(|| self.meta());
        let guard = self.dice.chance(25).then(|| {
            Node::new("when", "guard")
                .token("when:")
                .gap(Spaced)
                .child(self.condition(2))
                .gap(Needed)
        });
        let assertion = self.condition(4);
        let message = string(self.word(&["m", "m", "Add a label.", ""], 20, &["{label} $id %s"]));

        let head =
            Node::new("", RULE).token("rule").gap(Spaced).child(name).gap(Spaced).token("on");
        let head = head.gap(Needed).child(first).run(others).between(Spaced, "{");
        let body =
            head.run(meta).run(guard).token("ensure:").gap(Spaced).child(assertion).gap(Needed);
        body.token("report:").gap(Spaced).child(message).gap(Spaced).token("}")
    }

    fn term(&mut self) -> Node {
        let (keyword, name) = match self.dice.within(0..=9) {
            0..=5 => return Node::leaf("", TERM, "any"),
            6 | 7 => ("role", self.word(tree::ROLES, 20, &["Button", "any", "nothing", "toggle"])),
            8 => ("type", self.dice.pick(tree::TYPES)),
            _ => ("kind", self.word(&["input"], 60, &["action", "other"])),
        };
        let open = Node::new(format!("{keyword}()"), TERM).token(keyword).gap(Tight).token("(");
        open.between(Tight, name).token(")")
    }

    fn meta(&mut self) -> Node {
        let count = self.dice.within(0..=2);
        let entry = |plain| {
            let key = self.word(&[plain], 50, &["severity", "wcag_2", "message", "code", "when"]);
            let kind = if key == plain { "meta entry".to_owned() } else { format!("meta {key}") };
            let value = string(self.word(&["error", "warning"], 40, &["off", ""]));
            self.joint(Node::new(kind, "entry").token(key)).token(":").gap(Spaced).child(value)
        };
        let entries = ["severity", "owner"].into_iter().take(count).map(entry).collect();
        let open = Node::new("meta", "meta").token("meta").between(Spaced, "{");
        open.list(entries, "", 0).between(Spaced, "}")
    }
}
