//! Applies the control-flow rules to a subject program (R30 to R33). Nothing here recurses.

use clausewise_common::Result;

use super::{
    graph::{Graph, Node, Role},
    junctions::{Diagram, Vertex},
};
use crate::{
    Data, Path, Program, Value,
    ast::{Element, ElementKind, FlowKind, FlowRule},
    errors,
    eval::{expressions::Evaluator, pattern::variable, step::Step},
    gaps::{self, control_flow::Watch},
    limits::{GRAPH_STEPS, Meter, ledger::Ledger},
    syntax::source::{Defined, Source},
};

type Rule<'a> = &'a Defined<FlowRule>;

impl Program {
    /// The control-flow graph of a subject program that [`read_aterm`](crate::read_aterm) gave.
    pub fn graph(&self, subject: &Value) -> Result<Graph> {
        let (root_rules, rules) = self.flow_rules.iter().partition(|it| it.kind == FlowKind::Root);
        let builder = Builder {
            root_rules,
            rules,
            evaluator: Evaluator { meter: Meter::new(GRAPH_STEPS), ..gaps::steps::evaluator(self) },
            watch: Watch::new(self),
            diagram: Diagram::default(),
            made: Vec::new(),
            pending: Vec::new(),
            root: Ports::of(0),
        };
        let graph = builder.draw(subject).and_then(|(diagram, ledger)| diagram.into_graph(ledger));
        graph.inspect(gaps::control_flow::graph).inspect_err(gaps::failures::observe)
    }
}

/// Where arrows arrive at a part of the diagram, and where they leave it.
#[derive(Clone, Copy)]
struct Ports {
    entry: Vertex,
    exit: Vertex,
}

impl Ports {
    fn of(vertex: Vertex) -> Ports {
        Ports { entry: vertex, exit: vertex }
    }
}

/// What has been made for one subterm, because every mention of it means the same thing (R33).
#[derive(Clone, Copy, Default)]
struct Made {
    node: Option<Vertex>,
    subgraph: Option<Ports>,
    /// The sub-graph of the list's tail that comes after this element.
    tail: Option<Ports>,
}

/// A sub-graph that has its ports but no contents yet, and the variable that asked for it.
struct Pending<'a> {
    term: Value,
    ports: Ports,
    mention: (&'a Source, usize),
}

struct Builder<'a> {
    root_rules: Vec<Rule<'a>>,
    rules: Vec<Rule<'a>>,
    evaluator: Evaluator<'a>,
    watch: Watch<'a>,
    diagram: Diagram,
    /// By the number of the subterm.
    made: Vec<Made>,
    pending: Vec<Pending<'a>>,
    /// The start and the end of the root being built.
    root: Ports,
}

impl<'a> Builder<'a> {
    /// R30: searches for roots from the top, and not inside one.
    fn draw(mut self, subject: &Value) -> Result<(Diagram, Ledger)> {
        let mut unsearched = vec![subject];
        while let Some(term) = unsearched.pop() {
            match self.first_match(true, term)? {
                Some(rule) => self.root(rule, term)?,
                None => unsearched.extend(term.subterms().iter().rev()),
            }
        }
        Ok((self.diagram, Ledger::for_edges(self.evaluator.meter)))
    }

    /// R31: the first root rule, or other rule, that matches, with its variables left in scope.
    fn first_match(&mut self, root: bool, term: &Value) -> Result<Option<Rule<'a>>> {
        let rules = if root { &self.root_rules } else { &self.rules };
        self.evaluator.scope.clear();
        let rule = self.evaluator.first_fit(rules.iter().map(|&it| (&it.pattern, it)), term)?;
        self.watch.chose(root, term, rule);
        Ok(rule)
    }

    fn root(&mut self, rule: Rule<'a>, term: &Value) -> Result<()> {
        let path = path_of(term)?;
        let mut own =
            |role| self.diagram.node(Node { term: term.clone(), path: path.clone(), role });
        self.root = Ports { entry: own(Role::Start), exit: own(Role::End) };
        self.apply(rule, term, self.root)?;
        while let Some(next) = self.pending.pop() {
            self.fill(next)?;
        }
        Ok(())
    }

    fn fill(&mut self, Pending { term, ports, mention }: Pending<'a>) -> Result<()> {
        if let Some(rule) = self.first_match(false, &term)? {
            return self.apply(rule, &term, ports);
        }
        let Data::List(elements) = term.data() else {
            return Err(mention.0.blame(errors::no_rule(&term, path_of(&term)?).at(mention.1)));
        };
        // R32: a list that no rule matches runs its elements in order.
        let mut last = ports.entry;
        for element in elements.iter() {
            let next = self.subgraph(element, mention)?;
            self.diagram.arrow(last, next.entry)?;
            last = next.exit;
        }
        self.diagram.arrow(last, ports.exit)
    }

    fn apply(&mut self, rule: Rule<'a>, term: &Value, own: Ports) -> Result<()> {
        for chain in &rule.chains {
            let mut last = None;
            for element in chain {
                let next = self.element(&rule.source, element, term, own);
                let next = next.map_err(|error| rule.source.blame(error.at(element.at)))?;
                if let Some(last) = last.replace(next.exit) {
                    self.diagram.arrow(last, next.entry)?;
                }
            }
        }
        Ok(())
    }

    fn element(
        &mut self,
        source: &'a Source,
        element: &'a Element,
        matched: &Value,
        own: Ports,
    ) -> Result<Ports> {
        self.evaluator.step(Step::Mention(element))?;
        let scope = &self.evaluator.scope;
        match &element.kind {
            ElementKind::Entry => Ok(Ports::of(own.entry)),
            ElementKind::Exit => Ok(Ports::of(own.exit)),
            ElementKind::Start => Ok(Ports::of(self.root.entry)),
            ElementKind::End => Ok(Ports::of(self.root.exit)),
            ElementKind::This => self.node(matched),
            ElementKind::Node(name) => self.node(&variable(scope, name)?),
            ElementKind::Subgraph(name) => {
                self.subgraph(&variable(scope, name)?, (source, element.at))
            }
        }
    }

    fn node(&mut self, term: &Value) -> Result<Ports> {
        let path = path_of(term)?;
        let node = || Node { term: term.clone(), path: path.clone(), role: Role::Term };
        let slot = &mut made_for(&mut self.made, path).node;
        Ok(Ports::of(*slot.get_or_insert_with(|| self.diagram.node(node()))))
    }

    fn subgraph(&mut self, term: &Value, mention: (&'a Source, usize)) -> Result<Ports> {
        let before_tail =
            if let Data::List(list) = term.data() { list.preceded_by() } else { None };
        let slot = match before_tail {
            Some(element) => &mut made_for(&mut self.made, path_of(element)?).tail,
            None => &mut made_for(&mut self.made, path_of(term)?).subgraph,
        };
        Ok(*slot.get_or_insert_with(|| {
            let ports = Ports { entry: self.diagram.junction(), exit: self.diagram.junction() };
            self.pending.push(Pending { term: term.clone(), ports, mention });
            ports
        }))
    }
}

fn made_for<'m>(made: &'m mut Vec<Made>, path: &Path) -> &'m mut Made {
    made.resize(made.len().max(path.number() + 1), Made::default());
    &mut made[path.number()]
}

fn path_of(term: &Value) -> Result<&Path> {
    term.path().ok_or_else(|| errors::tail_as_node(term))
}
