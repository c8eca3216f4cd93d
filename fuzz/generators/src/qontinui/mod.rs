//! Qontinui documents, built for wanted types, with the arguments and the host that they need.

mod expressions;
mod json;
mod literals;
mod plain;
mod rewrites;
mod statements;

use serde_json::{Map, Value as Json, json};

use crate::Gap::Tight;
use crate::{Dice, Generator, Node, Program};
use json::Object;

const EXPRESSION: &str = "expression";
const STATEMENT: &str = "statement";
const PARAMETER: &str = "parameter";

/// The functions' names, in the order of their ids. Each is also the sort of its function.
const FUNCTIONS: [&str; 3] = ["main", "first", "second"];

/// A host object that is there only for variables and parameters to hide.
const HIDDEN: &str = "page";

/// JSON has no comments, and only these blanks.
const LAYOUTS: &[&str] = &["  ", "\n", "\t", "\r\n", "\r", "\n    "];

pub(crate) struct Qontinui;

/// Finer than the language's types, so that loops and calls get values that suit them.
#[derive(Clone, Copy, PartialEq)]
enum Type {
    Boolean,
    String,
    Integer,
    Double,
    /// An `array` of integers.
    Numbers,
    /// An `array` of strings.
    Words,
    /// An `object` that is the host's, or null.
    Handle,
    /// Any other `object`.
    Record,
}

impl Type {
    fn name(self) -> &'static str {
        match self {
            Type::Boolean => "boolean",
            Type::String => "string",
            Type::Integer => "integer",
            Type::Double => "double",
            Type::Numbers | Type::Words => "array",
            Type::Handle | Type::Record => "object",
        }
    }
}

impl Generator for Qontinui {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let mut builder = Builder {
            daring: dice.chance(40),
            sloppy: dice.chance(25),
            large: dice.chance(3),
            string_concat: features.contains(&"string_concat"),
            value_methods: features.contains(&"value_methods"),
            dice,
            methods: Map::new(),
            host_functions: Map::new(),
            functions: Vec::new(),
            variables: Vec::new(),
            block_start: 0,
            returns: None,
        };
        let (document, arguments) = builder.document();
        let source = Node::new("", "source").gap(Tight).child(document).gap(Tight);
        let data = json!({
            "arguments": arguments,
            "objects": {"ui": builder.methods, HIDDEN: {}},
            "functions": builder.host_functions,
        });
        // As a text, the entry point is never simplified.
        let entry = (vec!["function".to_owned()], Node::leaf("", "entry", "main"));
        let source = source.scatter(builder.dice, LAYOUTS);
        Program { source, data: Some(data), texts: vec![entry] }
    }

    fn simplest(&self, sort: &str) -> Vec<Node> {
        plain::simplest(sort)
    }

    fn rewrites<'p>(&self, program: &'p Program) -> Box<dyn Iterator<Item = Program> + 'p> {
        Box::new(rewrites::of(program))
    }

    #[rustfmt::skip]
    fn vocabulary(&self) -> &'static [&'static str] {
        &[
            "{", "}", "[", "]", ",", ":", "\"", "'", "\\", "null", "true", "0", "1.5", "{}", "[]",
            "\"\"", "01", "+1", "1.", ".5", "1e", "-", "NaN", "Infinity", "True", "//", "/**/",
            "\u{C}", "\u{A0}", "\u{FEFF}", "\\uD800", "\\x41", "\n",
            "\"automation_functions\"", "\"automationFunctions\"", "\"return_type\"",
            "\"returnType\"", "\"name\"", "\"value\"", "\"statements\"", "\"arguments\"",
            "\"statementType\"", "\"expressionType\"", "\"variableDeclaration\"", "\"assignment\"",
            "\"if\"", "\"forEach\"", "\"return\"", "\"methodCall\"", "\"while\"", "\"literal\"",
            "\"variable\"", "\"binaryOperation\"", "\"builder\"", "\"integer\"", "\"int\"",
            "\"void\"", "\"null\"", "\"+\"", "\"&&\"", "\"=\"", "\"!\"", "\"and\"",
        ]
    }
}

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    /// Whether this program goes where only a ruling says what happens. Most do not, so that
    /// most findings are ones that the specification itself decides.
    daring: bool,
    /// Whether this program makes mistakes, since the errors are behaviour too.
    sloppy: bool,
    /// Whether one list of this program is yet to be long.
    large: bool,
    string_concat: bool,
    value_methods: bool,
    /// The results of the methods of the host's object, `ui`.
    methods: Map<String, Json>,
    host_functions: Map<String, Json>,
    /// The functions written so far.
    functions: Vec<Signature>,
    /// The variables in scope, innermost last.
    variables: Vec<Variable>,
    block_start: usize,
    /// What the function being written returns.
    returns: Option<Type>,
}

