//! The points that solving a property touches. Other readings are tried on equations of its own.

use std::rc::Rc;

use clausewise_common::{
    Error, Phase, Result,
    ruling::{aside, is_recording},
    stack::descend,
};

use super::points::*;
use crate::{
    Direction, Equations, Facts, Graph, Role, Value,
    ast::Pattern,
    eval::{data_flow::equations::Kind, pattern::fits},
    program::Lattice,
};

/// Follows the solver on one property, if anybody listens.
pub struct Watch<'a>(Option<Trial<'a>>);

struct Trial<'a> {
    equations: Equations<'a>,
    is_forward: bool,
    /// The latest output of each node that has one.
    outputs: Vec<Option<Value>>,
    /// Whether the order of work could matter, as it can only where paths meet.
    has_merge: bool,
}

impl<'a> Watch<'a> {
    pub fn new(watched: &Equations<'a>) -> Watch<'a> {
        let (program, graph) = (watched.evaluator.program, watched.graph);
        let own = is_recording().then(|| aside(|| Equations::next(program, graph, watched.solved)));
        Watch(own.and_then(|own| own.ok()?).map(Trial::new))
    }

    /// The rules have run on `node`, or it has got its initial value.
    pub fn ran(&mut self, node: usize, facts: &Facts) {
        if let Some(trial) = &mut self.0 {
            trial.ran(node, facts);
        }
    }

    /// A rule that fails on some inputs only may never meet them in another order.
    pub fn failed(&self, error: &Error) {
        let has_merge = self.0.as_ref().is_some_and(|trial| trial.has_merge);
        NOT_MONOTONE
            .mark_if(has_merge && error.phase() == Phase::Runtime && error.kind() != "type");
    }
}

impl<'a> Trial<'a> {
    fn new(equations: Equations<'a>) -> Trial<'a> {
        let (graph, property) = (equations.graph, equations.property());
        let is_forward = property.direction == Direction::Forward;
        let count = graph.nodes().len();
        let has_merge = (0..count).any(|node| sources(graph, is_forward, node).len() > 1);
        let trial = Trial { equations, is_forward, outputs: vec![None; count], has_merge };
        let all = &trial.equations.evaluator.program.properties;
        OTHER_DIRECTION
            .mark_if(property.reads.iter().any(|&it| all[it].direction != property.direction));
        trial.shape();
        trial
    }

    /// Marks what the graph and the patterns of the rules show.
    fn shape(&self) {
        let (graph, order) = (self.equations.graph, self.equations.graph.postorder());
        let mut places = vec![None; graph.nodes().len()];
        order.iter().enumerate().for_each(|(place, &node)| places[node] = Some(place));
        let has_unreached = order.len() < places.len();
        let has_loop =
            graph.edges().any(|(from, to)| places[from].is_some() && places[from] <= places[to]);
        let has_dead_end = !self.is_forward && {
            let ends = leads_to_an_end(graph);
            order.iter().any(|&node| !ends[node])
        };
        let mut lacks_initial_rule = false;
        for node in order.iter().map(|&node| &graph.nodes()[node]) {
            match node.role {
                Role::Term => NO_ARROW_RULE.mark_if(!self.has_rule(Kind::Arrow, &node.term)),
                Role::Start => {
                    let keywords = self.equations.property().direction.keywords();
                    let [own, other] = keywords.map(|keyword| self.has_rule(keyword, &node.term));
                    OTHER_KEYWORD.mark_if(other);
                    NO_INITIAL_RULE.mark_if(!own && !other);
                    lacks_initial_rule |= !own;
                }
                Role::End => {}
            }
        }
        UNREACHED_FACTS.mark_if(has_unreached);
        DEAD_END.mark_if(has_dead_end);
        let lattice = self.equations.lattice;
        MUST_DEFAULT.mark_if(lacks_initial_rule && matches!(lattice, Lattice::MustSet));
        let shows_bottom = has_loop || has_unreached || has_dead_end || lacks_initial_rule;
        GLB_START.mark_if(lattice.has_only_glb() && shows_bottom);
    }

    /// Whether a rule of this `kind` matches `term`. Marks where their order decides.
    fn has_rule(&self, kind: Kind, term: &Value) -> bool {
        let rules = self.equations.property().rules_of(kind);
        let mut matching = rules.filter(|(pattern, _)| fits(pattern, term, &mut Vec::new()));
        let Some((pattern, first)) = matching.next() else { return false };
        for (later, rule) in matching {
            PROPERTY_RULE_ORDER.mark_if(!covers(later, pattern) || covers(pattern, later));
            MODULE_ORDER.mark_if(!Rc::ptr_eq(&rule.source, &first.source));
        }
        true
    }

    fn ran(&mut self, node: usize, Facts { before, after }: &Facts) {
        let (input, output) = if self.is_forward { (before, after) } else { (after, before) };
        let (graph, is_forward) = (self.equations.graph, self.is_forward);
        let (term, role) = (&graph.nodes()[node].term, graph.nodes()[node].role);
        let is_initial = role == if is_forward { Role::Start } else { Role::End };
        if role != Role::Term {
            let changed = self.equations.arrow_rule(term, input, |facts| &facts[node].before);
            START_AND_END.mark_if(changed.as_ref() != Ok(input));
            INITIAL_NODE.mark_if(is_initial && self.equations.bottom().as_ref() != Ok(output));
        }
        let delivered = sources(graph, is_forward, node).iter();
        let delivered =
            Vec::from_iter(delivered.filter_map(|&it| Some((it, self.outputs[it].clone()?))));
        if let Some(last) = self.outputs[node].replace(output.clone()) {
            NOT_MONOTONE.mark_if(!self.is_below(&last, output));
        }
        match &delivered[..] {
            [] => {}
            // A join that breaks the lattice laws makes the result depend on the order of work.
            [(_, only)] => NOT_MONOTONE.mark_if(only != input),
            several => {
                NOT_MONOTONE.mark_if(!several.iter().all(|(_, one)| self.is_below(one, input)));
                MERGE.mark_if(
                    role == Role::Term && self.on_each_edge(term, several).as_ref() != Ok(output),
                );
            }
        }
    }

    fn is_below(&mut self, low: &Value, high: &Value) -> bool {
        low == high
            || [(low, high), (high, low)]
                .iter()
                .all(|(a, b)| self.equations.join(a, b).as_ref() == Ok(high))
    }

    /// The join of what the rule for `term` makes of each source's output by itself.
    fn on_each_edge(&mut self, term: &Value, delivered: &[(usize, Value)]) -> Result<Value> {
        let (mut joined, is_forward) = (self.equations.bottom()?, self.is_forward);
        for (source, output) in delivered {
            let one = self.equations.arrow_rule(term, output, |facts| match is_forward {
                true => &facts[*source].after,
                false => &facts[*source].before,
            })?;
            joined = self.equations.join(&joined, &one)?;
        }
        Ok(joined)
    }
}

fn sources(graph: &Graph, is_forward: bool, node: usize) -> &[usize] {
    if is_forward { graph.predecessors(node) } else { graph.successors(node) }
}

/// For each node, whether a path leads from it to an end.
fn leads_to_an_end(graph: &Graph) -> Vec<bool> {
    let mut leads = vec![false; graph.nodes().len()];
    let mut unvisited = Vec::from_iter(graph.with_role(Role::End));
    while let Some(node) = unvisited.pop() {
        if !std::mem::replace(&mut leads[node], true) {
            unvisited.extend(graph.predecessors(node));
        }
    }
    leads
}

/// Whether `general` matches all that `special` does, given that some term matches both.
fn covers(general: &Pattern, special: &Pattern) -> bool {
    use Pattern::*;
    descend(|| match (general, special) {
        (Wildcard | Variable(_), _) | (Literal(_), Literal(_)) => true,
        (As(_, general), special) => covers(general, special),
        (general, As(_, special)) => covers(general, special),
        (Constructor(_, a), Constructor(_, b)) | (Tuple(a), Tuple(b)) => {
            a.iter().zip(b).all(|(general, special)| covers(general, special))
        }
        _ => false,
    })
}
