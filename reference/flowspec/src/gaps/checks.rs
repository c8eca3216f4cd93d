//! The points that the modules of a program touch together, before anything runs.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use clausewise_common::ruling::{Point, is_recording};

use super::{parts::Parts, points::*};
use crate::{
    Features, Program,
    ast::*,
    program::BUILT_IN,
    spoofax::older_forms::{POSITION, is_bare_map},
    syntax::source::Defined,
};

type Names = BTreeSet<Rc<str>>;

/// What the modules have shown, which counts only if the program turns out to be well formed.
#[derive(Default)]
pub struct Seen {
    points: Vec<Point>,
    /// The names that the main module has from no import of its own.
    indirect: Names,
}

impl Seen {
    pub fn confirm(self, program: &mut Program) {
        self.points.iter().for_each(|point| point.mark());
        program.indirect = self.indirect;
    }
}

pub fn modules(all: &[Defined<Module>], features: Features) -> Seen {
    if !is_recording() {
        return Seen::default();
    }
    let sections = || all.iter().flat_map(|module| &module.sections);
    let defined: Names = all.iter().flat_map(|module| definitions(module)).collect();
    let is_lattice = |name: &Name| {
        let names = |all: &[LatticeDefinition]| all.iter().any(|it| it.name.text == name.text);
        sections().any(|section| matches!(section, Section::Lattices(all) if names(all)))
    };
    let context =
        Context { features, is_defined: &|name| defined.contains(name), is_lattice: &is_lattice };
    for section in sections() {
        context.section(section);
    }
    IMPORT_CYCLES.mark_if(has_cycle(all));

    let unseen_by = |module: &Defined<Module>| {
        let is_seen = |other: &&Defined<Module>| {
            Rc::ptr_eq(&other.source, &module.source)
                || module.imports.iter().any(|it| it.text == *key(other))
        };
        Vec::from_iter(all.iter().filter(|other| !is_seen(other)))
    };
    let names =
        |modules: &[&Defined<Module>]| modules.iter().flat_map(|it| definitions(it)).collect();
    for module in all {
        context.parts(&Parts::of_module(module), &names(&unseen_by(module)));
    }
    let indirect = unseen_by(&all[0]);
    let has_rules = |it: &Section| {
        matches!(it, Section::ControlFlow(_) | Section::Properties(..) | Section::PropertyRules(_))
    };
    TRANSITIVE.mark_if(indirect.iter().flat_map(|module| &module.sections).any(has_rules));
    Seen { points: directions(all), indirect: names(&indirect) }
}

pub fn lone_expr(program: &Program, expr: &Expr) {
    if is_recording() {
        let is_defined =
            |it: &str| program.functions.contains_key(it) || program.declarations.contains_key(it);
        let is_lattice = |name: &Name| program.lattices.contains_key(&name.text);
        let context = Context {
            features: program.features,
            is_defined: &is_defined,
            is_lattice: &is_lattice,
        };
        context.parts(&Parts::of_expr(expr), &program.indirect);
    }
}

/// The name by which a module is imported.
fn key(module: &Defined<Module>) -> &Rc<str> {
    module.source.origin.as_ref().unwrap_or(&module.name.text)
}

fn definitions(module: &Module) -> impl Iterator<Item = Rc<str>> {
    let names = module.sections.iter().flat_map(|section| match section {
        Section::Functions(all) => all.iter().map(|it| &it.name).collect(),
        Section::Properties(own, external) => {
            own.iter().chain(external).map(|it| &it.name).collect()
        }
        Section::Lattices(all) => all.iter().map(|it| &it.name).collect(),
        Section::Types(all) => all.iter().map(|it| &it.name).collect(),
        _ => Vec::new(),
    });
    names.map(|name| name.text.clone())
}

/// Whether a module is among its own imports, directly or not, or lists one twice.
fn has_cycle(all: &[Defined<Module>]) -> bool {
    let imports =
        |module: &Module| Names::from_iter(module.imports.iter().map(|it| it.text.clone()));
    let mut waiting: BTreeMap<_, _> = all.iter().map(|it| (key(it), imports(it))).collect();
    let repeats = all.iter().any(|module| waiting[key(module)].len() < module.imports.len());
    while let Some((&done, _)) = waiting.iter().find(|(_, imports)| imports.is_empty()) {
        waiting.remove(done);
        waiting.values_mut().for_each(|imports| _ = imports.remove(done));
    }
    repeats || !waiting.is_empty()
}

