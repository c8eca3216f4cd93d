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
        let topic = dice.chance(40).then(|| dice.pick(&TOPICS));
        let large = dice.chance(3).then(|| (dice.pick(&PARTS), dice.pick(&[33, 65, 130, 257])));
        let mut builder = Builder { dice, features, topic, large };
        let source = Node::new("", "source").gap(Tight).list(builder.rules(), "", 1).gap(Tight);
        let input = builder.input();
        let layouts = &LAYOUTS[..LAYOUTS.len() - usize::from(topic != Some(Topic::Tokens))];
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

/// A group of the specification's gaps.
#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Tokens,
    Texts,
    Names,
    Types,
    Equality,
    Nulls,
    Numbers,
    Props,
    Focus,
    Selectors,
}

const TOPICS: [Topic; 10] = {
    use Topic::*;
    [Tokens, Texts, Names, Types, Equality, Nulls, Numbers, Props, Focus, Selectors]
};

/// What may be large in a program.
#[derive(Clone, Copy, PartialEq)]
enum Large {
    Rules,
    Selector,
    Sum,
    Children,
    Ancestors,
}

const PARTS: [Large; 5] =
    [Large::Children, Large::Ancestors, Large::Sum, Large::Selector, Large::Rules];

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    features: &'d [&'d str],
    /// The gaps that this program seeks out, if any. It avoids the rest, since each open point
    /// that an implementation reads otherwise takes the program out of judgement.
    topic: Option<Topic>,
    large: Option<(Large, usize)>,
}

impl Builder<'_, '_> {
    /// Whether to step into a gap here.
    fn strays(&mut self, topic: Topic, percent: usize) -> bool {
        self.topic == Some(topic) && self.dice.chance(percent)
    }

    /// One of the `plain` words, or else one that strays.
    fn word(&mut self, plain: &[&'static str], topic: Topic, odd: &[&'static str]) -> &'static str {
        if self.strays(topic, 50) { self.dice.pick(odd) } else { self.dice.pick(plain) }
    }

    /// The size of `part`, if that is the large one.
    fn size_of(&self, part: Large) -> Option<usize> {
        self.large.filter(|large| large.0 == part).map(|large| large.1)
    }

    fn rules(&mut self) -> Vec<Node> {
        let mut names = vec!["r", "needs-label", "", "é // }", "constructor", "2", "1"];
        let count = if self.dice.chance(15) { self.dice.within(2..=3) } else { 1 };
        let mut rules: Vec<Node> = (0..self.size_of(Large::Rules).unwrap_or(0))
            .map(|number| {
                let text = format!("rule \"r{number}\" on any {{ ensure: true report: \"m\" }}");
                Node::leaf("many rules", RULE, text)
            })
            .collect();
        for _ in 0..count {
            let name = names.remove(self.dice.within(0..=names.len() - 1));
            let name = self.word(&[name], Topic::Selectors, &["r"]);
            rules.push(self.rule(name));
        }
        rules
    }

    fn rule(&mut self, name: &str) -> Node {
        let alternative =
            |kind, term| Node::new(kind, "alternative").child(term).between(Spaced, "||");
        let unmatched = |number| alternative("long selector", term("type", &format!("T{number}")));
        let mut others: Vec<Node> =
            (0..self.size_of(Large::Selector).unwrap_or(0)).map(unmatched).collect();
        let count = if self.dice.chance(15) { self.dice.within(1..=2) } else { 0 };
        others.extend((0..count).map(|_| alternative("selector ||", self.term())));
        let last = self.term();
        let meta = self.dice.chance(15).then(|| self.meta());
        let guard = self.dice.chance(25).then(|| {
            Node::new("when", "guard")
                .token("when:")
                .gap(Spaced)
                .child(self.condition(2))
                .gap(Needed)
        });
        let assertion = self.condition(4);
        let message = string(self.dice.pick(&["m", "m", "m", "Add a label.", "", "{id} $& %s"]));

        let head = Node::new("", RULE)
            .token("rule")
            .gap(Spaced)
            .child(string(name))
            .gap(Spaced)
            .token("on");
        let head = head.gap(Needed).run(others).child(last).between(Spaced, "{");
        let body =
            head.run(meta).run(guard).token("ensure:").gap(Spaced).child(assertion).gap(Needed);
        body.token("report:").gap(Spaced).child(message).gap(Spaced).token("}")
    }

    fn term(&mut self) -> Node {
        match self.dice.within(0..=9) {
            0..=5 if !self.strays(Topic::Selectors, 70) => Node::leaf("", TERM, "any"),
            0..=1 | 6 | 7 => term(
                "role",
                self.word(tree::ROLES, Topic::Selectors, &["Button", "any", "image", "text"]),
            ),
            8 => term("type", self.word(tree::TYPES, Topic::Tokens, &["_Chip", "true"])),
            _ => term("kind", self.word(&["input"], Topic::Selectors, &["action", "other"])),
        }
    }

    fn meta(&mut self) -> Node {
        let count = self.dice.within(0..=2);
        let entry = |plain| {
            let key =
                self.word(&[plain], Topic::Selectors, &["severity", "message", "code", "when"]);
            let kind = if key == plain { "meta entry".to_owned() } else { format!("meta {key}") };
            let value = string(self.dice.pick(&["error", "warning", "off", ""]));
            Node::new(kind, "entry").token(key).gap(Tight).token(":").gap(Spaced).child(value)
        };
        let entries = ["severity", "wcag_2"].into_iter().take(count).map(entry).collect();
        let open = Node::new("meta", "meta").token("meta").between(Spaced, "{");
        open.list(entries, "", 0).between(Spaced, "}")
    }
}

fn term(keyword: &str, name: &str) -> Node {
    let open = Node::new(format!("{keyword}()"), TERM).token(keyword).gap(Tight).token("(");
    open.between(Tight, name).token(")")
}
