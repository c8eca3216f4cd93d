//! Everything in a tree, in flat lists.

use crate::ast::*;

#[derive(Default)]
pub struct Parts<'a> {
    pub exprs: Vec<&'a Expr>,
    pub patterns: Vec<&'a Pattern>,
    pub types: Vec<&'a Type>,
    /// The names of modules, functions, properties and variables, where defined or used.
    pub names: Vec<&'a Name>,
}

impl<'a> Parts<'a> {
    pub fn of_expr(expr: &'a Expr) -> Parts<'a> {
        Parts { exprs: vec![expr], ..Parts::default() }.with_all_inside()
    }

    pub fn of_patterns(all: impl IntoIterator<Item = &'a Pattern>) -> Parts<'a> {
        Parts { patterns: Vec::from_iter(all), ..Parts::default() }.with_all_inside()
    }

    pub fn of_types(all: impl IntoIterator<Item = &'a Type>) -> Parts<'a> {
        Parts { types: Vec::from_iter(all), ..Parts::default() }.with_all_inside()
    }

    pub fn of_module(module: &'a Module) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.names.extend([&module.name].into_iter().chain(&module.imports));
        module.sections.iter().for_each(|section| parts.section(section));
        parts.with_all_inside()
    }

    fn section(&mut self, section: &'a Section) {
        match section {
            Section::ControlFlow(all) => self.patterns.extend(all.iter().map(|it| &it.pattern)),
            Section::Properties(own, external) => self.declarations(own.iter().chain(external)),
            Section::PropertyRules(all) => all.iter().for_each(|rule| self.property_rule(rule)),
            Section::Types(all) => {
                self.types.extend(all.iter().flat_map(|it| &it.constructors).flat_map(|it| &it.1));
            }
            Section::Lattices(all) => {
                for (_, part) in all.iter().flat_map(|lattice| &lattice.parts) {
                    match part {
                        Part::Type(carrier) => self.types.push(carrier),
                        Part::Operation(_, names, body) => {
                            self.names.extend(names);
                            self.exprs.push(body);
                        }
                    }
                }
            }
            Section::Functions(all) => {
                self.names.extend(all.iter().map(|function| &function.name));
                self.declarations(all.iter().flat_map(|function| &function.parameters));
                self.exprs.extend(all.iter().map(|function| &function.body));
            }
        }
    }

    fn declarations(&mut self, all: impl Iterator<Item = &'a Declaration>) {
        for Declaration { name, annotation } in all {
            self.names.push(name);
            self.types.push(annotation);
        }
    }

    fn property_rule(&mut self, rule: &'a PropertyRule) {
        self.names.extend(rule.bindings.iter().map(|it| &it.0).chain([&rule.property]));
        self.exprs.extend(rule.bindings.iter().map(|it| &it.1).chain([&rule.body]));
        match &rule.head {
            Head::Forward(name, pattern) | Head::Backward(pattern, name) => {
                self.names.push(name);
                self.patterns.push(pattern);
            }
            Head::Either(left, right) => self.names.extend([left, right]),
            Head::Start(pattern) | Head::End(pattern) => self.patterns.push(pattern),
        }
    }

    fn with_all_inside(mut self) -> Parts<'a> {
        grow(&mut self.exprs, |expr| expr.children());
        for expr in &self.exprs {
            match &expr.kind {
                ExprKind::Variable(name) | ExprKind::Call(name, _) => self.names.push(name),
                ExprKind::Lattice(named, ..) => self.types.push(named),
                ExprKind::Match(_, arms) => self.patterns.extend(arms.iter().map(|it| &it.0)),
                ExprKind::Comprehension(_, _, clauses) => {
                    for clause in clauses {
                        match clause {
                            Clause::Generator(key, value, _) => {
                                self.patterns.extend([key].into_iter().chain(value));
                            }
                            Clause::Matches(_, all) => self.patterns.extend(all),
                            Clause::Condition(_) => {}
                        }
                    }
                }
                _ => {}
            }
        }
        grow(&mut self.types, |(Type::Named(_, inner) | Type::Tuple(inner))| inner);
        grow(&mut self.patterns, |pattern| match pattern {
            Pattern::As(_, inner) => std::slice::from_ref(&**inner),
            Pattern::Constructor(_, all) | Pattern::Tuple(all) => all,
            _ => &[],
        });
        self.names.extend(self.patterns.iter().filter_map(|pattern| match pattern {
            Pattern::Variable(name) | Pattern::As(name, _) => Some(name),
            _ => None,
        }));
        self
    }
}

/// Adds to `all` whatever is `inside` any of them, at any depth.
fn grow<'a, T, I: IntoIterator<Item = &'a T>>(all: &mut Vec<&'a T>, inside: impl Fn(&'a T) -> I) {
    let mut done = 0;
    while let Some(&next) = all.get(done) {
        all.extend(inside(next));
        done += 1;
    }
}