fn directions(all: &[Defined<Module>]) -> Vec<Point> {
    let mut heads: BTreeMap<&str, Vec<&Head>> = BTreeMap::new();
    for section in all.iter().flat_map(|module| &module.sections) {
        match section {
            Section::Properties(own, _) => {
                own.iter().for_each(|it| _ = heads.entry(&it.name.text).or_default())
            }
            Section::PropertyRules(all) => {
                all.iter()
                    .for_each(|it| heads.entry(&it.property.text).or_default().push(&it.head));
            }
            _ => {}
        }
    }
    let point = |heads: &Vec<&Head>| {
        let is_forward = heads.iter().any(|head| matches!(head, Head::Forward(..)));
        let is_backward = heads.iter().any(|head| matches!(head, Head::Backward(..)));
        let is_doubtful = |head: &&Head| {
            let Head::Either(left, right) = head else { return false };
            is_backward || &*left.text != "prev" || &*right.text == "next"
        };
        match is_forward || is_backward {
            true => heads.iter().any(is_doubtful).then_some(TWO_NAMES),
            false => Some(NO_DIRECTION),
        }
    };
    heads.values().filter_map(point).collect()
}

struct Context<'c> {
    features: Features,
    is_defined: &'c dyn Fn(&str) -> bool,
    is_lattice: &'c dyn Fn(&Name) -> bool,
}

impl Context<'_> {
    fn older_form(&self, stands: bool) {
        WITHOUT_THE_FEATURE.mark_if(stands && !self.features.spoofax);
    }

    fn section(&self, section: &Section) {
        match section {
            Section::Lattices(all) => all.iter().for_each(|lattice| {
                let has = |operation| lattice.operation(operation).is_some();
                let lacks_top =
                    has(Operation::Lub) && has(Operation::Bottom) && !has(Operation::Top);
                let lacks_bottom =
                    !has(Operation::Lub) && has(Operation::Glb) && !has(Operation::Bottom);
                self.older_form(lacks_top || lacks_bottom);
            }),
            Section::Properties(own, _) => {
                own.iter().for_each(|it| _ = self.innermost(&it.annotation))
            }
            _ => {}
        }
    }

    /// The name under any number of `Map`s, which must be a lattice.
    fn innermost<'t>(&self, named: &'t Type) -> &'t str {
        let mut inner = named;
        while let Type::Named(name, arguments) = inner
            && let ("Map", [_, values]) = (&*name.text, &arguments[..])
        {
            inner = values;
        }
        let name = if let Type::Named(name, _) = inner { Some(name) } else { None };
        let is_lattice =
            name.is_some_and(|it| BUILT_IN.contains(&&*it.text) || (self.is_lattice)(it));
        TYPE_ARGUMENTS.mark_if(!is_lattice && !std::ptr::eq(inner, named));
        name.map_or("", |name| &name.text)
    }

    /// `unseen` are the names from modules that this text does not import itself.
    fn parts(&self, parts: &Parts, unseen: &Names) {
        let is_unseen =
            |it: &&Type| matches!(it, Type::Named(name, _) if unseen.contains(&name.text));
        TRANSITIVE.mark_if(parts.types.iter().any(is_unseen));
        for expr in &parts.exprs {
            match &expr.kind {
                ExprKind::Call(name, _) => {
                    TRANSITIVE.mark_if(unseen.contains(&name.text));
                    self.older_form(
                        POSITION.contains(&&*name.text) && !(self.is_defined)(&name.text),
                    );
                }
                ExprKind::Lattice(named, operation, _) => self.operation(named, *operation),
                ExprKind::Comprehension(..) => bodiless_bindings(expr),
                _ => {}
            }
        }
    }

    fn operation(&self, named: &Type, operation: Operation) {
        let Type::Named(Name { text: outermost, .. }, _) = named else { return };
        let ignores_values = &**outermost == "Map" && operation.arity() == 0;
        // The lattice of a bare `Map` is not known yet.
        let is_unknown = self.features.spoofax && is_bare_map(named);
        MUST_ORDER.mark_if((self.innermost(named) == "MustSet" || is_unknown) && !ignores_values);
        BUILT_IN_GLB.mark_if(operation == Operation::Glb && BUILT_IN.contains(&&**outermost));
        self.older_form(is_bare_map(named));
    }
}

/// Marks a use of a name that an earlier `match` without bodies would bind.
fn bodiless_bindings(comprehension: &Expr) {
    let ExprKind::Comprehension(_, _, clauses) = &comprehension.kind else { return };
    let mut bound = Names::new();
    // The clauses come first among the children, and then the head.
    for (index, child) in comprehension.children().into_iter().enumerate() {
        let uses = |expr: &&Expr| matches!(&expr.kind, ExprKind::Variable(name) if bound.contains(&name.text));
        BODILESS_BINDINGS
            .mark_if(!bound.is_empty() && Parts::of_expr(child).exprs.iter().any(uses));
        if let Some(Clause::Matches(_, patterns)) = clauses.get(index) {
            bound.extend(Parts::of_patterns(patterns).names.iter().map(|name| name.text.clone()));
        }
    }
}
