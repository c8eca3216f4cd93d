//! Applies the control-flow rules to a subject program (R30 to R33). Nothing here recurses.

use std::rc::Rc;

use clausewise_common::{
    Budget, Error, Result,
    ruling::{touch, touch_if, touch_if_probe},
};

use crate::{
    Data, Graph, Node, Path, Program, Role, Value,
    ast::{Element, ElementKind, FlowKind, FlowRule, Pattern},
    junctions::{Diagram, Vertex},
    limits,
    pattern::{Scope, clashes},
    source::{Defined, Source},
};

impl Program {
    /// The control-flow graph of a subject program that [`read_aterm`](crate::read_aterm) gave.
    pub fn graph(&self, subject: &Value) -> Result<Graph> {
        let (root_rules, rules) = self.flow_rules.iter().partition(|it| it.kind == FlowKind::Root);
        touch_if(
            self.flow_rules.windows(2).any(|two| !Rc::ptr_eq(&two[0].source, &two[1].source)),
            15,
        );
        let mut builder = Builder {
            root_rules,
            rules,
            scope: Scope::default(),
            budget: Budget::new(limits::GRAPH_STEPS),
            diagram: Diagram::default(),
            made: Vec::new(),
            pending: Vec::new(),
            root: Ports { entry: 0, exit: 0 },
        };
        // R30: search from the top, and not inside a root.
        let mut unsearched = vec![subject];
        while let Some(term) = unsearched.pop() {
            touch_if_probe(30, || builder.rules.iter().any(|rule| fits(rule, term)));
            if let Some(rule) = builder.first_match(true, term)? {
                touch_if_probe(30, || {
                    !matches!(term.data(), Data::Term(_)) || builder.holds_root(term)
                });
                builder.root(rule, term)?;
            } else {
                unsearched.extend(term.subterms().iter().rev());
            }
        }
        let graph = builder.diagram.into_graph(&builder.budget)?;
        touch_if(graph.nodes().is_empty(), 30);
        Ok(graph)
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
    root_rules: Vec<&'a Defined<FlowRule>>,
    rules: Vec<&'a Defined<FlowRule>>,
    scope: Scope<'a>,
    budget: Budget,
    diagram: Diagram,
    /// By the number of the subterm.
    made: Vec<Made>,
    pending: Vec<Pending<'a>>,
    /// The start and the end of the root being built.
    root: Ports,
}

impl<'a> Builder<'a> {
    /// R31: the first rule that matches, with its variables left in scope. Each of the rules is
    /// paid for, because a probe may try them all.
    fn first_match(&mut self, root: bool, term: &Value) -> Result<Option<&'a Defined<FlowRule>>> {
        self.scope.leave(0);
        let mut rules = if root { &self.root_rules } else { &self.rules }.iter();
        self.budget.spend(rules.len())?;
        while let Some(&rule) = rules.next() {
            touch_if_probe(20, || miscounts(&rule.pattern, term));
            if self.scope.fit(&rule.pattern, term, &self.budget)? {
                // Only an overlap makes the order of the rules matter.
                touch_if_probe(31, || rules.any(|later| fits(later, term)));
                return Ok(Some(rule));
            }
        }
        Ok(None)
    }

    fn holds_root(&self, term: &Value) -> bool {
        let mut inside: Vec<_> = term.subterms().iter().collect();
        while let Some(next) = inside.pop() {
            if self.root_rules.iter().any(|rule| fits(rule, next)) {
                return true;
            }
            inside.extend(next.subterms());
        }
        false
    }

    fn root(&mut self, rule: &'a Defined<FlowRule>, term: &Value) -> Result<()> {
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
        touch_if(matches!(term.data(), Data::List(_)), 32);
        if let Some(rule) = self.first_match(false, &term)? {
            return self.apply(rule, &term, ports);
        }
        let Data::List(elements) = term.data() else {
            touch(31);
            let (shown, path) = (term.shortened(), path_of(&term)?);
            let message = format!("no control-flow rule matches {shown}, at {path}");
            return Err(mention.0.blame(Error::runtime("no-rule", message).at(mention.1)));
        };
        // R32: a list that no rule matches runs its elements in order.
        self.budget.spend(elements.len())?;
        let mut last = ports.entry;
        for element in elements.iter() {
            let next = self.subgraph(element, mention)?;
            self.diagram.arrow(last, next.entry)?;
            last = next.exit;
        }
        self.diagram.arrow(last, ports.exit)
    }

    fn apply(&mut self, rule: &'a Defined<FlowRule>, term: &Value, own: Ports) -> Result<()> {
        for chain in &rule.chains {
            self.budget.spend(chain.len())?;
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
        element: &Element,
        matched: &Value,
        own: Ports,
    ) -> Result<Ports> {
        match &element.kind {
            ElementKind::Entry => Ok(Ports::of(own.entry)),
            ElementKind::Exit => Ok(Ports::of(own.exit)),
            ElementKind::Start => Ok(Ports::of(self.root.entry)),
            ElementKind::End => Ok(Ports::of(self.root.exit)),
            ElementKind::This => {
                touch_if(own.entry == self.root.entry, 33);
                self.node(matched)
            }
            ElementKind::Node(name) => {
                touch(33);
                self.node(&self.scope.get(name, &self.budget)?.clone())
            }
            ElementKind::Subgraph(name) => {
                self.subgraph(&self.scope.get(name, &self.budget)?.clone(), (source, element.at))
            }
        }
    }

    fn node(&mut self, term: &Value) -> Result<Ports> {
        let path = path_of(term)?;
        let slot = &mut made_for(&mut self.made, path).node;
        touch_if(slot.is_some() || !matches!(term.data(), Data::Term(_)), 33);
        let node = || Node { term: term.clone(), path: path.clone(), role: Role::Term };
        Ok(Ports::of(*slot.get_or_insert_with(|| self.diagram.node(node()))))
    }

    fn subgraph(&mut self, term: &Value, mention: (&'a Source, usize)) -> Result<Ports> {
        let before_tail =
            if let Data::List(list) = term.data() { list.preceded_by() } else { None };
        let slot = match before_tail {
            Some(element) => &mut made_for(&mut self.made, path_of(element)?).tail,
            None => &mut made_for(&mut self.made, path_of(term)?).subgraph,
        };
        touch_if(slot.is_some(), 33);
        Ok(*slot.get_or_insert_with(|| {
            let ports = Ports { entry: self.diagram.junction(), exit: self.diagram.junction() };
            self.pending.push(Pending { term: term.clone(), ports, mention });
            ports
        }))
    }
}

/// Whether a pattern names the term's constructor, yet differs from it in shape.
fn miscounts(pattern: &Pattern, term: &Value) -> bool {
    matches!((pattern, term.data()), (Pattern::Constructor(..), Data::Term(_)))
        && clashes(pattern, term)
}

fn fits(rule: &FlowRule, term: &Value) -> bool {
    Scope::default().fit(&rule.pattern, term, &Budget::new(limits::STEPS)).unwrap_or(true)
}

fn made_for<'m>(made: &'m mut Vec<Made>, path: &Path) -> &'m mut Made {
    if made.len() <= path.number() {
        made.resize(path.number() + 1, Made::default());
    }
    &mut made[path.number()]
}

fn path_of(term: &Value) -> Result<&Path> {
    term.path().ok_or_else(|| {
        let message = format!("{} has no position, so it cannot be a node", term.shortened());
        Error::runtime("no-position", message)
            .with_note("the tail of a list is no subterm of the subject program")
    })
}
