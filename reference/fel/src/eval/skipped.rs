//! Notes when skipping an operand rests on an open ruling.
//!
//! That depends on what the operand would have given, so it is evaluated aside: only while rulings
//! are being recorded, on steps of its own, and with no effect on the outcome.

use clausewise_common::ruling;

use super::{Evaluator, Scope};
use crate::ast::{Expr, Kind, Literal};
use crate::builtins::Host;
use crate::{Outcome, Type, Value};

/// Once these are spent, whatever is skipped counts as resting on the ruling.
pub const SPARE_STEPS: usize = 100_000;

impl Evaluator<'_> {
    /// Whether `expr` would have given an outcome that `is_plain`.
    fn would(&self, expr: &Expr, scope: Scope, is_plain: impl FnOnce(Outcome) -> bool) -> bool {
        let Host { context, rows, spare, .. } = self.host;
        Evaluator::new(context, rows, spare, spare).run(expr, scope).is_ok_and(is_plain)
    }

    /// R24: `??` and `coalesce` neither evaluate what they do not need, nor check its type.
    pub(super) fn note_skipped_fallback(&self, taken: &Value, skipped: &Expr, scope: Scope) {
        let is_plain = |other: Outcome| other.diagnostics.is_empty() && agree(taken, &other.value);
        ruling::touch_if_probe(24, || !self.would(skipped, scope, is_plain));
    }

    /// R24, R37: `if()` does not check that its branches have one type, and lets one be null.
    pub(super) fn note_skipped_branch(&self, taken: &Value, skipped: &Expr, scope: Scope) {
        ruling::touch_if_probe(24, || {
            !self.would(skipped, scope, |other| agree(taken, &other.value))
        });
        ruling::touch_if(taken.is_null() && !self.has_diagnostics(), 37);
        ruling::touch_if(matches!(skipped.kind, Kind::Literal(Literal::Null)), 37);
    }

    /// R38: `every` and `some` stop early, and so miss the errors of later elements.
    pub(super) fn note_skipped_elements(&self, skipped: &[Value], predicate: &Expr, scope: Scope) {
        let is_plain = |outcome: Outcome| {
            outcome.diagnostics.is_empty() && outcome.value.type_of() == Type::Boolean
        };
        let passes =
            |element| self.would(predicate, Scope { element: Some(element), ..scope }, is_plain);
        ruling::touch_if_probe(38, || !skipped.iter().all(passes));
    }

    /// R34: a key that the current row lacks is sought further out, though other rows have it.
    pub(super) fn note_skipped_row(&self, rows: &[Value], key: &str) {
        ruling::touch_if_probe(34, || {
            self.host.spare.spend(rows.len()).is_err()
                || rows.iter().any(|row| row.get(key).is_some())
        });
    }
}

fn agree(one: &Value, other: &Value) -> bool {
    Type::clash([one.type_of(), other.type_of()].into_iter()).is_none()
}
