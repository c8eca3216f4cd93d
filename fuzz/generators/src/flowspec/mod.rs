//! FlowSpec modules, each with a lone expression or with a subject program to analyse.

mod expressions;
mod flow;
mod form;
mod properties;

use serde_json::json;

use crate::{Dice, Gap, Generator, Node, Program};
use expressions::{EXPR, Type};
use form::{fixed, form, spaced};

const BLANKS: &[&str] = &["  ", "\n", "\t", "\r\n"];
const LAYOUTS: &[&str] =
    &["  ", "\n", "\t", "\r\n", "// note\n", "/**/", "/* a /* b */ c */", "/* \" */"];

const TYPES: &str = "types";
const LATTICES: &str = "lattices";
const FUNCTIONS: &str = "functions";

pub(crate) struct FlowSpec;

impl Generator for FlowSpec {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let spoofax = features.contains(&"spoofax");
        let mut builder = Builder { dice, spoofax, scope: Vec::new(), definitions: Vec::new() };
        let (key, text, layouts) = if builder.dice.chance(45) {
            ("ast", builder.analysis(), BLANKS)
        } else {
            let (wanted, depth) = (builder.dice.pick(&Type::ALL), builder.dice.within(1..=3));
            ("expr", builder.expr(wanted, depth), LAYOUTS)
        };
        let text = Node::new("", "text").gap(Gap::Tight).child(text).gap(Gap::Tight);
        let mut texts = vec![(vec![key.to_owned()], text.scatter(builder.dice, layouts))];
        let (source, imported) = builder.modules();
        texts.extend(imported.map(|(name, text)| (vec!["modules".into(), name.into()], text)));
        Program { source, data: Some(json!({})), texts }
    }

    fn simplest(&self, sort: &str) -> Vec<Node> {
        let (sort, forms): (_, &[(&str, &str)]) = match sort {
            EXPR => (
                EXPR,
                &[
                    ("int", "0"),
                    ("int", "1"),
                    ("int", "2"),
                    ("bool", "true"),
                    ("bool", "false"),
                    ("set", "{}"),
                    ("string", "\"a\""),
                    ("term", "Top()"),
                    ("set", "{0}"),
                ],
            ),
            expressions::PATTERN => (expressions::PATTERN, &[("_", "_")]),
            flow::STATEMENT => (flow::STATEMENT, &[("", "Skip()")]),
            flow::OPERAND => (flow::OPERAND, &[("", "Num(0)")]),
            _ => return Vec::new(),
        };
        forms.iter().map(|(kind, text)| fixed(kind, sort, text)).collect()
    }

    #[rustfmt::skip]
    fn vocabulary(&self) -> &'static [&'static str] {
        &[
            "module", "imports", "external", "control-flow", "rules", "properties", "property",
            "types", "lattices", "functions", "root", "node", "entry", "exit", "start", "end", "this",
            "where", "type", "top", "bottom", "lub", "glb", "leq", "if", "then", "else", "match",
            "with", "in", "true", "false", "position", "MaySet", "MustSet", "Map", "Cons", "Nil",
            "(", ")", "[", "]", "{", "}", ",", ":", ".", "@", "_", "=", "|", "->", "<-", "=>", "|->",
            "||", "&&", "==", "!=", "<", "<=", ">", ">=", "\\/", "/\\", "\\", "+", "-", "*", "/", "%",
            "!", "x", "A", "0", "\"a\"", "\"", "/*", "*/", "//", ";", "'a'", "1.5", "a_b", "<>",
        ]
    }
}

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    spoofax: bool,
    /// The variables in scope, innermost last.
    scope: Vec<(&'static str, Type)>,
    /// What the module must hold: its section's header, a name that tells it from others, and itself.
    definitions: Vec<(&'static str, String, Node)>,
}

impl Builder<'_, '_> {
    /// Adds a definition, unless there is one of this name.
    fn define(&mut self, header: &'static str, name: &str, definition: Node) {
        if !self.definitions.iter().any(|(own, known, _)| *own == header && known == name) {
            self.definitions.push((header, name.to_owned(), definition));
        }
    }

    fn add(&mut self, header: &'static str, definition: Node) {
        self.definitions.push((header, String::new(), definition));
    }

    /// Defines `Value`, a flat lattice of integers, or `Level`, a chain that has only `glb`.
    /// Neither can be shrunk, because what remained would not be a lattice.
    fn lattice(&mut self, name: &str) {
        let mut parts = if name == "Value" {
            let datatype = "Flat = | Bottom() | Const(int) | Top()";
            self.define(TYPES, "Flat", fixed("datatype", "definition", datatype));
            let lub = "lub(l, r) = match (l, r) with | (Bottom(), _) => r | (_, Bottom()) => l \
                       | _ => if l == r then l else Top()";
            vec!["type = Flat", "bottom = Bottom()", "top = Top()", lub]
        } else {
            vec!["type = int", "bottom = 0", "top = 3", "glb(l, r) = if l < r then l else r"]
        };
        parts.rotate_left(self.dice.within(0..=3));
        let text = format!("{name} where {}", parts.join(" "));
        self.define(LATTICES, name, fixed(&format!("lattice {name}"), "definition", &text));
    }

    /// The main module, and now and then a named one that it imports some sections from.
    fn modules(&mut self) -> (Node, Option<(&'static str, Node)>) {
        let mut headers =
            [flow::RULES, properties::DECLARATIONS, properties::RULES, TYPES, LATTICES, FUNCTIONS];
        headers.rotate_left(self.dice.within(0..=5));
        let mut own = Vec::new();
        for header in headers {
            let all = self.definitions.iter().filter(|(section, ..)| *section == header);
            let all: Vec<Node> = all.map(|(.., definition)| definition.clone()).collect();
            if !all.is_empty() || self.dice.chance(3) {
                own.push(form(header, "section", &format!("{header} $"), [spaced(all, 0)]));
            }
        }
        if self.spoofax && self.dice.chance(10) {
            own.push(fixed("external property", "section", "properties external refs: Set(name)"));
        }
        if !self.dice.chance(15) {
            return (self.module("m", &[], own), None);
        }
        let name = self.dice.pick(&["base", "lib/base-1"]);
        let moved = own.split_off(self.dice.within(0..=own.len()));
        let back: &[&str] = if self.dice.chance(20) { &["m"] } else { &[] };
        (self.module("m", &[name], own), Some((name, self.module(name, back, moved))))
    }

    fn module(&mut self, name: &str, imports: &[&str], mut sections: Vec<Node>) -> Node {
        if !imports.is_empty() {
            let mut names: Vec<_> =
                imports.iter().map(|it| Node::leaf("", "import", *it)).collect();
            if self.spoofax && self.dice.chance(50) {
                names.push(Node::leaf("external import", "import", "external signatures/-"));
            }
            sections.insert(0, form("imports", "imports", "imports $", [spaced(names, 0)]));
        }
        let parts = [crate::Part::Token(name.to_owned()), spaced(sections, 0)];
        let open =
            self.dice.chance(3).then(|| Node::leaf("unclosed comment", "end", " /* to /* */"));
        form("", "module", "module $ $", parts).run(open).scatter(self.dice, LAYOUTS)
    }
}
