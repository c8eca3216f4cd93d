//! The syntax tree. Every `at` is a byte offset in the module's text.

use std::rc::Rc;

use crate::Value;

/// A name, with the place where it is written.
#[derive(Debug)]
pub struct Name {
    /// The spelling.
    pub text: Rc<str>,
    /// Where it starts.
    pub at: usize,
}

/// One file.
#[derive(Debug)]
pub struct Module {
    /// The name in its header.
    pub name: Name,
    /// The modules that it imports.
    pub imports: Vec<Name>,
    /// The names after `external`, which are ignored (`spoofax`).
    pub external_imports: Vec<Name>,
    /// Its sections, in order.
    pub sections: Vec<Section>,
}

/// A header and the definitions under it.
#[derive(Debug)]
pub enum Section {
    /// `control-flow rules`
    ControlFlow(Vec<FlowRule>),
    /// `properties`, and those after `external` (`spoofax`)
    Properties(Vec<Declaration>, Vec<Declaration>),
    /// `property rules`
    PropertyRules(Vec<PropertyRule>),
    /// `types`
    Types(Vec<Datatype>),
    /// `lattices`
    Lattices(Vec<LatticeDefinition>),
    /// `functions`
    Functions(Vec<Function>),
}

/// A control-flow rule.
#[derive(Debug)]
pub struct FlowRule {
    /// Its form.
    pub kind: FlowKind,
    /// The terms that it applies to.
    pub pattern: Pattern,
    /// Its chains; for `node P`, the one that it abbreviates.
    pub chains: Vec<Vec<Element>>,
}

/// The forms of a control-flow rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlowKind {
    /// `P = chains`
    Plain,
    /// `root P = chains`
    Root,
    /// `node P`
    Node,
}

/// One stop of a control-flow chain.
#[derive(Debug)]
pub struct Element {
    /// What it stands for.
    pub kind: ElementKind,
    /// Where it starts.
    pub at: usize,
}

/// What a chain can mention.
#[derive(Debug)]
pub enum ElementKind {
    /// `entry`
    Entry,
    /// `exit`
    Exit,
    /// `start`
    Start,
    /// `end`
    End,
    /// `this`
    This,
    /// `node x`
    Node(Name),
    /// `x`
    Subgraph(Name),
}

/// `name: type`, for a property or a parameter.
#[derive(Debug)]
pub struct Declaration {
    /// What is declared.
    pub name: Name,
    /// Its type.
    pub annotation: Type,
}

/// `property(head) = body`
#[derive(Debug)]
pub struct PropertyRule {
    /// The property that it defines.
    pub property: Name,
    /// The nodes that it applies to.
    pub head: Head,
    /// The bindings after `where` (`spoofax`).
    pub bindings: Vec<(Name, Expr)>,
    /// The value.
    pub body: Expr,
}

/// What stands between the brackets of a property rule.
#[derive(Debug)]
pub enum Head {
    /// `prev -> pattern`
    Forward(Name, Pattern),
    /// `pattern -> next`
    Backward(Pattern, Name),
    /// `a -> b`, where the property's other rules say which name is the pattern
    Either(Name, Name),
    /// `pattern.start`
    Start(Pattern),
    /// `pattern.end`
    End(Pattern),
}

/// An algebraic datatype.
#[derive(Debug)]
pub struct Datatype {
    /// Its name.
    pub name: Name,
    /// Its constructors, with the types of their arguments.
    pub constructors: Vec<(Name, Vec<Type>)>,
}

/// `Name where parts`
#[derive(Debug)]
pub struct LatticeDefinition {
    /// Its name.
    pub name: Name,
    /// Its parts as written, each with its offset.
    pub parts: Vec<(usize, Part)>,
}

/// One line of a lattice definition.
#[derive(Debug)]
pub enum Part {
    /// `type = T`
    Type(Type),
    /// `top = e`, `bottom = e`, `lub(a, b) = e` or `glb(a, b) = e`
    Operation(Operation, Vec<Name>, Expr),
}

/// `name(parameters) = body`
#[derive(Debug)]
pub struct Function {
    /// Its name.
    pub name: Name,
    /// Its parameters.
    pub parameters: Vec<Declaration>,
    /// Its result.
    pub body: Expr,
}

/// A type, or the name of a lattice.
#[derive(Debug)]
pub enum Type {
    /// `int`, `Value` or `Map[K, V]`
    Named(Name, Vec<Type>),
    /// `A * B`, with two members or more
    Tuple(Vec<Type>),
}

/// A pattern.
#[derive(Debug)]
pub enum Pattern {
    /// `_`
    Wildcard,
    /// `x`
    Variable(Name),
    /// `x@p`
    As(Name, Box<Pattern>),
    /// `Name(p, q)`
    Constructor(Name, Vec<Pattern>),
    /// `(p, q)` or `()`
    Tuple(Vec<Pattern>),
    /// An integer, a string or a boolean (`spoofax`)
    Literal(Value),
}

/// An expression.
#[derive(Debug)]
pub struct Expr {
    /// Its form.
    pub kind: ExprKind,
    /// Where it starts.
    pub at: usize,
    /// Whether it was written in brackets.
    pub bracketed: bool,
}