#[derive(Clone)]
struct Signature {
    name: &'static str,
    parameters: Vec<Type>,
    returns: Option<Type>,
    /// Whether its first parameter counts down to the end of a recursion.
    recursive: bool,
}

#[derive(Clone, Copy)]
struct Variable {
    name: &'static str,
    ty: Type,
    /// Neither a parameter nor a loop variable.
    local: bool,
    assigned: bool,
}

impl Builder<'_, '_> {
    fn dare(&mut self, percent: usize) -> bool {
        self.daring && self.dice.chance(percent)
    }

    fn slip(&mut self) -> bool {
        self.sloppy && self.dice.chance(5)
    }

    /// The length of the program's one long list, if this is to be it.
    fn large_length(&mut self) -> Option<usize> {
        let is_here = self.large && self.dice.chance(60);
        self.large &= !is_here;
        is_here.then(|| self.dice.pick(&[33, 65, 40, 257, 130]))
    }

    fn any_type(&mut self) -> Type {
        use Type::*;
        let usual = [Integer, Integer, Boolean, Boolean, String, Double, Numbers, Words, Handle];
        if self.dice.chance(8) { Record } else { self.dice.pick(&usual) }
    }

    /// The document, and the arguments of its `main`.
    fn document(&mut self) -> (Node, Vec<Json>) {
        let helpers = self.dice.pick(&[0, 0, 1, 1, 2]);
        let names = FUNCTIONS[1..=helpers].iter().copied().chain(["main"]);
        let mut functions: Vec<Node> = names.map(|name| self.function(name)).collect();
        if self.dice.chance(25) {
            functions.reverse();
        }
        let parameters = self.functions[helpers].parameters.clone();
        let arguments = parameters.into_iter().map(|ty| self.datum(ty)).collect();
        let document =
            Object::new("", "document").with("automation_functions", json::array(functions, 1));
        (self.finish(document), arguments)
    }

    fn function(&mut self, name: &'static str) -> Node {
        let returns = (!self.dice.chance(25)).then(|| self.any_type());
        let mut parameters: Vec<Type> =
            (0..self.dice.within(0..=2)).map(|_| self.any_type()).collect();
        let recursive = name != "main" && self.dice.chance(20);
        if recursive {
            parameters.insert(0, Type::Integer);
        }
        let parameter =
            |(name, ty): (_, &Type)| Variable { name, ty: *ty, local: false, assigned: true };
        let names = ["p", self.dice.pick(&["q", "q", HIDDEN]), "r"];
        self.variables = names.into_iter().zip(&parameters).map(parameter).collect();
        self.returns = returns;
        let declared = self.variables.clone().into_iter().map(|Variable { name, ty, .. }| {
            let parameter = Object::new(statements::kind_of("", name), PARAMETER);
            self.finish(parameter.text("name", name).text("type", ty.name()))
        });
        let declared: Vec<Node> = declared.collect();

        let signature = Signature { name, parameters, returns, recursive };
        let mut function = Object::new("", name).text("name", name);
        if !self.dare(10) {
            let owner = if self.dare(10) { "main" } else { name };
            function = function.with("id", plain::id(owner));
        }
        let return_type =
            returns.map(Type::name).or_else(|| self.dice.chance(50).then_some("void"));
        let function = function
            .optional("description", self.dice.chance(10).then(|| self.string()))
            .optional("return_type", return_type.map(json::string))
            .optional_list("parameters", declared)
            .with("statements", self.body(&signature));
        self.functions.push(signature);
        self.finish(function)
    }
}
