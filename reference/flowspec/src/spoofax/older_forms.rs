//! Rewrites older forms as today's, before anything is checked: `occurrence(x)` and `indexOf(x)`
//! as `position(x)`, and a bare `Map` as the `Map[K, L]` that is declared for its place.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use clausewise_common::stack::descend;

use crate::{ast::*, syntax::source::Defined};

/// The older names of `position`.
pub const POSITION: [&str; 2] = ["occurrence", "indexOf"];
/// How many `Map`s in a row a bare one can stand for.
const NESTED_MAPS: usize = 8;

/// The lattices of the `Map` types in some declarations: so many `Map`s around the one named.
/// It stops growing at two, which is already no single answer.
type Maps = BTreeSet<(usize, Rc<str>)>;

/// What the rewriting needs to know of a program's declarations.
#[derive(Default)]
pub struct OlderForms {
    /// The functions and properties, which hide an older name.
    callable: BTreeSet<Rc<str>>,
    lattices: BTreeSet<Rc<str>>,
    /// By constructor, for each field.
    fields: BTreeMap<Rc<str>, Vec<Maps>>,
    /// By the name of a datatype, a lattice or a property.
    named: BTreeMap<Rc<str>, Maps>,
    anywhere: Maps,
}

impl OlderForms {
    pub fn rewrite(modules: &mut [Defined<Module>]) -> OlderForms {
        let mut known = OlderForms::default();
        let sections = || modules.iter().flat_map(|module| &module.sections);
        sections().for_each(|section| known.learn_names(section));
        // A property's type may name a lattice, and that a datatype, which are learned later.
        (0..3).for_each(|_| sections().for_each(|section| known.learn_types(section)));
        for section in modules.iter_mut().flat_map(|module| &mut module.item.sections) {
            known.section(section);
        }
        known
    }

    pub fn rewrite_lone(&self, expr: &mut Expr) {
        self.expr(expr, None, None);
    }

    fn learn_names(&mut self, section: &Section) {
        match section {
            Section::Lattices(all) => {
                self.lattices.extend(all.iter().map(|it| it.name.text.clone()))
            }
            Section::Functions(all) => {
                self.callable.extend(all.iter().map(|it| it.name.text.clone()))
            }
            Section::Properties(own, external) => {
                self.callable.extend(own.iter().chain(external).map(|it| it.name.text.clone()));
            }
            _ => {}
        }
    }

    fn learn_types(&mut self, section: &Section) {
        match section {
            Section::Types(all) => {
                for datatype in all {
                    for (constructor, fields) in &datatype.constructors {
                        let each = fields.iter().map(|field| self.maps_in([field])).collect();
                        self.fields.insert(constructor.text.clone(), each);
                    }
                    self.learn(&datatype.name, datatype.constructors.iter().flat_map(|it| &it.1));
                }
            }
            Section::Lattices(all) => all.iter().for_each(|it| self.learn(&it.name, it.carrier())),
            Section::Properties(all, _) => {
                all.iter().for_each(|it| self.learn(&it.name, [&it.annotation]));
            }
            Section::Functions(all) => all.iter().for_each(|function| {
                self.learn(&function.name, function.parameters.iter().map(|it| &it.annotation));
            }),
            _ => {}
        }
    }

