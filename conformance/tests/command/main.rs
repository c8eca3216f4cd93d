//! The real command, run as a user would run it.
#![cfg(unix)]

mod adapters;
mod baselines;
mod blame;
mod browsing;
mod carets;
mod eval_faql;
mod eval_fel;
mod eval_qcl;
mod eval_qontinui;
mod flowspec;
mod fuzzing;
mod hostile_text;
mod judging;
mod large_data;
mod merging;
mod released;
mod reports;
mod saved_files;
mod serve;
mod starting;
mod support;
mod verdict;
