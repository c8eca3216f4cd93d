//! Prints modules and their parts as source that parses to the same tree, and values likewise.

mod tree;

use std::fmt::{self, Display, Formatter, Write};

use clausewise_common::stack::descend;

use crate::{Data, Path, Term, Value, ast::*, aterm};

/// How many characters of a value [`Value::shortened`] keeps.
const SHORT: usize = 40;
/// The level of a prefix operator, just above those of [`Infix::level`].
const PREFIX: u8 = 9;

impl Infix {
    /// How tightly it binds, from 1 for `||` (R6).
    pub fn level(self) -> u8 {
        match self {
            Infix::Or => 1,
            Infix::And => 2,
            Infix::Equal | Infix::NotEqual => 3,
            Infix::Less | Infix::LessOrEqual | Infix::Greater | Infix::GreaterOrEqual => 4,
            Infix::In => 5,
            Infix::Union | Infix::Intersection | Infix::Minus => 6,
            Infix::Add | Infix::Subtract => 7,
            Infix::Multiply | Infix::Divide | Infix::Modulo => 8,
        }
    }
}

/// Prints with a closure.
struct With<F>(F);

fn with<F: Fn(&mut Formatter<'_>) -> fmt::Result>(print: F) -> With<F> {
    With(print)
}

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for With<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        descend(|| self.0(f))
    }
}

fn separated<T: Display>(all: impl IntoIterator<Item = T> + Clone, by: &str) -> impl Display {
    with(move |f| {
        let mut all = all.clone().into_iter().enumerate();
        all.try_for_each(|(index, item)| write!(f, "{}{item}", if index > 0 { by } else { "" }))
    })
}

fn commas<T: Display>(all: &[T]) -> impl Display {
    separated(all, ", ")
}

fn bindings<T: Display>(all: &[(T, T)]) -> impl Display {
    separated(all.iter().map(|(key, value)| with(move |f| write!(f, "{key} |-> {value}"))), ", ")
}

impl Value {
    /// The start of its printed form, at a cost that does not grow with the value.
    pub fn shortened(&self) -> String {
        struct Room(String, usize);
        impl Write for Room {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                text.chars().try_for_each(|character| {
                    self.1 = self.1.checked_sub(1).ok_or(fmt::Error)?;
                    self.0.write_char(character)
                })
            }
        }
        let mut room = Room(String::new(), SHORT);
        if write!(room, "{self}").is_err() {
            room.0.push('…');
        }
        room.0
    }
}

/// A subject program prints as ATerm text. Positions print as paths, and the set of everything as
/// `everything`; neither has a literal.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.data() {
            Data::Bool(truth) => write!(f, "{truth}"),
            Data::Int(number) => write!(f, "{number}"),
            Data::String(text) => quote(f, text),
            Data::Position(path) => write!(f, "{path}"),
            Data::Term(term) => term.fmt(f),
            Data::Tuple(members) => write!(f, "({})", commas(members)),
            Data::List(elements) => write!(f, "[{}]", commas(elements)),
            Data::Set(members) => write!(f, "{{{}}}", commas(members)),
            Data::Map(all) => write!(f, "{{{}}}", bindings(all)),
            Data::All => f.write_str("everything"),
        }
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (&*self.name, &*self.arguments) {
            (name, _) if self.real().is_some() => f.write_str(name),
            (aterm::PLACEHOLDER, [inner]) => write!(f, "<{}>", bracket(inner, false)),
            (name, all) if aterm::is_name(name) => write!(f, "{name}({})", commas(all)),
            (name, all) => write!(f, "{}({})", with(|f| quote(f, name)), commas(all)),
        }
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

fn quote(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    text.chars().try_for_each(|character| match character {
        '"' | '\\' => write!(f, "\\{character}"),
        '\n' => f.write_str("\\n"),
        '\r' => f.write_str("\\r"),
        '\t' => f.write_str("\\t"),
        other => f.write_char(other),
    })?;
    f.write_char('"')
}

