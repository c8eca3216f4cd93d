//! The name, signature and body of every built-in, which the checker and the evaluator share.

use super::Body::{self, Filtered, Plain, Quantifier};
use super::{
    Builtin, aggregate, cast, date, host, locale, logical, money, numeric, plural, string, time,
};
use crate::{Accepts, Signature, Type, Value};

const ANY: Accepts = Accepts::Any;
const ARRAY: Accepts = Accepts::Only(Type::Array);
const BOOLEAN: Accepts = Accepts::Only(Type::Boolean);
const DATE: Accepts = Accepts::Only(Type::Date);
const MONEY: Accepts = Accepts::Only(Type::Money);
const NUMBER: Accepts = Accepts::Only(Type::Number);
const STRING: Accepts = Accepts::Only(Type::String);

/// Every built-in function of `2026-02`, in the order of the specification.
#[rustfmt::skip]
pub static BUILTINS: &[Builtin] = &[
    // S3.4.3 Casts
    define("number", &[ANY], NUMBER, Plain(cast::number)),
    define("string", &[ANY], STRING, Plain(cast::string)).sees_null(),
    define("boolean", &[ANY], BOOLEAN, Plain(cast::boolean)).sees_null(),
    define("date", &[ANY], DATE, Plain(cast::date)),
    // S3.5.1 Aggregates
    define("sum", &[ARRAY], NUMBER, Plain(aggregate::sum)),
    define("count", &[ARRAY], NUMBER, Plain(aggregate::count)),
    define("countWhere", &[ARRAY, BOOLEAN], NUMBER, Filtered(aggregate::count_where)),
    define("sumWhere", &[ARRAY, BOOLEAN], NUMBER, Filtered(aggregate::sum_where)),
    define("avgWhere", &[ARRAY, BOOLEAN], NUMBER, Filtered(aggregate::avg_where)),
    define("minWhere", &[ARRAY, BOOLEAN], ANY, Filtered(aggregate::min)),
    define("maxWhere", &[ARRAY, BOOLEAN], ANY, Filtered(aggregate::max)),
    define("every", &[ARRAY, BOOLEAN], BOOLEAN, Quantifier { stops_at: false }),
    define("some", &[ARRAY, BOOLEAN], BOOLEAN, Quantifier { stops_at: true }),
    define("avg", &[ARRAY], NUMBER, Plain(aggregate::avg)),
    define("min", &[ARRAY], ANY, Plain(aggregate::min)),
    define("max", &[ARRAY], ANY, Plain(aggregate::max)),
    // S3.5.2 Strings
    define("length", &[STRING], NUMBER, Plain(string::length)).sees_null(),
    define("contains", &[STRING, STRING], BOOLEAN, Plain(string::contains)),
    define("startsWith", &[STRING, STRING], BOOLEAN, Plain(string::starts_with)),
    define("endsWith", &[STRING, STRING], BOOLEAN, Plain(string::ends_with)),
    define("substring", &[STRING, NUMBER, NUMBER], STRING, Plain(string::substring)).last_optional(),
    define("replace", &[STRING, STRING, STRING], STRING, Plain(string::replace)),
    define("upper", &[STRING], STRING, Plain(string::upper)),
    define("lower", &[STRING], STRING, Plain(string::lower)),
    define("trim", &[STRING], STRING, Plain(string::trim)),
    define("matches", &[STRING, STRING], BOOLEAN, Plain(string::matches)),
    define("format", &[STRING, ANY], STRING, Plain(string::format)).last_repeats(),
    // S3.5.3 Numbers
    define("round", &[NUMBER, NUMBER], NUMBER, Plain(numeric::round)).last_optional(),
    define("floor", &[NUMBER], NUMBER, Plain(numeric::floor)),
    define("ceil", &[NUMBER], NUMBER, Plain(numeric::ceil)),
    define("abs", &[NUMBER], NUMBER, Plain(numeric::abs)),
    define("power", &[NUMBER, NUMBER], NUMBER, Plain(numeric::power)),
    // S3.5.4 Dates and times
    define("today", &[], DATE, Plain(date::today)),
    define("now", &[], DATE, Plain(date::now)),
    define("hours", &[STRING], NUMBER, Plain(time::hours)),
    define("minutes", &[STRING], NUMBER, Plain(time::minutes)),
    define("seconds", &[STRING], NUMBER, Plain(time::seconds)),
    define("time", &[NUMBER, NUMBER, NUMBER], STRING, Plain(time::time)),
    define("timeDiff", &[STRING, STRING], NUMBER, Plain(time::difference)),
    define("duration", &[STRING], NUMBER, Plain(time::duration)),
    define("year", &[DATE], NUMBER, Plain(date::year)),
    define("month", &[DATE], NUMBER, Plain(date::month)),
    define("day", &[DATE], NUMBER, Plain(date::day)),
    define("dateDiff", &[DATE, DATE, STRING], NUMBER, Plain(date::difference)),
    define("dateAdd", &[DATE, NUMBER, STRING], DATE, Plain(date::add)),
    // S3.5.5 Logic
    define("if", &[BOOLEAN, ANY, ANY], ANY, Body::If).sees_null(),
    define("coalesce", &[ANY, ANY, ANY], ANY, Body::Coalesce).last_repeats().sees_null(),
    define("empty", &[ANY], BOOLEAN, Plain(logical::empty)).sees_null(),
    define("present", &[ANY], BOOLEAN, Plain(logical::present)).sees_null(),
    define("selected", &[ARRAY, STRING], BOOLEAN, Plain(logical::selected)),
    // S3.5.6 Types
    define("isNumber", &[ANY], BOOLEAN, Plain(|given| logical::is(given, Type::Number))).sees_null(),
    define("isString", &[ANY], BOOLEAN, Plain(|given| logical::is(given, Type::String))).sees_null(),
    define("isDate", &[ANY], BOOLEAN, Plain(|given| logical::is(given, Type::Date))).sees_null(),
    define("isNull", &[ANY], BOOLEAN, Plain(|given| logical::is(given, Type::Null))).sees_null(),
    define("typeOf", &[ANY], STRING, Plain(logical::type_of)).sees_null(),
    // S3.5.7 Money
    define("money", &[NUMBER, STRING], MONEY, Plain(money::money)),
    define("moneyAmount", &[MONEY], NUMBER, Plain(money::amount)),
    define("moneyCurrency", &[MONEY], STRING, Plain(money::currency)),
    define("moneyAdd", &[MONEY, MONEY], MONEY, Plain(money::add)),
    define("moneySum", &[ARRAY], MONEY, Plain(money::sum)),
    define("moneySumWhere", &[ARRAY, BOOLEAN], MONEY, Filtered(money::sum)),
    // S3.5.8 States
    define("valid", &[ANY], BOOLEAN, Body::State(|state| state.valid, true)).sees_null(),
    define("relevant", &[ANY], BOOLEAN, Body::State(|state| state.relevant, true)).sees_null(),
    define("readonly", &[ANY], BOOLEAN, Body::State(|state| state.readonly, false)).sees_null(),
    define("required", &[ANY], BOOLEAN, Body::State(|state| state.required, false)).sees_null(),
    // S3.5.9 Repeats. A row is an object in any form, but nothing here depends on that.
    define("prev", &[], ANY, Body::Row(host::previous)),
    define("next", &[], ANY, Body::Row(host::next)),
    define("parent", &[], ANY, Body::Row(host::parent)),
    // S3.5.10 The host
    define("instance", &[STRING, STRING], ANY, Plain(host::instance)).last_optional(),
    define("locale", &[], STRING, Plain(host::locale)),
    define("runtimeMeta", &[STRING], ANY, Plain(host::runtime_meta)),
    define("pluralCategory", &[NUMBER, STRING], STRING, Plain(plural::category)).last_optional(),
];

