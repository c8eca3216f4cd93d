//! Works out which open points a run touched. It may look at everything, decides no answer, and
//! does nothing unless somebody [listens](clausewise_common::ruling::record_points).
//!
//! | File | Looks at |
//! | --- | --- |
//! | `text`, `tree`, `refusal` | The tokens of a text, its parse, or why it has none |
//! | `checks`, `typing` | The modules together |
//! | `steps` | Each step of the evaluator |
//! | `control_flow`, `data_flow` | The rules that are chosen, the graph, and each run on a node |
//! | `failures` | The error that ended the run |

pub mod checks;
pub mod control_flow;
pub mod data_flow;
pub mod failures;
mod parts;
mod points;
pub mod refusal;
pub mod steps;
pub mod text;
pub mod tree;
mod typing;

use clausewise_common::{Result, ruling::is_recording};

use crate::{Program, ast::Expr};

/// Passes on the `result` of an analysis, or of a `lone` expression.
pub fn ended<T>(program: &Program, lone: Option<&Expr>, result: Result<T>) -> Result<T> {
    // A run that fails fails with a type checker too.
    let is_ill_typed = is_recording() && result.is_ok() && typing::is_ill_typed(program, lone);
    points::ILL_TYPED.mark_if(is_ill_typed);
    result.inspect_err(failures::observe)
}