impl Display for Name {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

fn block<T: Display>(f: &mut Formatter<'_>, header: &str, all: &[T]) -> fmt::Result {
    writeln!(f, "\n{header}")?;
    all.iter().try_for_each(|item| writeln!(f, "  {item}"))
}

fn external<T: Display>(f: &mut Formatter<'_>, all: &[T]) -> fmt::Result {
    if all.is_empty() { Ok(()) } else { block(f, "external", all) }
}

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "module {}", self.name)?;
        if !self.imports.is_empty() || !self.external_imports.is_empty() {
            block(f, "imports", &self.imports)?;
            external(f, &self.external_imports)?;
        }
        self.sections.iter().try_for_each(|section| match section {
            Section::ControlFlow(all) => block(f, "control-flow rules", all),
            Section::Properties(own, outside) => {
                block(f, "properties", own).and_then(|()| external(f, outside))
            }
            Section::PropertyRules(all) => block(f, "property rules", all),
            Section::Types(all) => block(f, "types", all),
            Section::Lattices(all) => block(f, "lattices", all),
            Section::Functions(all) => block(f, "functions", all),
        })
    }
}

impl Display for FlowRule {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let chains = separated(self.chains.iter().map(|chain| separated(chain, " -> ")), ", ");
        match self.kind {
            FlowKind::Plain => write!(f, "{} = {chains}", self.pattern),
            FlowKind::Root => write!(f, "root {} = {chains}", self.pattern),
            FlowKind::Node => write!(f, "node {}", self.pattern),
        }
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            ElementKind::Entry => f.write_str("entry"),
            ElementKind::Exit => f.write_str("exit"),
            ElementKind::Start => f.write_str("start"),
            ElementKind::End => f.write_str("end"),
            ElementKind::This => f.write_str("this"),
            ElementKind::Node(name) => write!(f, "node {name}"),
            ElementKind::Subgraph(name) => write!(f, "{name}"),
        }
    }
}

impl Display for Declaration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.annotation)
    }
}

impl Display for PropertyRule {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}(", self.property)?;
        match &self.head {
            // Without its brackets the variable would be the second of two bare names.
            Head::Forward(left, Pattern::Variable(right)) => write!(f, "{left} -> ({right})"),
            Head::Backward(Pattern::Variable(left), right) => write!(f, "({left}) -> {right}"),
            Head::Forward(left, right) => write!(f, "{left} -> {right}"),
            Head::Backward(left, right) => write!(f, "{left} -> {right}"),
            Head::Either(left, right) => write!(f, "{left} -> {right}"),
            Head::Start(root) => write!(f, "{root}.start"),
            Head::End(root) => write!(f, "{root}.end"),
        }?;
        write!(f, ") = {}{}", self.body, if self.bindings.is_empty() { "" } else { " where" })?;
        self.bindings.iter().try_for_each(|(name, value)| write!(f, "\n    {name} = {value}"))
    }
}

impl Display for Datatype {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} =", self.name)?;
        let mut all = self.constructors.iter();
        all.try_for_each(|(name, fields)| write!(f, "\n    | {name}({})", commas(fields)))
    }
}

impl Display for LatticeDefinition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} where", self.name)?;
        self.parts.iter().try_for_each(|(_, part)| match part {
            Part::Type(carrier) => write!(f, "\n    type = {carrier}"),
            Part::Operation(which, names, body) => {
                write!(f, "\n    {} = {body}", operation(*which, names))
            }
        })
    }
}

fn operation<T: Display>(which: Operation, arguments: &[T]) -> impl Display {
    with(move |f| match which.arity() {
        0 => f.write_str(which.spelling()),
        _ => write!(f, "{}({})", which.spelling(), commas(arguments)),
    })
}

impl Display for Function {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}({}) = {}", self.name, commas(&self.parameters), self.body)
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Type::Named(name, arguments) if arguments.is_empty() => write!(f, "{name}"),
            Type::Named(name, arguments) => write!(f, "{name}[{}]", commas(arguments)),
            Type::Tuple(members) => {
                let factors = members.iter().map(|it| bracket(it, matches!(it, Type::Tuple(_))));
                separated(factors, " * ").fmt(f)
            }
        }
    }
}

