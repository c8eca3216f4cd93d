//! An answer that is not the reference's, and whether it counts against the implementation.

use clausewise_corpus::{Level, Request};
use clausewise_generators::Law;

use crate::adapter::{Fault, FaultKind, Reply};
use crate::judge;
use crate::protocol::{Answer, Response};

#[derive(Clone)]
pub(super) struct Difference {
    pub(super) request: Request,
    /// The reference's answer.
    pub(super) expected: Response,
    pub(super) actual: Reply,
    /// `must` if it fails a run, else `open`.
    pub(super) level: Level,
    /// The open points that it binds through; or those that excuse it, if it is open.
    pub(super) points: Vec<String>,
    /// What the answer contradicts, where only a law can be held against it.
    pub(super) twin: Option<Twin>,
}

/// The other side of a broken law.
#[derive(Clone)]
pub(super) struct Twin {
    pub(super) law: &'static Law,
    pub(super) request: Request,
    pub(super) answer: Response,
}

impl Difference {
    pub(super) fn fault(&self) -> Option<FaultKind> {
        self.actual.as_ref().err().map(|fault| fault.kind)
    }

    pub(super) fn symptom(&self) -> String {
        match &self.actual {
            Err(fault) => fault.kind.to_string(),
            Ok(actual) if class(actual) == class(&self.expected) => "another result".to_owned(),
            Ok(actual) => format!("{} instead of {}", class(actual), class(&self.expected)),
        }
    }
}

fn class(response: &Response) -> String {
    match &response.answer {
        Answer::Value(_) if response.diagnostics.is_empty() => "a value".to_owned(),
        Answer::Value(_) => "a diagnostic".to_owned(),
        Answer::Error(refusal) => format!("a {} error", refusal.phase),
        Answer::Accepted | Answer::Unsupported(_) => "acceptance".to_owned(),
    }
}

/// The reply, or a fault if it could be no answer to the request.
pub(super) fn checked(request: &Request, reply: Reply) -> Reply {
    let response = reply?;
    let own = judge::expectation_of(&request.language, &response);
    let flaw = own.and_then(|own| judge::passes(request, &own, &response).err());
    flaw.map_or(Ok(response), |cause| Err(Fault::new(FaultKind::Malformed, cause)))
}

/// Whether two replies to one request mean the same.
pub(super) fn is_same(request: &Request, one: &Reply, other: &Reply) -> bool {
    if matches!((one, other), (Ok(one), Ok(other)) if one == other) {
        return true;
    }
    match (checked(request, one.clone()), checked(request, other.clone())) {
        (Ok(one), Ok(other)) => judge::agree(request, &one, &other) == Ok(true),
        (Err(one), Err(other)) => one.kind == other.kind,
        _ => false,
    }
}
