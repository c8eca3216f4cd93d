//! The gaps in what operators give.

use std::mem::discriminant;

use clausewise_common::ruling::{touch, touch_if};

use crate::Value;
use crate::ast::*;

/// R1: arithmetic groups leftwards, which shows in `a - b + c` and `a * b / c`.
pub(crate) fn grouping(links: &[(Operator, Expr)]) {
    use Operator::{Divide, Multiply, Subtract};
    if links.first().is_some_and(|link| link.0.level() >= Level::Additive) {
        let mut pairs = links.windows(2).map(|pair| (pair[0].0, pair[1].0));
        touch_if(pairs.any(|pair| matches!(pair, (Subtract | Divide, _) | (Multiply, Divide))), 1);
    }
}

/// `operand` gave `value`, which an operator of the level of `==` compares with `other`.
pub(crate) fn compared(operand: &Expr, value: &Value<'_>, operator: Operator, other: &Value<'_>) {
    // R12: an absent role could as well be `""`.
    if *value == Value::Null && matches!(operand.kind, ExprKind::Name(Name::Role)) {
        let is_name = matches!(other, Value::String(name) if !name.trim().is_empty());
        touch_if(!is_name || matches!(operator, Operator::Contains | Operator::Matches), 12);
    }
    // R11 and R15: a missing label or flag could as well be null.
    if operator != Operator::LooseMatch && *value == Value::Bool(false) {
        touch_if(matches!(operand.kind, ExprKind::Name(Name::IsNotEmpty)), 11);
        touch_if(matches!(operand.kind, ExprKind::Name(Name::State(_))) && !other.is_true(), 15);
    }
    // R17: `null && x` could as well be null, which only a comparison can tell from false.
    if operand.level() <= Level::And && !value.is_true() {
        let may_be_null = |operand: &Expr| {
            use {Cast::Bool, ExprKind::*};
            matches!(operand.kind, Literal(Value::Null) | Prop(_, None | Some(Bool)))
        };
        touch_if(operand.operands().any(may_be_null), 17);
    }
}

/// R18: section 2.2 has null only on the left. R23: no error across types. R8: no normalisation.
pub(crate) fn equality(left: &Value<'_>, right: &Value<'_>) {
    match (left, right) {
        (Value::Null, _) => {}
        (_, Value::Null) => touch(18),
        (Value::String(left), Value::String(right)) => {
            touch_if(left != right && (may_normalise(left) || may_normalise(right)), 8);
        }
        _ => touch_if(discriminant(left) != discriminant(right), 23),
    }
}

/// Whether a text has a combining mark, a Hangul jamo, or the ohm, kelvin or ångström sign.
fn may_normalise(text: &str) -> bool {
    let composes =
        |c| matches!(c, '\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}' | '\u{2126}'..='\u{212B}');
    !text.is_ascii() && text.contains(composes)
}

/// R24: every reading agrees on ASCII letters, spaces, tabs and line ends.
pub(crate) fn loose_match(left: &str, right: &str) {
    let [left, right] = [left, right].map(|text| text.trim_matches([' ', '\t', '\n', '\r']));
    let is_plain =
        |text: &str| text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r'));
    touch_if(!(left.eq_ignore_ascii_case(right) || is_plain(left) && is_plain(right)), 24);
}
