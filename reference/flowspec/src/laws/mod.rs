//! Checks that the lattices of a module are lattices, on the smallest values of their types.

mod samples;

use std::rc::Rc;

use clausewise_common::{Budget, Error, Result};

use crate::{
    Program, Value,
    ast::{LatticeDefinition, Operation},
    eval::expressions::Evaluator,
    limits,
    program::Lattice,
    syntax::source::Defined,
};

/// How many of the smallest values each variable takes, in a law with one, two and three.
const VALUES_TRIED: [usize; 3] = [200, 100, 32];

/// What was found about one lattice.
#[derive(Debug)]
pub struct LatticeReport {
    /// Its name.
    pub lattice: Rc<str>,
    /// How many values were generated.
    pub values: usize,
    /// Each law that its operations owe.
    pub laws: Vec<LawReport>,
}

/// What was found about one law.
#[derive(Debug)]
pub struct LawReport {
    /// Its name, such as "lub is commutative".
    pub law: String,
    /// Its two sides, over the variables `a`, `b` and `c`.
    pub equation: [String; 2],
    /// How many assignments were tried.
    pub tried: usize,
    /// The smallest assignment that breaks it.
    pub counterexample: Option<Counterexample>,
}

/// Values on which a law fails.
#[derive(Debug)]
pub struct Counterexample {
    /// The values of `a`, `b` and `c`, as far as the law has them.
    pub values: Vec<Value>,
    /// What each side gives. An operation has to be total, so an error breaks the law too.
    pub sides: [Result<Value>; 2],
}

/// One side of a law.
enum Side {
    Variable(usize),
    Apply(Operation, Vec<Side>),
}

struct Law {
    name: String,
    variables: usize,
    sides: [Side; 2],
}

impl Program {
    /// Checks the lattices that the main module itself defines, in the order of its text.
    pub fn check_laws(&self) -> Result<Vec<LatticeReport>> {
        let mut own: Vec<_> =
            self.lattices.values().filter(|it| it.source.origin.is_none()).collect();
        own.sort_by_key(|lattice| lattice.name.at);
        let budget = Budget::new(limits::ANALYSIS_STEPS);
        let check = |lattice: &Defined<LatticeDefinition>| {
            let blame = |error: Error| lattice.source.blame(error.at(lattice.name.at));
            let values = samples::of_lattice(self, lattice).map_err(blame)?;
            let mut trial = Trial { evaluator: Evaluator::new(self), lattice, budget: &budget };
            let laws: Result<_> = laws(lattice).iter().map(|law| trial.law(law, &values)).collect();
            let (name, values) = (lattice.name.text.clone(), values.len());
            Ok(LatticeReport { lattice: name, values, laws: laws.map_err(blame)? })
        };
        own.into_iter().map(check).collect()
    }
}

/// The laws of each join that the lattice defines, as far as it has the parts that they name.
fn laws(lattice: &LatticeDefinition) -> Vec<Law> {
    use Operation::{Bottom, Glb, Lub, Top};
    let [a, b, c] = [0, 1, 2].map(|index| move || Side::Variable(index));
    let has = |operation| lattice.operation(operation).is_some();
    let mut laws = Vec::new();
    for (join, dual, identity, absorbing) in [(Lub, Glb, Bottom, Top), (Glb, Lub, Top, Bottom)] {
        if !has(join) {
            continue;
        }
        let of = |left, right| Side::Apply(join, vec![left, right]);
        let bound = |which| Side::Apply(which, Vec::new());
        let [it, other, unit, zero] = [join, dual, identity, absorbing].map(Operation::spelling);
        let mut add = |name, variables, sides| laws.push(Law { name, variables, sides });
        add(format!("{it} is commutative"), 2, [of(a(), b()), of(b(), a())]);
        add(format!("{it} is associative"), 3, [of(of(a(), b()), c()), of(a(), of(b(), c()))]);
        add(format!("{it} is idempotent"), 1, [of(a(), a()), a()]);
        if has(identity) {
            add(format!("{unit} is the identity of {it}"), 1, [of(bound(identity), a()), a()]);
        }
        if has(absorbing) {
            let sides = [of(bound(absorbing), a()), bound(absorbing)];
            add(format!("{zero} absorbs in {it}"), 1, sides);
        }
        if has(dual) {
            let inner = Side::Apply(dual, vec![a(), b()]);
            add(format!("{it} absorbs {other}"), 2, [of(a(), inner), a()]);
        }
    }
    laws
}

struct Trial<'a> {
    evaluator: Evaluator<'a>,
    lattice: &'a Defined<LatticeDefinition>,
    budget: &'a Budget,
}

impl Trial<'_> {
    /// Tries the assignments from the cheapest up, so the first to fail is the smallest.
    fn law(&mut self, law: &Law, samples: &[samples::Sample]) -> Result<LawReport> {
        let samples = &samples[..samples.len().min(VALUES_TRIED[law.variables - 1])];
        let count = samples.len();
        let assignment = |number: usize| {
            let places = (0..law.variables as u32).rev();
            places.map(move |place| &samples[number / count.pow(place) % count])
        };
        let mut numbers: Vec<usize> = (0..count.pow(law.variables as u32)).collect();
        numbers.sort_by_cached_key(|&number| assignment(number).map(|it| it.cost).sum::<usize>());

        let equation = law.sides.each_ref().map(Side::text);
        let mut report =
            LawReport { law: law.name.clone(), equation, tried: 0, counterexample: None };
        for number in numbers {
            let values: Vec<Value> = assignment(number).map(|it| it.value.clone()).collect();
            let sides = law.sides.each_ref().map(|side| self.side(side, &values));
            let compared: usize = sides.iter().flatten().map(Value::size).sum();
            self.budget.spend(self.evaluator.meter.settle() + compared)?;
            report.tried += 1;
            if !matches!(&sides, [Ok(left), Ok(right)] if left == right) {
                report.counterexample = Some(Counterexample { values, sides });
                break;
            }
        }
        Ok(report)
    }

    fn side(&mut self, side: &Side, values: &[Value]) -> Result<Value> {
        match side {
            Side::Variable(index) => Ok(values[*index].clone()),
            Side::Apply(operation, sides) => {
                let arguments: Result<Vec<_>> =
                    sides.iter().map(|it| self.side(it, values)).collect();
                self.evaluator.operate(Lattice::Defined(self.lattice), *operation, &arguments?)
            }
        }
    }
}

impl Side {
    fn text(&self) -> String {
        match self {
            Side::Variable(index) => ["a", "b", "c"][*index].to_owned(),
            Side::Apply(operation, sides) => match &sides[..] {
                [left, right] => {
                    format!("{}({}, {})", operation.spelling(), left.text(), right.text())
                }
                _ => operation.spelling().to_owned(),
            },
        }
    }
}
