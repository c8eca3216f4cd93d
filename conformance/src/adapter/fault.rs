//! The ways in which an implementation fails to answer.

use std::{fmt, panic};

use serde::{Deserialize, Serialize};

use crate::protocol::Response;

/// A response, or how the implementation failed to give one.
pub type Reply = Result<Response, Fault>;

/// A failure to answer. It never counts as a rejection of the program.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    /// What sort of failure.
    #[serde(rename = "fault")]
    pub kind: FaultKind,
    /// What happened.
    pub message: String,
    /// The end of what the adapter wrote to standard error.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stderr: String,
}

/// The ways to fail to answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FaultKind {
    /// It ended, or panicked.
    Crash,
    /// It took too long.
    Hang,
    /// It wrote something that is no response to the request.
    Malformed,
}

impl fmt::Display for FaultKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            FaultKind::Crash => "crash",
            FaultKind::Hang => "hang",
            FaultKind::Malformed => "malformed reply",
        })
    }
}

impl Fault {
    /// A fault with nothing on standard error.
    pub fn new(kind: FaultKind, message: impl Into<String>) -> Fault {
        Fault { kind, message: message.into(), stderr: String::new() }
    }

    /// Runs an implementation in this process, taking a panic for a crash.
    pub fn catch(answer: impl FnOnce() -> Response) -> Reply {
        panic::catch_unwind(panic::AssertUnwindSafe(answer)).map_err(|payload| {
            let owned = payload.downcast_ref::<String>().map(String::as_str);
            let message = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or_default();
            Fault::new(FaultKind::Crash, format!("it panicked: {message}"))
        })
    }
}
