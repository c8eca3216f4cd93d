//! Asking an implementation: the reference in this process, or an adapter in its own.

mod pipes;
mod process;

use std::{fmt, panic, time::Duration};

use anyhow::{Result, anyhow};
use clausewise_corpus::Request;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::protocol::{self, Hello, Response};
use crate::{reference, terminal};
use process::Process;

/// After this many failed restarts in a row, the remaining requests fail without another try.
const MAX_FAILED_STARTS: usize = 3;

/// How to start an adapter, and how long to wait for it.
#[derive(Clone, Debug)]
pub struct Launch {
    /// The program and its arguments.
    pub command: Vec<String>,
    /// How long a response may take.
    pub timeout: Duration,
    /// How long the response to `hello` may take.
    pub startup_timeout: Duration,
}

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

/// A line to an implementation, for one request at a time. An adapter is restarted after a fault.
pub struct Connection {
    hello: Hello,
    /// `None` for the reference.
    launch: Option<Launch>,
    process: Option<Process>,
    failed_starts: Vec<Fault>,
}

impl Connection {
    /// A connection to the reference interpreters.
    pub fn reference() -> Connection {
        let hello = reference::hello();
        Connection { hello, launch: None, process: None, failed_starts: Vec::new() }
    }

    /// Starts an adapter and greets it. The error gives the likely cause of a failure.
    pub fn open(launch: &Launch) -> Result<Connection> {
        let (process, hello) = start(launch).map_err(|fault| {
            let command = terminal::shell_command(launch.command.iter().map(String::as_str));
            let log = if fault.stderr.is_empty() { "" } else { "\nits standard error:\n" };
            anyhow!("the adapter `{command}` is not usable: {}{log}{}", fault.message, fault.stderr)
        })?;
        let (launch, process) = (Some(launch.clone()), Some(process));
        Ok(Connection { hello, launch, process, failed_starts: Vec::new() })
    }

    /// Another connection to the same implementation. Its process starts at the first request.
    #[must_use]
    pub fn another(&self) -> Connection {
        let (hello, launch) = (self.hello.clone(), self.launch.clone());
        Connection { hello, launch, process: None, failed_starts: Vec::new() }
    }

    /// This connection and others like it, `count` in all.
    pub fn multiply(self, count: usize) -> Vec<Connection> {
        let others: Vec<Connection> = (1..count).map(|_| self.another()).collect();
        [self].into_iter().chain(others).collect()
    }

    /// How the implementation introduced itself.
    pub fn hello(&self) -> &Hello {
        &self.hello
    }

    /// Asks one request. One that needs a feature which `hello` did not list is declined unsent.
    pub fn ask(&mut self, request: &Request) -> Reply {
        self.ask_while(request, || ())
    }

    /// Like [`Connection::ask`]. If the request goes to a process, `meanwhile` runs as that works.
    pub(crate) fn ask_while(&mut self, request: &Request, meanwhile: impl FnOnce()) -> Reply {
        let Some(launch) = &self.launch else { return Fault::catch(|| reference::answer(request)) };
        if let Some(feature) = self.hello.unknown_feature(request) {
            return Ok(Response::unsupported(format!("`hello` does not list {feature}")));
        }
        let mut process = match self.process.take() {
            Some(process) => process,
            None => restart(launch, &mut self.failed_starts)?,
        };
        let reply =
            process.exchange(&request.to_json(), launch.timeout, meanwhile).and_then(|fields| {
                Response::from_fields(fields)
                    .map_err(|cause| Fault::new(FaultKind::Malformed, cause))
            });
        match reply {
            Ok(response) => {
                self.process = Some(process);
                Ok(response)
            }
            Err(fault) => Err(process.end_with(fault)),
        }
    }
}

fn restart(launch: &Launch, failures: &mut Vec<Fault>) -> Result<Process, Fault> {
    while failures.len() < MAX_FAILED_STARTS {
        match start(launch) {
            Ok((process, _)) => {
                failures.clear();
                return Ok(process);
            }
            Err(fault) => failures.push(fault),
        }
    }
    let fault = failures[MAX_FAILED_STARTS - 1].clone();
    Err(Fault { message: format!("the adapter did not start again: {}", fault.message), ..fault })
}

fn start(launch: &Launch) -> Result<(Process, Hello), Fault> {
    let mut process = Process::spawn(&launch.command)?;
    let greeting = json!({"op": "hello", "protocol": protocol::VERSION});
    let hello = process.exchange(&greeting, launch.startup_timeout, || ()).and_then(|fields| {
        Hello::from_fields(fields).map_err(|cause| Fault::new(FaultKind::Malformed, cause))
    });
    let fault = match hello {
        Ok(hello) => return Ok((process, hello)),
        Err(fault) => fault,
    };
    let advice = match fault.kind {
        FaultKind::Hang if process.writes_once_input_ends() => {
            "It answered only when its input was closed: flush standard output after each \
             response, and read requests a line at a time"
        }
        FaultKind::Hang => {
            "The usual cause is that it does not flush standard output after each response; \
             if it is just slow to start, raise --startup-timeout"
        }
        FaultKind::Crash => "It must keep running, and answer each line of standard input",
        FaultKind::Malformed => "Standard output is for responses alone; log to standard error",
    };
    let message = format!("`hello` failed: {}. {advice}", fault.message);
    Err(process.end_with(Fault { message, ..fault }))
}
