//! The points that a built-in function touches on the values of its arguments.

use clausewise_common::{Budget, Result};

use super::points::*;
use super::run::is_clean;
use super::{dates, numbers, operators, paths, patterns, strings};
use crate::eval::builtins::{locale, plural};
use crate::eval::{Evaluator, Host};
use crate::{Builtin, Decimal, Edition, Type, Value};

/// Codes of ISO 4217, which an implementation takes even if it checks for them.
const UNDISPUTED_CURRENCIES: &str = "\
    AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD \
    CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS \
    GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW \
    KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR \
    MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR \
    SDG SEK SGD SHP SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU \
    UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW";

/// The functions for which the ratified catalog makes something of a null first argument.
const READ_NULL_AS_EMPTY: &str = "count countWhere format contains startsWith endsWith substring replace upper lower trim matches";
/// Those for which it does so with any null that is not optional.
const READ_NULL_AS_ZERO: &str = "round floor ceil abs power time money";

pub fn call(
    run: &Evaluator,
    spare: &Budget,
    builtin: &Builtin,
    values: &[Value],
    result: &Result<Value>,
) {
    let (host, edition, name) = (&run.host, run.host.edition, builtin.name);
    if (builtin.on_null)(values).is_some() {
        return null_decided(run, builtin, values);
    }
    misfits(edition, name, values);
    dates::call(host, name, values, result);
    if builtin.signature.admit(name, values).is_err() {
        return;
    }
    strings::call(edition, name, values);
    aggregate(edition, name, values);
    localised(host, name, values, result);
    let is_fractional = |counts: &[Value]| {
        counts.iter().filter_map(numbers::amount).any(|count| !count.is_integer())
    };
    if name != "dateAdd" && result.as_ref().is_err_and(|error| error.kind() == "overflow") {
        numbers::rounded(None);
    }
    match (name, values) {
        ("round", [_, Value::Number(places)]) => {
            edition.mark(FRACTIONAL_COUNT, !places.is_integer());
            edition.mark(NEGATIVE_PRECISION, *places <= Decimal::NEGATIVE_ONE);
        }
        ("substring" | "dateAdd", [_, counts @ ..]) | ("time", counts) => {
            edition.mark(FRACTIONAL_COUNT, is_fractional(counts));
        }
        ("power", [Value::Number(base), Value::Number(exponent)]) => {
            numbers::power(
                edition,
                *base,
                *exponent,
                result.as_ref().ok().and_then(numbers::amount),
            );
        }
        ("matches", [Value::String(text), Value::String(source)]) => {
            patterns::matches(edition, text, source, *result == Ok(true.into()), spare);
        }
        ("selected", [Value::Array(candidates), item]) => {
            operators::sought(edition, item, candidates)
        }
        ("isNumber" | "isString" | "isDate", [Value::Null]) => edition.mark(NULL_TYPE_TEST, true),
        ("isNull", [Value::String(text)]) => edition.mark(BLANK_AS_NULL, text.is_empty()),
        ("typeOf", [Value::Money(_)]) => edition.mark(TYPE_NAME, true),
        ("typeOf", [Value::Object(_)]) => edition.mark(TYPE_NAME, edition == Edition::February2026),
        ("money", [_, Value::String(code)]) => {
            edition.mark(
                CURRENCY_CODE,
                !UNDISPUTED_CURRENCIES.split(' ').any(|known| known == &**code),
            );
        }
        ("moneyAdd", _) => numbers::total(values.iter().filter_map(numbers::amount), false),
        ("instance", [Value::String(instance), Value::String(path)]) => {
            paths::dotted(edition, host.context.instances.get(instance), path);
        }
        _ => {}
    }
}

fn null_decided(run: &Evaluator, builtin: &Builtin, values: &[Value]) {
    let (edition, name, signature) = (run.host.edition, builtin.name, builtin.signature);
    let is_among = |names: &str| names.split(' ').any(|other| other == name);
    let first_null = values.iter().position(Value::is_null).unwrap_or_default();
    let (is_first, is_optional) = (first_null == 0, first_null >= signature.required);
    if (edition, name, is_first) == (Edition::May2026, "selected", true) {
        return;
    }
    edition.mark(NULL_ARRAY, is_among("sum count avg"));
    edition.mark(
        NULL_SELECTED,
        name == "selected"
            && (is_first || edition == Edition::February2026 || values[0].type_of() == Type::Array),
    );
    edition.mark(NULL_FORMATTED, name == "format" && !is_first);
    edition.mark(NULL_OPTIONAL, is_optional && !signature.is_variadic);
    edition.mark(
        NULL_ARGUMENT,
        is_first && is_among(READ_NULL_AS_EMPTY) || !is_optional && is_among(READ_NULL_AS_ZERO),
    );

    let dates = &values[..match name {
        "dateDiff" => 2,
        "dateAdd" | "formatDate" => 1,
        _ => 0,
    }];
    let is_no_date = |value: &Value| !matches!(value, Value::Date(_) | Value::Null);
    let has_fault = signature.admit(name, values).is_err() || dates.iter().any(is_no_date);
    edition.mark(FAULT_BESIDE_NULL, has_fault && is_clean(run));
    misfits(edition, name, values);
}

