//! The points that building a graph touches.

use std::{collections::BTreeMap, rc::Rc};

use clausewise_common::ruling::is_recording;

use super::points::*;
use crate::{
    Data, Graph, Path, Program, Value,
    ast::{ElementKind, FlowKind, FlowRule},
    eval::pattern::{fits, variable},
    syntax::source::Defined,
};

/// A subterm by its number, or the tail of a list by the element before it.
type Place = (Option<usize>, bool);

/// Follows the choice of rules on one subject program.
pub struct Watch<'a> {
    rules: &'a [Defined<FlowRule>],
    /// Who first reached each place: a term, its variable, and whether as `node x`.
    ways_in: BTreeMap<Place, (Place, &'a str, bool)>,
}

impl<'a> Watch<'a> {
    pub fn new(program: &'a Program) -> Watch<'a> {
        Watch { rules: &program.flow_rules, ways_in: BTreeMap::new() }
    }

    /// The rule was `chosen` for `term`, which is a candidate for a `root` or else reached by a chain.
    pub fn chose(&mut self, root: bool, term: &Value, chosen: Option<&'a Defined<FlowRule>>) {
        if !is_recording() {
            return;
        }
        let Some(chosen) = chosen else {
            if let (false, Data::List(elements)) = (root, term.data()) {
                LIST_FLOW.mark();
                elements.iter().for_each(|element| self.reach(element, (place(term), "", false)));
            }
            return;
        };
        LIST_PATTERNS.mark_if(matches!(term.data(), Data::List(_)));
        let rivals = self.matching(term).filter(|it| root || it.kind != FlowKind::Root);
        for rival in rivals.filter(|&rival| !std::ptr::eq(rival, chosen)) {
            FLOW_RULE_OVERLAP.mark();
            MODULE_ORDER.mark_if(!Rc::ptr_eq(&rival.source, &chosen.source));
        }
        let mut inside = Vec::from_iter(if root { term.subterms() } else { &[] });
        while let Some(next) = inside.pop() {
            NESTED_ROOT.mark_if(self.matching(next).any(|rule| rule.kind == FlowKind::Root));
            inside.extend(next.subterms());
        }
        self.mentions(chosen, term);
    }

    fn matching(&self, term: &Value) -> impl Iterator<Item = &'a Defined<FlowRule>> {
        self.rules.iter().filter(|rule| fits(&rule.pattern, term, &mut Vec::new()))
    }

    fn mentions(&mut self, rule: &'a FlowRule, term: &Value) {
        let mut scope = Vec::new();
        fits(&rule.pattern, term, &mut scope);
        for element in rule.chains.iter().flatten() {
            if let ElementKind::Node(name) | ElementKind::Subgraph(name) = &element.kind
                && let Ok(target) = variable(&scope, name)
            {
                let is_node = matches!(element.kind, ElementKind::Node(_));
                match place(&target) == place(term) {
                    true => REACHED_TWICE.mark_if(!is_node),
                    false => self.reach(&target, (place(term), &name.text, is_node)),
                }
            }
        }
    }

    fn reach(&mut self, term: &Value, way: (Place, &'a str, bool)) {
        let first = *self.ways_in.entry(place(term)).or_insert(way);
        REACHED_TWICE.mark_if(first != way && !(first.2 && way.2));
    }
}

fn place(term: &Value) -> Place {
    let before = if let Data::List(list) = term.data() { list.preceded_by() } else { None };
    (before.unwrap_or(term).path().map(Path::number), before.is_some())
}

pub fn graph(graph: &Graph) {
    NO_ROOT.mark_if(graph.nodes().is_empty());
    UNREACHED_NODES.mark_if(is_recording() && graph.postorder().len() < graph.nodes().len());
}
