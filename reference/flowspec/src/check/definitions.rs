//! Checks lattices, functions and control-flow rules (R14, R26, R35).

use clausewise_common::{Result, require};

use super::names::Checker;
use crate::{
    Program,
    ast::{Element, ElementKind, FlowKind, FlowRule, Function, LatticeDefinition, Part},
    errors,
    syntax::source::Defined,
};

pub fn check(program: &Program) -> Result<()> {
    fn each<'a, T: 'a>(
        all: impl IntoIterator<Item = &'a Defined<T>>,
        check: impl Fn(&'a T) -> Result<()>,
    ) -> Result<()> {
        all.into_iter().try_for_each(|it| check(it).map_err(|error| it.source.blame(error)))
    }
    each(program.lattices.values(), |it| lattice_parts(program, it))?;
    each(program.lattices.values(), |it| lattice_bodies(program, it))?;
    each(program.functions.values(), |it| function(program, it))?;
    each(&program.flow_rules, |it| flow_rule(program, it))
}

fn lattice_parts(program: &Program, lattice: &LatticeDefinition) -> Result<()> {
    let mut seen = Vec::new();
    for (at, part) in &lattice.parts {
        let part = match part {
            Part::Type(_) => "type",
            Part::Operation(operation, ..) => operation.spelling(),
        };
        require(!seen.contains(&part), || errors::repeated_part(&lattice.name, part).at(*at))?;
        seen.push(part);
    }
    let required: &[&[&str]] = match (program.features.spoofax, seen.contains(&"lub")) {
        (false, _) => &[&["type"], &["top"], &["bottom"], &["lub", "glb"]],
        // R43: of the bounds, only the one that the solver starts from.
        (true, true) => &[&["type"], &["bottom"]],
        (true, false) => &[&["type"], &["lub", "glb"], &["top"]],
    };
    required.iter().try_for_each(|choices| {
        let found = choices.iter().any(|part| seen.contains(part));
        require(found, || errors::missing_part(&lattice.name, choices))
    })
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

fn function(program: &Program, function: &Function) -> Result<()> {
    let mut checker = Checker::new(program);
    function.parameters.iter().try_for_each(|parameter| checker.bind(&parameter.name, 0))?;
    checker.expr(&function.body)
}

fn flow_rule(program: &Program, rule: &FlowRule) -> Result<()> {
    use ElementKind::*;
    let mut checker = Checker::new(program);
    checker.pattern(&rule.pattern, 0)?;
    for chain in &rule.chains {
        for (index, element @ Element { kind, .. }) in chain.iter().enumerate() {
            match kind {
                Entry | Exit if rule.kind == FlowKind::Root => Err(errors::port_of_root(element)),
                Entry | Start if index > 0 => Err(errors::arrow_to(element)),
                Exit | End if index + 1 < chain.len() => Err(errors::arrow_from(element)),
                Node(name) | Subgraph(name) => checker.variable(name),
                _ => Ok(()),
            }?;
        }
    }
    Ok(())
}
