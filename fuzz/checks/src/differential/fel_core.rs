//! The known faults of `fel-core` 0.3.0, which `docs/implementations/fel.md` describes.

use clausewise_fel::ast::{Expr, Infix, Kind, Literal};

use super::Subject;
use super::Symptom::{Accepts, Differs, Panics, Refuses};
use super::known::Trigger::{Anywhere, Both, Code, Error, Fel, Source};
use super::known::{known, matches};

/// The `fel-core` crate.
#[rustfmt::skip]
pub static FEL_CORE: Subject = Subject {
    language: "fel",
    features: &["bang_not"],
    known: &[
        // Syntax
        known("fel/lexical/line-comment/ended-by-carriage-return", Refuses, Source(r"//[^\n]*\r[^\n]")),
        known("fel/lexical/line-comment/ended-by-carriage-return", Accepts, Source(r"//[^\n]*\r[^\n]")),
        known("fel/lexical/line-comment/ended-by-carriage-return", Differs, Source(r"//[^\n]*\r[^\n]")),
        known("fel/lexical/whitespace/form-feed", Accepts, Code(r"[\s--[ \t\r\n]]")),
        known("fel/lexical/number/leading-zero", Accepts, Error("syntax", r"0‸\d")),
        known("fel/lexical/number/huge-exponent", Refuses, Code(r"\d[eE][-+]?\d{2}|\d{28}")),
        known("fel/lexical/escape/surrogate-pair", Refuses, Source(r"\\u[dD][89a-fA-F]")),
        known("fel/lexical/date-time/t-alone", Accepts, Error("syntax", r"@\d{4}-\d\d-\d\d(T[-+:\dZ]*‸|‸T)")),
        known("fel/lexical/index/fraction", Accepts, Error("syntax", r"\[\s*\d+‸[.eE]")),
        known("fel/expression/foreign-operators/double-equals", Accepts, Error("syntax", r"=‸=")),
        known("fel/expression/if-then-else/then-is-a-let", Accepts, Error("syntax", r"(then|else)\s*‸let")),
        known("fel/expression/let/value-is-an-if", Refuses, Fel(binds_an_if)),
        known("fel/literal/object/trailing-comma", Accepts, Error("syntax", r",\s*‸\}")),
        known("fel/path/context/empty-parentheses", Accepts, Error("syntax", r"@\w+\(\s*‸\)")),
        known("fel/expression/if-then-else/comma-later-in-the-condition", Refuses, Code(r"(?s)\bif\s*\(.*,.*\bthen\b")),
        known("fel/conformance/associativity/equals-equals", Refuses, Fel(chains_comparisons)),
        known("fel/lexical/number-value/exponent-is-exact", Differs, Code(r"[\d.]{16}[eE][-+]?\d")),
        known("fel/lexical/index/past-64-bits", Refuses, Code(r"\[\s*\d{20}")),
        // Definition errors
        known("fel/expression/bare-name/unbound", Differs, Error("undefined-name", "")),
        known("fel/error/undefined-instance/none-declared", Differs, Error("undefined-instance", "")),
        known("fel/repeat/outside/prev", Differs, Error("outside-repeat", "")),
        known("fel/error/before-running/after-and", Differs, Error("undefined-function", MAY_BE_SKIPPED)),
        known("fel/error/before-running/arity", Differs, Error("arity", MAY_BE_SKIPPED)),
        known("fel/aggregate/arity/min-too-many", Differs, Error("arity", r"‸(min|max|coalesce|prev|next|parent)\(")),
        // Wrong results
        known("fel/date/difference/months-a-day-short", Differs, Fel(counts_months)),
        known("fel/numeric/power/fraction-exponent", Differs, Fel(may_take_a_root)),
        known("fel/error/date-overflow/days-past-any-calendar", Differs, Error("overflow", r"‸dateAdd\(")),
        known("fel/type/number-range/aggregate-overflows", Panics, Code(r"(sum|avg|moneySum|moneyAdd)(Where)?\(")),
        known("fel/repeat/navigation/parent-is-the-root", Differs, Code(r"\bparent\(")),
        known("fel/string/matches/tildes-in-a-class", Differs, Fel(may_match_otherwise)),
        known("fel/date/time-of-day/time-hour-24", Differs, Error("domain", r"‸time\(")),
        known("fel/date/time-of-day/hour-25", Differs, Error("domain", r"‸(hours|minutes|seconds|timeDiff)\(")),
        known("fel/cast/date/unpadded", Differs, Error("domain", r"‸date\(")),
        known("fel/cast/number/underscore", Differs, Both(&Error("domain", r"‸number\("), &Anywhere("_"))),
        // Type errors
        known("fel/coercion/arithmetic/plus-money-and-number", Differs, Both(&Error("type", r"‸[-+*/%]"), &Anywhere("money"))),
        known("fel/aggregate/predicate/count-number", Differs, Error("type", r"(?s)(Where|every|some)\(.*,\s*‸")),
        known("fel/aggregate/sum-count-avg/sum-of-strings", Differs, Error("type", r"‸(sum|avg)(Where)?\(")),
        known("fel/aggregate/min-max/max-of-one-boolean", Differs, Error("type", r"‸(min|max)(Where)?\(")),
        known("fel/logical/selected/number-sought", Differs, Error("type", r"‸selected\(")),
        known("fel/date/argument-types/year-first-string", Differs, Error("type", r"‸(year|month|day|dateDiff|dateAdd)\(")),
        known("fel/string/length/array", Differs, Error("type", r"‸length\(")),
        known("fel/aggregate/argument-types/count-first-string", Differs, Error("type", r"‸(count|hours|minutes|seconds|time|timeDiff|duration|money\w*)\(")),
    ],
};

