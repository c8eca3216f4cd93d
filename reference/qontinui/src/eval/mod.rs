//! Runs a function of a checked document.

mod call;
mod expression;
mod operators;
mod statement;

use clausewise_common::{Result, require, stack};

use crate::{
    Features, Host, Options, Type, Value,
    ast::{Document, ExpressionKind, Function},
    check,
    errors::{
        check::{entry_misfit, no_entry, wrong_entry_count},
        run as errors,
        trace::{self, Frame},
    },
    gaps,
    limits::Meter,
    scopes::Scopes,
    types::Place,
};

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
    let meter = Meter::new(options.limits, arguments)?;
    let function = entry(document, function, arguments).inspect_err(|_| gaps::see_bad_entry())?;
    let mut machine = Machine {
        document,
        host,
        features: options.features,
        scopes: Scopes::new(document.name_count()),
        frames: Vec::new(),
        meter,
    };
    let result = machine.run(function, arguments.to_vec(), function.name.at);
    result.map_err(|error| trace::explain(error, document.source(), &machine.frames))
}

/// R44: the start of a run is one more call, whose faults are static.
fn entry<'a>(document: &'a Document, name: &str, arguments: &[Value]) -> Result<&'a Function> {
    let functions = document.functions();
    let function = functions.iter().find(|function| &*function.name.text == name);
    let function = function.ok_or_else(|| no_entry(functions, name))?;
    let count = arguments.len();
    require(count == function.parameters.len(), || wrong_entry_count(function, count))?;
    for (parameter, argument) in function.parameters.iter().zip(arguments) {
        let (place, found) =
            (Place::Parameter(&parameter.name, &function.name), argument.type_of());
        gaps::see_argument(place, parameter.ty, argument);
        require(parameter.ty.holds(found), || entry_misfit(place, parameter.ty, found))?;
    }
    Ok(function)
}

/// The state of one run. An error ends the run (R43), so nothing is put back after one.
struct Machine<'a> {
    document: &'a Document,
    host: &'a mut dyn Host,
    features: Features,
    scopes: Scopes<Variable>,
    /// The active calls, outermost first.
    frames: Vec<Frame<'a>>,
    meter: Meter,
}

struct Variable {
    /// `None` for a loop variable, which takes any value (R31).
    ty: Option<Type>,
    /// `None` until it is assigned.
    value: Option<Value>,
}

impl Machine<'_> {
    /// Does the `work` of an expression, or with none of a block, within the limits.
    #[inline]
    fn descend<T>(
        &mut self,
        expression: Option<&ExpressionKind>,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.meter.enter(expression)?;
        let result = stack::descend(|| work(self));
        self.meter.leave();
        result
    }
}

/// Lets a value into a place that asks for a type. Only one of unknown type can fail here (R16).
#[inline]
fn fit(place: Place, wanted: Type, value: Value, at: usize) -> Result<Value> {
    gaps::see_use(place, wanted, &value);
    let found = value.type_of();
    require(place.takes(wanted, found), || errors::misfit(place, wanted, found).at(at))?;
    Ok(value)
}