impl Display for Pattern {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Pattern::Wildcard => f.write_str("_"),
            Pattern::Variable(name) => write!(f, "{name}"),
            Pattern::As(name, inner) => write!(f, "{name}@{}", bracket(inner, false)),
            Pattern::Constructor(name, all) => write!(f, "{name}({})", commas(all)),
            Pattern::Tuple(all) => write!(f, "({})", commas(all)),
            Pattern::Literal(value) => write!(f, "{value}"),
        }
    }
}

fn bracket(inner: &impl Display, needed: bool) -> impl Display {
    with(move |f| if needed { write!(f, "({inner})") } else { write!(f, "{inner}") })
}

/// `expr` where only what binds at `level` or tighter can stand. `if` and `match` have level 0.
fn operand(expr: &Expr, level: u8) -> impl Display {
    let own = match &expr.kind {
        ExprKind::If(..) | ExprKind::Match(..) => 0,
        ExprKind::Infix(_, rest) => rest.first().map_or(0, |next| next.operator.level()),
        ExprKind::Prefix(..) => PREFIX,
        _ => PREFIX + 1,
    };
    bracket(expr, own < level)
}

fn starts_with_integer(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Literal(value) => matches!(value.data(), Data::Int(_)),
        ExprKind::Index(base, _) => starts_with_integer(base),
        _ => false,
    }
}

/// Whether a `match` at the end of `expr` would take the arms that follow.
fn ends_in_match(mut expr: &Expr) -> bool {
    while let ExprKind::If(parts) = &expr.kind {
        expr = &parts[2];
    }
    matches!(expr.kind, ExprKind::Match(..))
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        descend(|| match &self.kind {
            ExprKind::Literal(value) => write!(f, "{value}"),
            ExprKind::Variable(name) => write!(f, "{name}"),
            ExprKind::Constructor(name, all) | ExprKind::Call(name, all) => {
                write!(f, "{name}({})", commas(all))
            }
            ExprKind::Tuple(all) => write!(f, "({})", commas(all)),
            ExprKind::Set(all) => write!(f, "{{{}}}", commas(all)),
            ExprKind::Map(all) => write!(f, "{{{}}}", bindings(all)),
            ExprKind::Comprehension(key, None, all) => write!(f, "{{{key} | {}}}", commas(all)),
            ExprKind::Comprehension(key, Some(value), all) => {
                write!(f, "{{{key} |-> {value} | {}}}", commas(all))
            }
            ExprKind::Position(term) => write!(f, "position({term})"),
            ExprKind::Lattice(named, which, all) => write!(f, "{named}.{}", operation(*which, all)),
            ExprKind::If(parts) => write!(f, "if {} then {} else {}", parts[0], parts[1], parts[2]),
            ExprKind::Match(subject, arms) => {
                write!(f, "match {subject} with")?;
                arms.iter().enumerate().try_for_each(|(index, (pattern, body))| {
                    let greedy = index + 1 < arms.len() && ends_in_match(body);
                    write!(f, " | {pattern} => {}", bracket(body, greedy))
                })
            }
            ExprKind::Prefix(operator, inner) => {
                // Without the blank the sign would become part of the literal.
                let blank = if starts_with_integer(inner) { " " } else { "" };
                write!(f, "{}{blank}{}", operator.spelling(), operand(inner, PREFIX))
            }
            ExprKind::Infix(first, rest) => {
                let level = rest.first().map_or(0, |next| next.operator.level());
                write!(f, "{}", operand(first, level))?;
                rest.iter().try_for_each(|Operand { operator, right, .. }| {
                    write!(f, " {} {}", operator.spelling(), operand(right, level + 1))
                })
            }
            ExprKind::Namespaced(space, name) => write!(f, "{space}{{{name}}}"),
            ExprKind::FromList(list) => write!(f, "Set.fromList({list})"),
            ExprKind::Index(map, keys) => {
                write!(f, "{}[{}]", operand(map, PREFIX + 1), separated(keys, "]["))
            }
        })
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Clause::Generator(member, None, set) => write!(f, "{member} <- {set}"),
            Clause::Generator(key, Some(value), map) => write!(f, "({key} |-> {value}) <- {map}"),
            Clause::Condition(condition) => write!(f, "{condition}"),
            Clause::Matches(subject, all) => {
                write!(f, "match {subject} with | {}", separated(all, " | "))
            }
        }
    }
}
