//! The stated limits. Past one of them the answer is a `limit` error.
//!
//! They are charged in three places: `steps` as the evaluator announces each step, `values` as a
//! value is built, and `ledger` as a graph and its facts grow.

pub(crate) mod ledger;
mod steps;
mod values;

use clausewise_common::{Budget, Error, Nesting, Result, check_size, require, stack::with_room};

/// The bytes of one module, or of a lone expression.
pub const SOURCE_BYTES: usize = 1 << 20;
/// The modules of one program, the main one included.
pub const MODULES: usize = 1_000;
/// The bytes of all the modules of one program.
pub const PROGRAM_BYTES: usize = 4 << 20;
/// How deep expressions, patterns and types nest in the source.
pub const SOURCE_DEPTH: usize = 200;
/// The variables in scope at one place.
pub const VARIABLES: usize = 1_000;

/// The bytes of a subject program.
pub const SUBJECT_BYTES: usize = 32 << 20;
/// The subterms of a subject program.
pub const SUBJECT_TERMS: usize = 4_000_000;
/// How deep a value nests, whether it was read or built.
pub const VALUE_DEPTH: usize = 10_000;
/// The [size](crate::Value::size) of one value.
pub const VALUE_SIZE: usize = 10_000_000;

/// The expressions under evaluation at once, through all calls.
pub const EVALUATION_DEPTH: usize = 20_000;
/// The steps of a lone expression, of one join, or of all the runs of a rule on one node.
pub const STEPS: usize = 5_000_000;
/// How often a rule runs on one node.
pub const ROUNDS: usize = 10_000;
/// The steps of building a graph.
pub const GRAPH_STEPS: usize = 100_000_000;
/// The steps of solving all the properties, or of checking all the laws.
pub const ANALYSIS_STEPS: usize = 1_000_000_000;
/// The summed sizes of an analysis's facts and of the paths that name its nodes and edges.
pub const RESULT_SIZE: usize = 20_000_000;
/// The memory of an analysis, as estimated from its subject program, its graph and its facts.
pub const ANALYSIS_BYTES: usize = 1_200 << 20;

/// The bytes of text that count as one unit of size.
const BYTES_PER_UNIT: usize = 16;

/// How far an evaluator has gone.
pub(crate) struct Meter {
    budget: Budget,
    depth: usize,
    /// The steps of its earlier evaluations that nobody has paid for yet.
    owed: usize,
}

impl Meter {
    pub(crate) fn new(steps: usize) -> Meter {
        Meter { budget: Budget::new(steps), depth: 0, owed: 0 }
    }

    /// Gives the next evaluation a budget of its own.
    pub(crate) fn restart(&mut self) {
        self.owed += std::mem::replace(&mut self.budget, Budget::new(STEPS)).spent();
    }

    /// The steps taken since this was last asked.
    pub(crate) fn settle(&mut self) -> usize {
        self.restart();
        std::mem::take(&mut self.owed)
    }
}

/// The size and the depth of a value that has parts.
pub(crate) struct Extent {
    pub(crate) size: u32,
    depth: u32,
}

/// Runs a parser within the bounds on a source.
pub(crate) fn parsing<T>(source: &str, parser: impl FnOnce(&Nesting) -> T) -> Result<T> {
    check_size("the source", source.len(), SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(SOURCE_DEPTH);
    let parsed = with_room(source.len().min(SOURCE_DEPTH), || parser(&nesting));
    nesting.check(source).map(|()| parsed)
}

/// Bounds a program that has `loaded` some modules, and is to load the `next`.
pub(crate) fn modules<'t>(
    loaded: impl ExactSizeIterator<Item = &'t str>,
    next: &str,
) -> Result<()> {
    check_size("the program", loaded.len() + 1, MODULES, "modules")?;
    let bytes = loaded.map(str::len).sum::<usize>() + next.len();
    check_size("the program", bytes, PROGRAM_BYTES, "bytes or more")
}

pub(crate) fn variables(count: usize) -> Result<()> {
    check_size("this scope", count, VARIABLES, "variables")
}

/// Bounds a subject program of so many `bytes`, of which so many `terms` have been read.
pub(crate) fn subject(bytes: usize, terms: usize) -> Result<()> {
    check_size("the subject program", bytes, SUBJECT_BYTES, "bytes")?;
    check_size("the subject program", terms, SUBJECT_TERMS, "terms or more")
}

/// Bounds the `depth` to which the brackets of `what` nest.
pub(crate) fn brackets(what: &str, depth: usize) -> Result<()> {
    require(depth <= VALUE_DEPTH, || {
        Error::limit("depth", format!("{what} nests more than {VALUE_DEPTH} levels deep"))
    })
}
