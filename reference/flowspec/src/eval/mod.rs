//! What expressions, control-flow rules and property rules mean.

pub mod collections;
mod comprehensions;
pub mod control_flow;
pub mod data_flow;
pub mod expressions;
mod lattice;
pub mod operators;
pub mod path;
pub mod pattern;
pub mod step;
pub mod value;

use clausewise_common::Result;

use crate::{
    EXPRESSION, Program, Value, check::names::Checker, gaps, parse_expr, syntax::source::Source,
};

impl Program {
    /// The value of a lone expression in the program's scope.
    pub fn eval(&self, expression: &str) -> Result<Value> {
        let mut expr = parse_expr(expression, self.features).map_err(|e| e.within(EXPRESSION))?;
        gaps::checks::lone_expr(self, &expr);
        self.older_forms.iter().for_each(|older| older.rewrite_lone(&mut expr));
        let source = Source { origin: Some(EXPRESSION.into()), text: expression.to_owned() };
        let checked = Checker::new(self).expr(&expr).map_err(|error| source.blame(error));
        let value = checked.and_then(|()| gaps::steps::evaluator(self).apply(&source, [], &expr));
        gaps::ended(self, Some(&expr), value)
    }
}
