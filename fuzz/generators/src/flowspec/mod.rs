//! FlowSpec modules, each with a lone expression or with a subject program to analyse.

mod expressions;
mod flow;
mod form;
mod properties;
mod rewrites;

use serde_json::json;

use crate::{Dice, Gap, Generator, Node, Program};
use expressions::{EXPR, Type};
use form::{fixed, form, spaced, token};

const BLANKS: &[&str] = &["  ", "\n", "\t", "\r\n"];
const LAYOUTS: &[&str] =
    &["  ", "\n", "\t", "\r\n", "// note\n", "/**/", "/* a /* b */ c */", "/* \" */"];

const TYPES: &str = "types";
const LATTICES: &str = "lattices";
const FUNCTIONS: &str = "functions";

const DEFINITION: &str = "definition";
const SECTION: &str = "section";
const IMPORTS: &str = "imports";

pub(crate) struct FlowSpec;

impl Generator for FlowSpec {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let spoofax = features.contains(&"spoofax");
        let is_analysis = dice.chance(50);
        let bold = dice.chance(if is_analysis { 28 } else { 38 });
        let mut builder =
            Builder { dice, spoofax, bold, scope: Vec::new(), definitions: Vec::new() };
        let (key, text, layouts) = if is_analysis {
            ("ast", builder.analysis(), BLANKS)
        } else if builder.dares(35) {
            ("expr", builder.built_in_operation(), LAYOUTS)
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
            properties::LATTICE => (properties::LATTICE, &[("MaySet", "MaySet")]),
            _ => return Vec::new(),
        };
        forms.iter().map(|(kind, text)| fixed(kind, sort, text)).collect()
    }

    fn rewrites<'p>(&self, program: &'p Program) -> Box<dyn Iterator<Item = Program> + 'p> {
        Box::new(rewrites::all(program))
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
    /// Whether to use forms whose meaning is open. The other programs keep clear of them, so that
    /// a difference there is a fault in any implementation.
    bold: bool,
    /// The variables in scope, innermost last.
    scope: Vec<(&'static str, Type)>,
    /// What the module must hold: its section's header, a name that tells it from others, and itself.
    definitions: Vec<(&'static str, String, Node)>,
}

impl Builder<'_, '_> {
    /// True about `percent` times in a hundred, in a bold program.
    fn dares(&mut self, percent: usize) -> bool {
        self.bold && self.dice.chance(percent)
    }

    /// One of the `clear` options or, in a bold program, of the `open` ones too.
    fn choose<T: Clone>(&mut self, clear: &[T], open: &[T]) -> T {
        self.dice.pick(&[clear, if self.bold { open } else { &[] }].concat())
    }

    /// Adds a definition, unless there is one of this name.
    fn define(&mut self, header: &'static str, name: &str, definition: Node) {
        if !self.definitions.iter().any(|(own, known, _)| *own == header && known == name) {
            self.definitions.push((header, name.to_owned(), definition));
        }
    }

    fn add(&mut self, header: &'static str, definition: Node) {
        self.definitions.push((header, String::new(), definition));
    }

    fn flat_type(&mut self) {
        let datatype = "Flat = | Bottom() | Const(int) | Top()";
        self.define(TYPES, "Flat", fixed("datatype", DEFINITION, datatype));
    }

    /// Defines `Value`, a flat lattice of integers; `Count`, a long chain; or `Level`, a chain that
    /// has only `glb`. Their parts cannot be shrunk, because what remained would not be a lattice.
    fn lattice(&mut self, name: &str) {
        let mut parts = match name {
            "Value" => {
                self.flat_type();
                let lub = "lub(l, r) = match (l, r) with | (Bottom(), _) => r | (_, Bottom()) => l \
                           | _ => if l == r then l else Top()";
                ["type = Flat", "bottom = Bottom()", "top = Top()", lub]
            }
            "Count" => {
                ["type = int", "bottom = 0", "top = 40", "lub(l, r) = if l < r then r else l"]
            }
            _ => ["type = int", "bottom = 0", "top = 3", "glb(l, r) = if l < r then l else r"],
        };
        let first = usize::from(!self.dares(15));
        parts[first..].rotate_left(self.dice.within(0..=2));
        let text = format!("{name} where {}", parts.join(" "));
        self.define(LATTICES, name, fixed(&format!("lattice {name}"), DEFINITION, &text));
    }

    /// The main module, and now and then a named one that it imports some sections from.
    fn modules(&mut self) -> (Node, Option<(&'static str, Node)>) {
        // No section needs an earlier one, so the last ones make a module by themselves.
        let headers =
            [flow::RULES, properties::RULES, properties::DECLARATIONS, FUNCTIONS, LATTICES, TYPES];
        let mut own = Vec::new();
        for header in headers {
            let all = self.definitions.extract_if(.., |(section, ..)| *section == header);
            let all: Vec<Node> = all.map(|(.., definition)| definition).collect();
            if !all.is_empty() || self.dice.chance(3) {
                own.push(form(header, SECTION, "$ $", [token(header), spaced(all, 0)]));
            }
        }
        if self.spoofax && self.dares(25) {
            own.push(fixed("external property", SECTION, "properties external refs: Set(name)"));
        }
        if !self.dice.chance(15) {
            return (self.module("m", &[], own), None);
        }
        if self.dares(50) {
            own.reverse();
        }
        let name = self.choose(&["base"], &["lib/base-1"]);
        let moved = own.split_off(self.dice.within(0..=own.len()));
        let back: &[&str] = if self.dares(40) { &["m"] } else { &[] };
        (self.module("m", &[name], own), Some((name, self.module(name, back, moved))))
    }

    fn module(&mut self, name: &str, imports: &[&str], mut sections: Vec<Node>) -> Node {
        let turn = self.dice.within(0..=sections.len());
        sections.rotate_left(turn);
        if !imports.is_empty() {
            let mut names: Vec<_> =
                imports.iter().map(|it| Node::leaf("", "import", *it)).collect();
            if self.spoofax && self.dares(50) {
                names.push(Node::leaf("external import", "import", "external signatures/-"));
            }
            sections.insert(0, form(IMPORTS, IMPORTS, "imports $", [spaced(names, 0)]));
        }
        let parts = [token(name), spaced(sections, 0)];
        let open =
            self.dice.chance(3).then(|| Node::leaf("unclosed comment", "end", " /* to /* */"));
        form("", "module", "module $ $", parts).run(open).scatter(self.dice, LAYOUTS)
    }
}
