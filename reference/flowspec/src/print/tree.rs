//! The parse as an S-expression, which shows the grouping and leaves out layout and brackets.

use clausewise_common::stack::descend;

use crate::ast::*;

impl Module {
    /// The parse as an S-expression.
    pub fn tree(&self) -> String {
        written(self)
    }
}

impl Expr {
    /// The parse as an S-expression: `1 + 2 * x` is `(+ 1 (* 2 x))`.
    pub fn tree(&self) -> String {
        written(self)
    }
}

fn written(tree: &dyn Tree) -> String {
    let mut out = String::new();
    tree.write(&mut out);
    out.trim_start().to_owned()
}

/// Writes itself as some items of a list, each after a blank.
trait Tree {
    fn write(&self, out: &mut String);
}

fn atom(out: &mut String, text: &str) {
    out.push(' ');
    out.push_str(text);
}

fn list(out: &mut String, head: &str, items: &[&dyn Tree]) {
    out.push_str(" (");
    out.push_str(head);
    descend(|| items.iter().for_each(|item| item.write(out)));
    out.push(')');
}

/// A list with a head of its own around each of some items.
struct Each<'a, T>(&'a str, &'a [T]);

impl<T: Tree> Tree for Each<'_, T> {
    fn write(&self, out: &mut String) {
        self.1.iter().for_each(|item| list(out, self.0, &[item]));
    }
}

impl<T: Tree> Tree for Vec<T> {
    fn write(&self, out: &mut String) {
        self.iter().for_each(|item| item.write(out));
    }
}

impl<T: Tree> Tree for Box<T> {
    fn write(&self, out: &mut String) {
        (**self).write(out);
    }
}

impl<A: Tree, B: Tree> Tree for (A, B) {
    fn write(&self, out: &mut String) {
        self.0.write(out);
        self.1.write(out);
    }
}

impl Tree for Name {
    fn write(&self, out: &mut String) {
        atom(out, &self.text);
    }
}

impl Tree for Module {
    fn write(&self, out: &mut String) {
        let imports = (Each("import", &self.imports), Each("external", &self.external_imports));
        list(out, "module", &[&self.name, &imports, &self.sections]);
    }
}

impl Tree for Section {
    fn write(&self, out: &mut String) {
        match self {
            Section::ControlFlow(all) => list(out, "control-flow-rules", &[all]),
            Section::Properties(own, outside) => {
                list(out, "properties", &[own, &Each("external", outside)]);
            }
            Section::PropertyRules(all) => list(out, "property-rules", &[all]),
            Section::Types(all) => list(out, "types", &[all]),
            Section::Lattices(all) => list(out, "lattices", &[all]),
            Section::Functions(all) => list(out, "functions", &[all]),
        }
    }
}

impl Tree for FlowRule {
    fn write(&self, out: &mut String) {
        match self.kind {
            FlowKind::Plain => list(out, "flow", &[&self.pattern, &Each("chain", &self.chains)]),
            FlowKind::Root => list(out, "root", &[&self.pattern, &Each("chain", &self.chains)]),
            FlowKind::Node => list(out, "node-rule", &[&self.pattern]),
        }
    }
}

impl Tree for Element {
    fn write(&self, out: &mut String) {
        match &self.kind {
            ElementKind::Node(name) => list(out, "node", &[name]),
            _ => atom(out, &self.to_string()),
        }
    }
}

impl Tree for Declaration {
    fn write(&self, out: &mut String) {
        list(out, ":", &[&self.name, &self.annotation]);
    }
}

impl Tree for PropertyRule {
    fn write(&self, out: &mut String) {
        list(
            out,
            "rule",
            &[&self.property, &self.head, &self.body, &Each("where", &self.bindings)],
        );
    }
}

impl Tree for Head {
    fn write(&self, out: &mut String) {
        match self {
            Head::Forward(left, right) => list(out, "forward", &[left, right]),
            Head::Backward(left, right) => list(out, "backward", &[left, right]),
            Head::Either(left, right) => list(out, "either", &[left, right]),
            Head::Start(root) => list(out, "at-start", &[root]),
            Head::End(root) => list(out, "at-end", &[root]),
        }
    }
}