/// Before the place stands something that can leave a part unevaluated. An earlier argument is such
/// a thing: a null one ends many calls.
const MAY_BE_SKIPPED: &str = r"(?s)(\b(and|or|if)\b|\w\(.*,|\?).*‸";

fn binds_an_if(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Let(_, parts) if matches!(parts[0].kind, Kind::If(_)))
}

fn chains_comparisons(expr: &Expr) -> bool {
    use Infix::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    let comparisons = [Equal, NotEqual, Less, Greater, LessOrEqual, GreaterOrEqual];
    matches!(&expr.kind, Kind::Chain(_, links) if links.len() > 1 && comparisons.contains(&links[0].operator))
}

fn counts_months(expr: &Expr) -> bool {
    matches!(arguments(expr, "dateDiff"), [_, _, unit] if string(unit) != Some("days"))
}

fn may_take_a_root(expr: &Expr) -> bool {
    let is_whole =
        |exponent: &Expr| exponent.to_string().trim_start_matches('-').parse::<u64>().is_ok();
    matches!(arguments(expr, "power"), [_, exponent] if !is_whole(exponent))
}

/// The pattern is computed, or has an escape, a dot or a class that Rust reads otherwise.
fn may_match_otherwise(expr: &Expr) -> bool {
    let is_suspect = |pattern| matches(r"\\[\w<>]|\.|\[\^?\]|\[[^\]]*(\[|&&|~~|--)", pattern);
    matches!(arguments(expr, "matches"), [_, pattern] if string(pattern).is_none_or(is_suspect))
}

fn string<'e>(expr: &'e Expr) -> Option<&'e str> {
    match &expr.kind {
        Kind::Literal(Literal::String(text)) => Some(&text.value),
        _ => None,
    }
}

/// The arguments, if `expr` calls the function `name`; else none.
fn arguments<'e>(expr: &'e Expr, name: &str) -> &'e [Expr<'e>] {
    match &expr.kind {
        Kind::Call(call) if call.name == name => &call.arguments,
        _ => &[],
    }
}
