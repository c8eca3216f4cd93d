//! Works out which open points a run touched. It may look at everything, decides no answer, and
//! does nothing unless somebody [listens](clausewise_common::ruling::record_points).
//!
//! | File | Looks at |
//! | --- | --- |
//! | `text`, `tree`, `refusal` | The tokens of a text, its parse, or why it has none |
//! | `checks`, `typing` | The modules together |
//! | `steps`, `operands` | Each step of the evaluator, and its values |
//! | `control_flow`, `data_flow` | The rules that are chosen, the graph, and each run on a node |
//! | `failures` | The error that ended the run |

pub mod checks;
pub mod control_flow;
pub mod data_flow;
pub mod failures;
mod operands;
mod parts;
mod points;
pub mod refusal;
pub mod steps;
pub mod text;
pub mod tree;
mod typing;

use clausewise_common::{Result, ruling::is_recording};

use crate::{
    Program,
    ast::{Expr, Module},
};

/// A module is parsed and no more, so nothing later can fail in place of a type checker.
pub fn only_parsed(module: &Module) {
    points::ILL_TYPED.mark_if(is_recording() && typing::shows_in_a_parse(module));
}

/// Passes on the `result` of an analysis, or of a `lone` expression.
pub fn ended<T>(program: &Program, lone: Option<&Expr>, result: Result<T>) -> Result<T> {
    // A run that fails fails with a type checker too.
    let is_ill_typed = is_recording() && result.is_ok() && typing::is_ill_typed(program, lone);
    points::ILL_TYPED.mark_if(is_ill_typed);
    result.inspect_err(failures::observe)
}