/// The arguments that we refuse, and another reading takes.
fn misfits(edition: Edition, name: &str, values: &[Value]) {
    let is_not = |value: &Value, wanted| ![wanted, Type::Null].contains(&value.type_of());
    match (name, values) {
        ("selected", [among, item]) => {
            edition.mark(SINGLE_CHOICE, is_not(among, Type::Array));
            edition.mark(
                SELECTED_NO_STRING,
                among.type_of() == Type::Array && is_not(item, Type::String),
            );
        }
        ("moneyAmount" | "moneyCurrency", [given]) => {
            edition.mark(NO_MONEY, is_not(given, Type::Money))
        }
        _ => {}
    }
}

fn aggregate(edition: Edition, name: &str, values: &[Value]) {
    let items = match values {
        [Value::Array(items)] => &items[..],
        _ if matches!(name, "min" | "max") => values,
        _ => return,
    };
    let any_of = |types: &[Type]| items.iter().any(|item| types.contains(&item.type_of()));
    let only =
        |types: &[Type]| items.iter().all(|item| item.is_null() || types.contains(&item.type_of()));
    let amounts = |wanted| {
        items.iter().filter(move |item| item.type_of() == wanted).filter_map(numbers::amount)
    };
    match name {
        "count" => edition.mark(COUNTED_NULL, any_of(&[Type::Null])),
        "sum" => edition.mark(SUMMED_OTHER, !only(&[Type::Number, Type::Money])),
        "avg" => {
            edition.mark(SUMMED_OTHER, any_of(&[Type::Money]));
            edition.mark(MEAN_OF_NOTHING, !any_of(&[Type::Number]));
        }
        "min" | "max" => edition.mark(EXTREME_OF_OTHER, !only(&[Type::Number])),
        "minWhere" | "maxWhere" => {
            edition.mark(UNORDERED_MATCH, !only(&[Type::Number, Type::String, Type::Date]));
        }
        "moneySum" | "moneySumWhere" => edition.mark(NULL_MONEY, any_of(&[Type::Null])),
        _ => {}
    }
    match name {
        "sum" | "sumWhere" | "avg" | "avgWhere" => {
            numbers::total(amounts(Type::Number), name.starts_with("avg"))
        }
        "moneySum" | "moneySumWhere" => numbers::total(amounts(Type::Money), false),
        "min" | "max" | "minWhere" | "maxWhere" => {
            let dates = || items.iter().filter(|item| item.type_of() == Type::Date);
            dates()
                .zip(dates().skip(1))
                .for_each(|(one, next)| operators::compared(edition, one, next));
        }
        _ => {}
    }
}

fn localised(host: &Host, name: &str, values: &[Value], result: &Result<Value>) {
    let edition = host.edition;
    let text = |index| match values.get(index) {
        Some(Value::String(text)) => Some(&**text),
        _ => None,
    };
    let tag = text(if name == "formatDate" { 2 } else { 1 }).or(host.context.locale.as_deref());
    match (name, values) {
        ("pluralCategory", [Value::Number(count), ..]) => {
            // Another implementation may find a language in `pl_PL` or ` pl`, where we find none.
            let language =
                tag.and_then(|tag| tag.trim().split(|c: char| !c.is_ascii_alphabetic()).next());
            let mut own = [tag, language]
                .into_iter()
                .flatten()
                .filter_map(|tag| plural::category_in(tag, *count));
            return edition
                .mark(PLURAL_RULES, own.any(|own| Some(own) != plural::category_in("en", *count)));
        }
        ("formatNumber", [Value::Number(number), ..]) => {
            edition.mark(FORMATTED_PLACES, number.scale() > number.normalize().scale().min(3));
        }
        ("formatDate", _) => {
            let pattern = text(1).unwrap_or("medium");
            // The one fixture shows neither an abbreviated month nor a day of one digit.
            let is_shown =
                |text: &str| text.starts_with("May ") && text.find(',') == Some("May 17".len());
            let is_shown =
                pattern == "medium" && matches!(result, Ok(Value::String(text)) if is_shown(text));
            edition.mark(DATE_LAYOUT, result.is_ok() && pattern != "short" && !is_shown);
            edition.mark(DATE_PATTERN, !matches!(pattern, "short" | "medium" | "long" | "full"));
        }
        _ => return,
    }
    let language = locale::language(tag.map(|tag| tag.replace('_', "-")).as_deref());
    edition.mark(
        LONGER_TAG,
        locale::WITH_DECIMAL_COMMA.contains(&&*language) && tag != Some(&language),
    );
    edition.mark(NO_LOCALE, tag.is_none());
}
