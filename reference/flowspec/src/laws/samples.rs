//! Generates the smallest values of a type, the same ones on every run.

use std::collections::{BTreeMap, BTreeSet};

use clausewise_common::{Budget, Error, Result, stack::descend};

use crate::{
    Data, Program, Value,
    ast::{Expr, ExprKind, LatticeDefinition, Name, Operation, Part, Type},
    eval::expressions::Evaluator,
    program::Lattice,
    read_aterm,
    syntax::source::Defined,
};

/// How many values of a type are kept.
const KEPT: usize = 200;
/// How many members of a set, or keys of a map, are chosen from.
const MEMBERS: usize = 4;
/// How many levels of named types are filled in.
const ROUNDS: usize = 16;
/// The steps that generating may take for one lattice.
const STEPS: usize = 100_000_000;

/// A value, and how far from the simplest one it is.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sample {
    pub cost: usize,
    pub value: Value,
}

/// The cheapest values of a lattice's type, its own top and bottom among them.
pub fn of_lattice(program: &Program, lattice: &Defined<LatticeDefinition>) -> Result<Vec<Sample>> {
    let mut generator = Generator::new(program, lattice);
    let mut samples = Vec::new();
    if let Some(carrier) = lattice.carrier() {
        // Each round builds on the last one's values, so recursive types need no recursion.
        for _ in 0..ROUNDS {
            samples = generator.of(carrier)?;
            if !generator.grow()? {
                break;
            }
        }
    }
    let bounds = [Operation::Bottom, Operation::Top];
    for bound in bounds.into_iter().filter(|&it| lattice.operation(it).is_some()) {
        let value = Evaluator::new(program).operate(Lattice::Defined(lattice), bound, &[])?;
        samples.retain(|sample| sample.value != value || sample.cost <= 1);
        samples.push(Sample { cost: 1, value });
    }
    Ok(cheapest(samples))
}

struct Generator<'a> {
    program: &'a Program,
    integers: Vec<Sample>,
    strings: Vec<Sample>,
    /// The values so far of each datatype or lattice that has been asked for.
    named: BTreeMap<&'a str, Vec<Sample>>,
    budget: Budget,
}

/// Some values that are to become the children of one, and their summed cost.
type Row = (usize, Vec<Value>);

