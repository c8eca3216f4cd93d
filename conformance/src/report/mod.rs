//! The result of a run, and the formats that it is written in.

mod comparison;
pub(crate) mod diff;
mod format;
mod html;
pub mod human;
mod junit;
mod markdown;
mod matrix;
pub(crate) mod open_points;
mod results;
pub(crate) mod review;
mod side_by_side;
pub(crate) mod standing;
pub(crate) mod stored;
mod verdict;

pub use comparison::Comparison;
pub use format::Format;
pub(crate) use format::{render, styled};
pub use results::{CaseResult, ClauseText, FORMAT, Report, Status, Subject, Summary};
pub use review::Review;
