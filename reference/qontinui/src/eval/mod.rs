//! Runs a function of a checked document.

mod call;
mod expression;
mod statement;
mod trace;

use clausewise_common::{Budget, Error, Result, check_size, require, ruling, stack};

use crate::{
    Host, Options, Type, Value,
    ast::{Document, Function, Name},
    check, kind, limits,
    literal::touch_data,
    names::quoted,
    operators::type_cast,
    scopes::Scopes,
    types::Place,
};

/// How many of a document's functions a message lists.
const NAMES_SHOWN: usize = 10;

/// Checks the whole document, then runs one of its functions. A `void` function gives null.
///
/// Of several static errors this gives the first; [`check()`] gives them all.
pub fn eval(
    document: &Document,
    function: &str,
    arguments: &[Value],
    host: &mut dyn Host,
    options: &Options,
) -> Result<Value> {
    if let Some(error) = check(document, host, options.features).into_iter().next() {
        return Err(error);
    }
    arguments.iter().try_for_each(Value::check_depth)?;
    // R44: a bad entry point is found before anything runs.
    let function = entry(document, function, arguments).inspect_err(|_| ruling::touch(44))?;
    let mut machine = Machine {
        document,
        host,
        options,
        budget: Budget::new(options.limits.steps),
        scopes: Scopes::new(document.name_count()),
        frames: Vec::new(),
        depth: 0,
    };
    for argument in arguments {
        machine.spend_on(argument.size())?;
        touch_data(argument);
    }
    let result = machine.run(function, arguments.to_vec(), function.name.at);
    result.map_err(|error| trace::explain(error, document.source(), &machine.frames))
}

fn entry<'a>(document: &'a Document, name: &str, arguments: &[Value]) -> Result<&'a Function> {
    let functions = document.functions();
    let Some(function) = functions.iter().find(|function| &*function.name.text == name) else {
        let names = functions.iter().take(NAMES_SHOWN).map(|function| function.name.to_string());
        let more = (functions.len() > NAMES_SHOWN).then(|| "…".to_owned());
        let list = names.chain(more).collect::<Vec<_>>().join(", ");
        let known = if list.is_empty() { "none" } else { &list };
        let message = format!("the document has no function {}; it has {known}", quoted(name));
        return Err(Error::check(kind::ENTRY, message));
    };
    function.check_count(arguments.len(), kind::ENTRY)?;
    for (parameter, argument) in function.parameters.iter().zip(arguments) {
        if !parameter.ty.holds(argument.type_of()) {
            let place = Place::Parameter(&parameter.name, &function.name);
            return Err(Error::check(kind::ENTRY, place.misfit(parameter.ty, argument.type_of())));
        }
    }
    Ok(function)
}

/// The state of one run. An error ends the run (R43), so nothing is put back after one.
struct Machine<'a> {
    document: &'a Document,
    host: &'a mut dyn Host,
    options: &'a Options,
    budget: Budget,
    scopes: Scopes<Variable>,
    /// The active calls, outermost first.
    frames: Vec<Frame<'a>>,
    /// How many calls, blocks and operations are under way.
    depth: usize,
}

struct Variable {
    /// `None` for a loop variable, which takes any value (R31).
    ty: Option<Type>,
    /// `None` until it is assigned.
    value: Option<Value>,
}

struct Frame<'a> {
    function: &'a Name,
    called_at: usize,
}

impl Machine<'_> {
    /// Takes a step, one level further in.
    #[inline]
    fn descend<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.budget.spend(1)?;
        require(self.depth < limits::RUN_DEPTH, || {
            let most = limits::RUN_DEPTH;
            Error::limit(
                "depth",
                format!("calls, blocks and operations nest more than {most} deep"),
            )
        })?;
        self.depth += 1;
        let result = stack::descend(|| work(self));
        self.depth -= 1;
        result
    }

    /// Pays for work that grows with a size, beyond the step that any work takes.
    #[inline]
    fn spend_on(&self, size: usize) -> Result<()> {
        self.budget.spend((size / limits::BYTES_PER_STEP).saturating_sub(1))
    }

    /// Bounds a value that the program has made.
    fn made(&self, value: Value) -> Result<Value> {
        check_size("a value", value.size(), self.options.limits.value_bytes, "bytes")?;
        value.check_depth()?;
        Ok(value)
    }

    #[inline]
    fn declare(&mut self, name: &Name, ty: Option<Type>, value: Option<Value>) -> Result<()> {
        self.scopes.declare(name, Variable { ty, value });
        check_size("the run", self.scopes.count(), limits::VARIABLES, "variables")
    }
}

/// Lets a value into a place that asks for a type. Only one of unknown type can fail here.
#[inline]
fn fit(place: Place, wanted: Type, value: Value, at: usize) -> Result<Value> {
    let found = value.type_of();
    require(place.takes(wanted, found), || type_cast(place.misfit(wanted, found)).at(at))?;
    Ok(value)
}