impl<'a> Generator<'a> {
    /// A lattice tends to go wrong at the literals that it mentions, so they join the small values.
    fn new(program: &'a Program, lattice: &'a LatticeDefinition) -> Generator<'a> {
        let mut integers: Vec<Value> = [0, 1, -1, 2, 3, -2].map(Value::from).into();
        let mut strings: Vec<Value> = ["a", "b", "c"].map(Value::from).into();
        let bodies = lattice.parts.iter().filter_map(|(_, part)| match part {
            Part::Operation(_, _, body) => Some(body),
            Part::Type(_) => None,
        });
        let (mut unvisited, mut called): (Vec<&Expr>, _) = (bodies.collect(), BTreeSet::new());
        while let Some(expr) = unvisited.pop() {
            unvisited.extend(expr.children());
            match &expr.kind {
                ExprKind::Call(name, _) if called.insert(&name.text) => {
                    unvisited.extend(program.functions.get(&name.text).map(|it| &it.item.body));
                }
                ExprKind::Literal(value) => match value.data() {
                    Data::Int(number) => {
                        integers
                            .extend([0, -1, 1].map(|by| Value::from(number.saturating_add(by))));
                    }
                    Data::String(_) => strings.push(value.clone()),
                    _ => {}
                },
                _ => {}
            }
        }
        let (integers, strings) = (ranked(integers), ranked(strings));
        Generator { program, integers, strings, named: BTreeMap::new(), budget: Budget::new(STEPS) }
    }

    /// Builds one more level of every named type, and says whether that gave anything new.
    fn grow(&mut self) -> Result<bool> {
        let (program, before) = (self.program, self.named.clone());
        for &name in before.keys() {
            let mut samples = Vec::new();
            if let Some(datatype) = program.types.get(name) {
                for (constructor, fields) in &datatype.constructors {
                    let rows = self.rows(fields).map_err(|error| datatype.source.blame(error))?;
                    samples.extend(built(rows, |row| Value::term(constructor.text.clone(), row))?);
                }
            } else if let Some(lattice) = program.lattices.get(name) {
                let carried = lattice.carrier().map(|carrier| self.of(carrier)).transpose();
                samples.extend(carried.map_err(|e| lattice.source.blame(e))?.unwrap_or_default());
            }
            self.named.insert(name, cheapest(samples));
        }
        Ok(self.named != before)
    }

    fn of(&mut self, wanted: &'a Type) -> Result<Vec<Sample>> {
        self.budget.spend(KEPT)?;
        descend(|| match wanted {
            Type::Tuple(members) => built(self.rows(members)?, Value::tuple),
            Type::Named(name, arguments) => self.of_named(name, arguments),
        })
    }

    fn of_named(&mut self, name: &'a Name, arguments: &'a [Type]) -> Result<Vec<Sample>> {
        let text = &*name.text;
        if self.program.types.contains_key(text) || self.program.lattices.contains_key(text) {
            return Ok(self.named.entry(text).or_default().clone());
        }
        match (text, arguments) {
            ("int", []) => Ok(self.integers.clone()),
            ("string" | "name", []) => Ok(self.strings.clone()),
            ("bool", []) => Ok(ranked(vec![false.into(), true.into()])),
            ("term", []) => Ok(ranked(read_aterm("[A(), B(), C(A()), C(B())]")?.subterms().into())),
            ("position", []) => {
                let subject = read_aterm("[0, 0, 0]")?;
                let paths = subject.subterms().iter().filter_map(Value::path);
                Ok(ranked(paths.map(|path| Data::Position(path.clone()).into()).collect()))
            }
            ("Set" | "MaySet" | "MustSet", [] | [_]) => {
                let members = arguments.first().map(|member| self.of(member)).transpose()?;
                let mut rows = vec![Row::default()];
                for member in members.as_ref().unwrap_or(&self.strings).iter().take(MEMBERS) {
                    rows = self.extended(rows, std::slice::from_ref(member), true)?;
                }
                let mut sets = built(rows, Value::set)?;
                sets.extend((text != "Set").then_some(Sample { cost: 2, value: Value::ALL }));
                Ok(cheapest(sets))
            }
            ("Map", [keys, values]) => self.maps(keys, values),
            _ => {
                let message = format!("cannot generate values of the type `{text}`");
                Err(Error::request(message).at(name.at).with_note(
                    "declare it under `types`, or use int, bool, string, name, term, position, \
                     Set[T], Map[K, V], a tuple or a lattice",
                ))
            }
        }
    }

    fn maps(&mut self, keys: &'a Type, values: &'a Type) -> Result<Vec<Sample>> {
        let (keys, values) = (self.of(keys)?, self.of(values)?);
        let mut rows = vec![Row::default()];
        for key in keys.iter().take(MEMBERS) {
            let bind = |it: &Sample| {
                let value = Value::tuple(vec![key.value.clone(), it.value.clone()])?;
                Ok(Sample { cost: key.cost + it.cost, value })
            };
            let bindings = values.iter().map(bind).collect::<Result<Vec<_>>>()?;
            rows = self.extended(rows, &bindings, true)?;
        }
        let pair = |binding: &Value| (binding.subterms()[0].clone(), binding.subterms()[1].clone());
        built(rows, |row| Value::map(row.iter().map(pair).collect()))
    }

    /// The cheapest ways to choose a value of each type.
    fn rows(&mut self, types: &'a [Type]) -> Result<Vec<Row>> {
        types.iter().try_fold(vec![Row::default()], |rows, next| {
            let choices = self.of(next)?;
            self.extended(rows, &choices, false)
        })
    }

    /// The cheapest rows that are one of `choices` longer or, if `optional`, unchanged.
    fn extended(&self, rows: Vec<Row>, choices: &[Sample], optional: bool) -> Result<Vec<Row>> {
        let mut longer = Vec::new();
        for (index, (cost, row)) in rows.iter().enumerate() {
            // Both lists are sorted, so a pair further out has `KEPT` cheaper ones before it.
            for choice in choices.iter().take(KEPT / (index + 1)) {
                self.budget.spend(row.len() + choice.value.size())?;
                let values = row.iter().chain([&choice.value]).cloned().collect();
                longer.push((cost + choice.cost, values));
            }
        }
        longer.extend(rows.into_iter().filter(|_| optional));
        longer.sort_by_key(|(cost, _)| *cost);
        longer.truncate(KEPT);
        Ok(longer)
    }
}

/// Values that cost 1, 2, 3 and so on, in the order given.
fn ranked(mut values: Vec<Value>) -> Vec<Sample> {
    let mut seen = BTreeSet::new();
    values.retain(|value| seen.insert(value.clone()));
    (1..=KEPT).zip(values).map(|(cost, value)| Sample { cost, value }).collect()
}

fn built(rows: Vec<Row>, build: impl Fn(Vec<Value>) -> Result<Value>) -> Result<Vec<Sample>> {
    rows.into_iter().map(|(cost, row)| Ok(Sample { cost: cost + 1, value: build(row)? })).collect()
}

fn cheapest(mut samples: Vec<Sample>) -> Vec<Sample> {
    samples.sort();
    samples.dedup();
    samples.truncate(KEPT);
    samples
}