impl Tree for Datatype {
    fn write(&self, out: &mut String) {
        list(out, "datatype", &[&self.name, &Each("constructor", &self.constructors)]);
    }
}

impl Tree for LatticeDefinition {
    fn write(&self, out: &mut String) {
        list(out, "lattice", &[&self.name, &self.parts]);
    }
}

impl Tree for (usize, Part) {
    fn write(&self, out: &mut String) {
        match &self.1 {
            Part::Type(carrier) => list(out, "type", &[carrier]),
            Part::Operation(which, names, body) => list(out, which.spelling(), &[names, body]),
        }
    }
}

impl Tree for Function {
    fn write(&self, out: &mut String) {
        list(out, "function", &[&self.name, &self.parameters, &self.body]);
    }
}

impl Tree for Type {
    fn write(&self, out: &mut String) {
        match self {
            Type::Named(name, arguments) if arguments.is_empty() => name.write(out),
            Type::Named(name, arguments) => list(out, "of", &[name, arguments]),
            Type::Tuple(members) => list(out, "product", &[members]),
        }
    }
}

impl Tree for Pattern {
    fn write(&self, out: &mut String) {
        match self {
            Pattern::As(name, inner) => list(out, "@", &[name, inner]),
            Pattern::Constructor(name, all) => list(out, "term", &[name, all]),
            Pattern::Tuple(all) => list(out, "tuple", &[all]),
            _ => atom(out, &self.to_string()),
        }
    }
}

impl Tree for Clause {
    fn write(&self, out: &mut String) {
        match self {
            Clause::Generator(member, None, set) => list(out, "each", &[member, set]),
            Clause::Generator(key, Some(value), map) => {
                list(out, "each-binding", &[key, value, map])
            }
            Clause::Condition(condition) => list(out, "when", &[condition]),
            Clause::Matches(subject, all) => list(out, "matches", &[subject, all]),
        }
    }
}

impl Tree for Expr {
    fn write(&self, out: &mut String) {
        match &self.kind {
            ExprKind::Literal(value) => atom(out, &value.to_string()),
            ExprKind::Variable(name) => name.write(out),
            ExprKind::Constructor(name, all) => list(out, "term", &[name, all]),
            ExprKind::Tuple(all) => list(out, "tuple", &[all]),
            ExprKind::Set(all) => list(out, "set", &[all]),
            ExprKind::Map(all) => list(out, "map", &[&Each("|->", all)]),
            ExprKind::Comprehension(key, None, all) => list(out, "set-of", &[key, all]),
            ExprKind::Comprehension(key, Some(value), all) => {
                list(out, "map-of", &[key, value, all])
            }
            ExprKind::Call(name, all) => list(out, "call", &[name, all]),
            ExprKind::Position(term) => list(out, "position", &[term]),
            ExprKind::Lattice(named, which, all) => {
                list(out, &format!(".{}", which.spelling()), &[named, all]);
            }
            ExprKind::If(parts) => list(out, "if", &[&parts[0], &parts[1], &parts[2]]),
            ExprKind::Match(subject, arms) => list(out, "match", &[subject, &Each("=>", arms)]),
            ExprKind::Prefix(Prefix::Not, inner) => list(out, "not", &[inner]),
            ExprKind::Prefix(Prefix::Negate, inner) => list(out, "negate", &[inner]),
            ExprKind::Infix(first, rest) => {
                leftwards(out, first, rest.iter().map(|it| (it.operator.spelling(), &it.right)));
            }
            ExprKind::Namespaced(space, name) => list(out, "namespace", &[space, name]),
            ExprKind::FromList(inner) => list(out, "from-list", &[inner]),
            ExprKind::Index(map, keys) => {
                leftwards(out, map, keys.iter().map(|key| ("index", key)))
            }
        }
    }
}

/// Writes a flat run of operators as the left-leaning tree that it stands for.
fn leftwards<'a>(
    out: &mut String,
    first: &Expr,
    rest: impl DoubleEndedIterator<Item = (&'a str, &'a Expr)> + Clone,
) {
    rest.clone().rev().for_each(|(head, _)| out.extend([" (", head]));
    descend(|| {
        first.write(out);
        for (_, right) in rest {
            right.write(out);
            out.push(')');
        }
    });
}