/// The forms of an expression.
#[derive(Debug)]
pub enum ExprKind {
    /// An integer, a string or a boolean
    Literal(Value),
    /// `x`
    Variable(Name),
    /// `Name(a, b)`
    Constructor(Name, Vec<Expr>),
    /// `(a, b)` or `()`
    Tuple(Vec<Expr>),
    /// `{a, b}` or `{}`
    Set(Vec<Expr>),
    /// `{k |-> v}`
    Map(Vec<(Expr, Expr)>),
    /// `{a | clauses}`, or with a second expression `{k |-> v | clauses}`
    Comprehension(Box<Expr>, Option<Box<Expr>>, Vec<Clause>),
    /// `f(a, b)`: a function call or a property lookup
    Call(Name, Vec<Expr>),
    /// `position(a)`
    Position(Box<Expr>),
    /// `L.top` or `L.lub(a, b)`
    Lattice(Box<Type>, Operation, Vec<Expr>),
    /// `if a then b else c`
    If(Box<[Expr; 3]>),
    /// `match a with | p => b`
    Match(Box<Expr>, Vec<(Pattern, Expr)>),
    /// `!a` or `-a`
    Prefix(Prefix, Box<Expr>),
    /// Operators of one level, grouping to the left. Flat, so that a long sum is not a deep tree.
    Infix(Box<Expr>, Vec<Operand>),
    /// `Var{x}` (`spoofax`)
    Namespaced(Name, Name),
    /// `Set.fromList(a)` (`spoofax`)
    FromList(Box<Expr>),
    /// `m[a][b]` (`spoofax`)
    Index(Box<Expr>, Vec<Expr>),
}

/// An infix operator and what stands to its right.
#[derive(Debug)]
pub struct Operand {
    /// The operator.
    pub operator: Infix,
    /// Where the operator is.
    pub at: usize,
    /// Its right operand.
    pub right: Expr,
}

/// One clause of a comprehension.
#[derive(Debug)]
pub enum Clause {
    /// `p <- set`, or with a second pattern `k |-> v <- map`
    Generator(Pattern, Option<Pattern>, Expr),
    /// A boolean expression
    Condition(Expr),
    /// `match a with | p | q`
    Matches(Expr, Vec<Pattern>),
}

macro_rules! spelled {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal),* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant),*
        }

        impl $name {
            /// Every one of them.
            pub const ALL: &[$name] = &[$($name::$variant),*];

            /// How it is written.
            pub fn spelling(self) -> &'static str {
                match self {
                    $($name::$variant => $text),*
                }
            }
        }
    };
}

spelled! {
    /// What a lattice offers.
    Operation { Top = "top", Bottom = "bottom", Lub = "lub", Glb = "glb", Leq = "leq" }
}

spelled! {
    /// The prefix operators.
    Prefix { Not = "!", Negate = "-" }
}

spelled! {
    /// The infix operators.
    Infix {
        Or = "||", And = "&&", Equal = "==", NotEqual = "!=",
        Less = "<", LessOrEqual = "<=", Greater = ">", GreaterOrEqual = ">=",
        In = "in", Union = "\\/", Intersection = "/\\", Minus = "\\",
        Add = "+", Subtract = "-", Multiply = "*", Divide = "/", Modulo = "%"
    }
}

impl Operation {
    /// How many arguments it takes.
    pub fn arity(self) -> usize {
        if matches!(self, Operation::Top | Operation::Bottom) { 0 } else { 2 }
    }
}

impl LatticeDefinition {
    /// The parameters and the body of an operation, if the definition has it.
    pub fn operation(&self, wanted: Operation) -> Option<(&[Name], &Expr)> {
        self.parts.iter().find_map(|(_, part)| match part {
            Part::Operation(found, names, body) if *found == wanted => Some((&names[..], body)),
            _ => None,
        })
    }

    /// The type of its values, if the definition has one.
    pub fn carrier(&self) -> Option<&Type> {
        self.parts.iter().find_map(|(_, part)| match part {
            Part::Type(carrier) => Some(carrier),
            Part::Operation(..) => None,
        })
    }
}

impl Clause {
    /// The one expression that every clause has.
    pub fn expr(&self) -> &Expr {
        let (Clause::Generator(_, _, expr) | Clause::Condition(expr) | Clause::Matches(expr, _)) =
            self;
        expr
    }
}

impl Expr {
    /// The expressions directly inside this one.
    pub fn children(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match &self.kind {
            Literal(_) | Variable(_) | Namespaced(..) => Vec::new(),
            Position(inner) | Prefix(_, inner) | FromList(inner) => vec![inner],
            Constructor(_, all) | Tuple(all) | Set(all) | Call(_, all) | Lattice(_, _, all) => {
                all.iter().collect()
            }
            Map(bindings) => bindings.iter().flat_map(|(key, value)| [key, value]).collect(),
            Comprehension(key, value, clauses) => {
                clauses.iter().map(Clause::expr).chain([&**key]).chain(value.as_deref()).collect()
            }
            If(parts) => parts.iter().collect(),
            Match(first, arms) => {
                [&**first].into_iter().chain(arms.iter().map(|(_, body)| body)).collect()
            }
            Infix(first, rest) => {
                [&**first].into_iter().chain(rest.iter().map(|next| &next.right)).collect()
            }
            Index(first, keys) => [&**first].into_iter().chain(keys).collect(),
        }
    }
}
