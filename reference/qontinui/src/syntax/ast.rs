//! The syntax tree of an instruction set. Every `at` is a byte offset in the source.

use std::ops::Range;

use clausewise_common::Result;

pub use super::names::Name;
use crate::{Type, Value};

/// An instruction set, as [`parse`](crate::parse) gives it.
#[derive(Debug)]
pub struct Document {
    pub(crate) source: Box<str>,
    pub(crate) functions: Vec<Function>,
    /// For each name's number, the index of the first function that has it.
    pub(crate) function_of_name: Vec<Option<usize>>,
}

impl Document {
    /// Its `automation_functions`, in order.
    pub fn functions(&self) -> &[Function] {
        &self.functions
    }

    pub(crate) fn function(&self, name: &Name) -> Option<&Function> {
        self.function_of_name[name.number].map(|index| &self.functions[index])
    }

    pub(crate) fn name_count(&self) -> usize {
        self.function_of_name.len()
    }
}

/// One of the `automation_functions`.
#[derive(Debug)]
pub struct Function {
    /// A number that means nothing to a run.
    pub id: Option<i64>,
    /// What calls know it by.
    pub name: Name,
    /// A text for people.
    pub description: Option<String>,
    /// What it returns; `None` is `void`.
    pub return_type: Option<Type>,
    /// What it takes.
    pub parameters: Vec<Parameter>,
    /// Its body.
    pub statements: Vec<Statement>,
    /// Whether it has the ignored key `returnType`, which then explains a type error.
    pub(crate) misspells_return_type: bool,
}

/// An input of a function.
#[derive(Debug)]
pub struct Parameter {
    /// Its name in the body.
    pub name: Name,
    /// What it holds.
    pub ty: Type,
}

/// A statement and its place.
#[derive(Debug)]
pub struct Statement {
    /// Where its JSON object opens.
    pub at: usize,
    /// What it does.
    pub kind: StatementKind,
}

/// The six statements.
#[derive(Debug)]
#[allow(missing_docs, reason = "the fields are the specification's")]
pub enum StatementKind {
    /// `variableDeclaration`
    Declaration { name: Name, ty: Type, initial_value: Option<Expression> },
    /// `assignment`
    Assignment { name: Name, value: Expression },
    /// `if`
    If { condition: Expression, then: Vec<Statement>, otherwise: Vec<Statement> },
    /// `forEach`
    ForEach { name: Name, collection: Expression, statements: Vec<Statement> },
    /// `return`
    Return(Option<Expression>),
    /// `methodCall`
    Call(Call),
}

/// An expression and its place.
#[derive(Debug)]
pub struct Expression {
    /// Where its JSON object opens.
    pub at: usize,
    /// What it computes.
    pub kind: ExpressionKind,
}

/// The five expressions.
#[derive(Debug)]
#[allow(missing_docs, reason = "the fields are the specification's")]
pub enum ExpressionKind {
    /// `literal`
    Literal(Literal),
    /// `variable`
    Variable(Name),
    /// `methodCall`
    Call(Call),
    /// `binaryOperation`
    Binary { operator: Operator, left: Box<Expression>, right: Box<Expression> },
    /// `builder`
    Builder { builder_type: Name, calls: Vec<BuilderCall> },
}

/// A constant.
#[derive(Debug)]
pub struct Literal {
    /// Its `valueType`, which the value need not fit until it is checked.
    pub ty: Type,
    /// Its `value`, or the static error of a number in it that is out of range.
    pub value: Result<Value>,
    /// Where the value is written.
    pub span: Range<usize>,
}

/// A call of a method, or without an `object` of a function.
#[derive(Debug)]
pub struct Call {
    /// The variable or host object that receives it.
    pub object: Option<Name>,
    /// The method or function.
    pub method: Name,
    /// Its arguments, evaluated from left to right.
    pub arguments: Vec<Expression>,
}

/// One link of a builder's chain.
#[derive(Debug)]
pub struct BuilderCall {
    /// The method.
    pub method: Name,
    /// Its arguments.
    pub arguments: Vec<Expression>,
}

/// The binary operators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`ALL` gives each one's symbol")]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    And,
    Or,
}

impl Operator {
    /// Every operator under its symbol, in the order of the variants.
    pub const ALL: [(&str, Operator); 13] = [
        ("+", Operator::Add),
        ("-", Operator::Subtract),
        ("*", Operator::Multiply),
        ("/", Operator::Divide),
        ("%", Operator::Modulo),
        ("==", Operator::Equal),
        ("!=", Operator::NotEqual),
        ("<", Operator::Less),
        (">", Operator::Greater),
        ("<=", Operator::LessOrEqual),
        (">=", Operator::GreaterOrEqual),
        ("&&", Operator::And),
        ("||", Operator::Or),
    ];
}