    fn learn<'t>(&mut self, name: &Name, types: impl IntoIterator<Item = &'t Type>) {
        let maps = self.maps_in(types);
        self.anywhere = self.anywhere.union(&maps).take(2).cloned().collect();
        self.named.insert(name.text.clone(), maps);
    }

    fn maps_in<'t>(&self, types: impl IntoIterator<Item = &'t Type>) -> Maps {
        let (mut unvisited, mut maps) = (Vec::from_iter(types), Maps::new());
        while let Some(next) = unvisited.pop() {
            match next {
                Type::Tuple(members) => unvisited.extend(members),
                Type::Named(name, _) => match self.named.get(&name.text) {
                    Some(inner) => maps.extend(inner.iter().cloned()),
                    None => maps.extend(self.lattice_of_map(next)),
                },
            }
        }
        maps.into_iter().take(2).collect()
    }

    fn lattice_of_map(&self, mut map: &Type) -> Option<(usize, Rc<str>)> {
        for depth in 0..=NESTED_MAPS {
            let Type::Named(name, arguments) = map else { break };
            match (&*name.text, &arguments[..]) {
                ("Map", [_, values]) => map = values,
                _ if depth == 0 => break,
                ("MaySet" | "MustSet", _) => return Some((depth, name.text.clone())),
                _ => return self.lattices.get(&name.text).map(|it| (depth, it.clone())),
            }
        }
        None
    }

    fn means_position(&self, called: &Name) -> bool {
        POSITION.contains(&&*called.text) && !self.callable.contains(&called.text)
    }

    fn section(&self, section: &mut Section) {
        let within =
            |owner: &Name, body: &mut Expr| self.expr(body, None, self.named.get(&owner.text));
        match section {
            Section::Functions(all) => all.iter_mut().for_each(|it| within(&it.name, &mut it.body)),
            Section::PropertyRules(all) => {
                for PropertyRule { property, bindings, body, .. } in all {
                    bindings.iter_mut().for_each(|(_, value)| within(property, value));
                    within(property, body);
                }
            }
            Section::Lattices(all) => {
                for LatticeDefinition { name, parts } in all {
                    for (_, part) in parts {
                        if let Part::Operation(_, _, body) = part {
                            within(name, body);
                        }
                    }
                }
            }
            _ => {}
        }
    }

    /// `field` has the maps of the nearest constructor's field that `expr` stands in, and `owner`
    /// those of the definition.
    fn expr(&self, expr: &mut Expr, field: Option<&Maps>, owner: Option<&Maps>) {
        let mut fields = None;
        match &mut expr.kind {
            ExprKind::Call(name, arguments)
                if arguments.len() == 1 && self.means_position(name) =>
            {
                expr.kind = ExprKind::Position(Box::new(arguments.remove(0)));
            }
            ExprKind::Lattice(named, operation, _) if is_bare_map(named) => {
                let places = [field, owner, Some(&self.anywhere)];
                let maps = places.into_iter().flatten().find(|maps| !maps.is_empty());
                match (maps.filter(|maps| maps.len() == 1).and_then(Maps::first), operation) {
                    (Some((depth, values)), _) => **named = map_type(*depth, values, expr.at),
                    // The bounds of a map do not depend on its values.
                    (None, Operation::Bottom | Operation::Top) => {
                        **named = map_type(1, "MaySet", expr.at)
                    }
                    (None, _) => {}
                }
            }
            ExprKind::Constructor(name, _) => fields = self.fields.get(&name.text),
            _ => {}
        }
        for (index, child) in children(expr).into_iter().enumerate() {
            let field = fields.and_then(|fields| fields.get(index)).or(field);
            descend(|| self.expr(child, field, owner));
        }
    }
}

pub fn is_bare_map(named: &Type) -> bool {
    matches!(named, Type::Named(name, arguments) if &*name.text == "Map" && arguments.is_empty())
}

fn map_type(depth: usize, values: &str, at: usize) -> Type {
    let named = |text: &str, arguments| Type::Named(Name { text: text.into(), at }, arguments);
    let around = |inner, _| named("Map", vec![named("term", Vec::new()), inner]);
    (0..depth).fold(named(values, Vec::new()), around)
}

/// As [`Expr::children`], to be changed.
fn children(expr: &mut Expr) -> Vec<&mut Expr> {
    use ExprKind::*;
    let (first, rest): (Option<&mut Expr>, Vec<&mut Expr>) = match &mut expr.kind {
        Literal(_) | Variable(_) | Namespaced(..) => (None, Vec::new()),
        Position(inner) | Prefix(_, inner) | FromList(inner) => (Some(inner), Vec::new()),
        Constructor(_, all) | Tuple(all) | Set(all) | Call(_, all) | Lattice(_, _, all) => {
            (None, all.iter_mut().collect())
        }
        Map(all) => (None, all.iter_mut().flat_map(|(key, value)| [key, value]).collect()),
        Comprehension(key, value, clauses) => {
            let clauses = clauses.iter_mut().map(
                |(Clause::Generator(_, _, it) | Clause::Condition(it) | Clause::Matches(it, _))| it,
            );
            (Some(key), clauses.chain(value.as_deref_mut()).collect())
        }
        If(parts) => (None, parts.iter_mut().collect()),
        Match(first, arms) => (Some(first), arms.iter_mut().map(|(_, body)| body).collect()),
        Infix(first, rest) => (Some(first), rest.iter_mut().map(|it| &mut it.right).collect()),
        Index(first, keys) => (Some(first), keys.iter_mut().collect()),
    };
    first.into_iter().chain(rest).collect()
}