/// What the catalog of 2026-05 adds, or gives another signature or rule for null.
#[rustfmt::skip]
pub static REVISED: &[Builtin] = &[
    // R39
    define("min", &[ANY, ANY], ANY, Plain(aggregate::min)).last_repeats().sees_null(),
    define("max", &[ANY, ANY], ANY, Plain(aggregate::max)).last_repeats().sees_null(),
    define("coalesce", &[ANY, ANY], ANY, Body::Coalesce).last_repeats().sees_null(),
    define("prev", &[ANY], ANY, Body::Row(host::previous)).last_optional(),
    define("next", &[ANY], ANY, Body::Row(host::next)).last_optional(),
    define("parent", &[ANY], ANY, Body::Row(host::parent)).last_optional(),
    // R37
    define("format", &[STRING, ANY], STRING, Plain(string::format)).last_repeats().nulls(|values| propagate(&values[..1])),
    define("selected", &[ARRAY, STRING], BOOLEAN, Plain(logical::selected)).nulls(nothing_selected),
    // R54: a date, or its text
    define("year", &[ANY], NUMBER, Plain(date::year)),
    define("month", &[ANY], NUMBER, Plain(date::month)),
    define("day", &[ANY], NUMBER, Plain(date::day)),
    define("dateDiff", &[ANY, ANY, STRING], NUMBER, Plain(date::difference)),
    define("dateAdd", &[ANY, NUMBER, STRING], DATE, Plain(date::add)),
    // R55
    define("formatNumber", &[NUMBER, STRING], STRING, Plain(locale::number)).last_optional(),
    define("formatDate", &[ANY, STRING, STRING], STRING, Plain(locale::date)).last_optional().last_optional(),
];

/// S3.8.1: any null argument is the result.
fn propagate(values: &[Value]) -> Option<Value> {
    values.iter().any(Value::is_null).then_some(Value::Null)
}

fn nothing_selected(values: &[Value]) -> Option<Value> {
    if values[0].is_null() { Some(false.into()) } else { propagate(values) }
}

const fn define(
    name: &'static str,
    parameters: &'static [Accepts],
    returns: Accepts,
    body: Body,
) -> Builtin {
    let signature =
        Signature { parameters, required: parameters.len(), is_variadic: false, returns };
    Builtin { name, signature, on_null: propagate, body }
}

impl Builtin {
    const fn last_optional(mut self) -> Builtin {
        self.signature.required -= 1;
        self
    }

    /// The last parameter takes any number of arguments, also none.
    const fn last_repeats(mut self) -> Builtin {
        self.signature.is_variadic = true;
        self.last_optional()
    }

    /// S3.8.2: the function handles null itself.
    const fn sees_null(self) -> Builtin {
        self.nulls(|_| None)
    }

    const fn nulls(self, on_null: fn(&[Value]) -> Option<Value>) -> Builtin {
        Builtin { on_null, ..self }
    }
}
