//! The static checks of definitions (R14, R26, R35). They run on unused code too.

mod names;
mod typing;

use std::rc::Rc;

use clausewise_common::{
    Error, Result, require,
    ruling::{touch, touch_if, touch_if_probe},
};
pub use names::Checker;

use crate::{
    Program,
    ast::{Element, ElementKind, FlowKind, FlowRule, Function, LatticeDefinition, Part},
    source::Defined,
};

/// Checks every lattice, function and control-flow rule.
pub fn definitions(program: &Program) -> Result<()> {
    fn each<'a, T: 'a>(
        all: impl IntoIterator<Item = &'a Defined<T>>,
        check: impl Fn(&'a Defined<T>) -> Result<()>,
    ) -> Result<()> {
        all.into_iter().try_for_each(|it| check(it).map_err(|error| it.source.blame(error)))
    }
    touch_if(program.lattices.keys().any(|name| program.types.contains_key(name)), 14);
    touch_if_probe(13, || typing::ill_declared(program));
    each(program.lattices.values(), |it| lattice_parts(it))?;
    each(program.lattices.values(), |it| lattice_bodies(program, it))?;
    each(program.functions.values(), |it| function(program, it))?;
    each(&program.flow_rules, |it| flow_rule(program, it))
}

fn lattice_parts(lattice: &LatticeDefinition) -> Result<()> {
    let name = &lattice.name.text;
    let mut seen = Vec::new();
    for (at, part) in &lattice.parts {
        let part = match part {
            Part::Type(_) => "type",
            Part::Operation(operation, ..) => operation.spelling(),
        };
        require(!seen.contains(&part), || {
            Error::check("lattice", format!("the lattice `{name}` defines `{part}` twice")).at(*at)
        })?;
        seen.push(part);
    }
    for choices in [&["type"][..], &["top"], &["bottom"], &["lub", "glb"]] {
        require(choices.iter().any(|part| seen.contains(part)), || {
            let message = format!("the lattice `{name}` has no `{}`", choices.join("` or `"));
            Error::check("lattice", message).at(lattice.name.at)
        })?;
    }
    Ok(())
}

fn lattice_bodies(program: &Program, lattice: &LatticeDefinition) -> Result<()> {
    lattice.parts.iter().try_for_each(|(_, part)| match part {
        Part::Type(_) => Ok(()),
        Part::Operation(_, names, body) => {
            let mut checker = Checker::new(program);
            names.iter().try_for_each(|name| checker.bind(name, 0))?;
            checker.expr(body)
        }
    })
}

fn function(program: &Program, function: &Defined<Function>) -> Result<()> {
    let mut checker = Checker::new(program);
    checker.parameters = &function.parameters;
    function.parameters.iter().try_for_each(|parameter| checker.bind(&parameter.name, 0))?;
    checker.expr(&function.body)?;
    for called in checker.calls {
        let together = Rc::ptr_eq(&called.source, &function.source);
        touch_if(together && called.name.at >= function.name.at, 16);
        touch_if(!together && function.source.origin.is_some(), 15);
    }
    Ok(())
}

fn flow_rule(program: &Program, rule: &FlowRule) -> Result<()> {
    let mut checker = Checker::new(program);
    checker.pattern(&rule.pattern, 0)?;
    for chain in &rule.chains {
        for (index, Element { kind, at }) in chain.iter().enumerate() {
            let (first, last) = (index == 0, index + 1 == chain.len());
            let restarts = matches!(kind, ElementKind::Start) && rule.kind != FlowKind::Root;
            touch_if(restarts || (first && last), 35);
            let fault = match kind {
                ElementKind::Entry | ElementKind::Exit if rule.kind == FlowKind::Root => {
                    "a root rule has `start` and `end`, and no `entry` or `exit`"
                }
                ElementKind::Entry if !first => "no arrow can lead to `entry`",
                ElementKind::Start if !first => "no arrow can lead to `start`",
                ElementKind::Exit if !last => "no arrow can leave `exit`",
                ElementKind::End if !last => "no arrow can leave `end`",
                ElementKind::Node(name) | ElementKind::Subgraph(name) => {
                    checker.variable(name)?;
                    continue;
                }
                _ => continue,
            };
            touch(35);
            return Err(Error::check("chain", fault).at(*at));
        }
    }
    Ok(())
}
