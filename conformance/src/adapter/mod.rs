//! Asking an implementation: the reference in this process, or an adapter in its own.

mod fault;
mod pipes;
mod process;

use std::time::Duration;

use anyhow::{Result, anyhow};
use clausewise_corpus::{Editions, Request};
use serde_json::json;

use crate::protocol::{self, Declared, Hello, Response};
use crate::{reference, terminal};
pub use fault::{Fault, FaultKind, Reply};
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

/// A line to an implementation, for one request at a time. An adapter is restarted after a fault.
pub struct Connection {
    hello: Hello,
    declared: Declared,
    editions: Editions,
    /// `None` for the reference.
    launch: Option<Launch>,
    process: Option<Process>,
    failed_starts: Vec<Fault>,
}

impl Connection {
    /// A connection to the reference interpreters.
    pub fn reference() -> Connection {
        Connection {
            hello: reference::hello(),
            declared: Declared::new(),
            editions: Editions::default(),
            launch: None,
            process: None,
            failed_starts: Vec::new(),
        }
    }

    /// Starts an adapter and greets it. The error gives the likely cause of a failure.
    pub fn open(launch: &Launch) -> Result<Connection> {
        let (process, hello, declared) = start(launch).map_err(|fault| {
            let command = terminal::shell_command(launch.command.iter().map(String::as_str));
            let log = if fault.stderr.is_empty() { "" } else { "\nits standard error:\n" };
            anyhow!("the adapter `{command}` is not usable: {}{log}{}", fault.message, fault.stderr)
        })?;
        let (launch, process) = (Some(launch.clone()), Some(process));
        let choose = |all: Editions, (language, own): (&String, &String)| all.with(language, own);
        let editions = declared.iter().try_fold(Editions::default(), choose);
        let editions = editions.map_err(anyhow::Error::msg)?;
        Ok(Connection { hello, declared, editions, launch, process, failed_starts: Vec::new() })
    }

    /// This connection, asking in these editions and not in those that `hello` declares.
    #[must_use]
    pub fn in_editions(self, editions: Editions) -> Connection {
        Connection { editions, ..self }
    }

    /// The editions that it asks in.
    pub fn editions(&self) -> &Editions {
        &self.editions
    }

    /// The edition that `hello` declares for a language.
    pub(crate) fn declared_edition(&self, language: &str) -> Option<&str> {
        self.declared.get(language).map(String::as_str)
    }

    pub(crate) fn is_reference(&self) -> bool {
        self.launch.is_none()
    }

    /// Ends the adapter, so that the next request meets a fresh one. Gives the end of its
    /// standard error.
    pub(crate) fn refresh(&mut self) -> String {
        self.process.take().map(Process::finish).unwrap_or_default()
    }

    /// Another connection to the same implementation. Its process starts at the first request.
    #[must_use]
    pub fn another(&self) -> Connection {
        Connection {
            hello: self.hello.clone(),
            declared: self.declared.clone(),
            editions: self.editions.clone(),
            launch: self.launch.clone(),
            process: None,
            failed_starts: Vec::new(),
        }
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
        let Some(launch) = &self.launch else {
            return Fault::catch(|| reference::answer_in(&self.editions, request));
        };
        if let Some(feature) = self.hello.unknown_feature(request) {
            return Ok(Response::unsupported(format!("`hello` does not list {feature}")));
        }
        let mut process = match self.process.take() {
            Some(process) => process,
            None => restart(launch, &mut self.failed_starts)?,
        };
        let message = protocol::request_in(&self.editions, request);
        let reply = process.exchange(&message, launch.timeout, meanwhile).and_then(|fields| {
            Response::from_fields(fields).map_err(|cause| Fault::new(FaultKind::Malformed, cause))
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
            Ok((process, ..)) => {
                failures.clear();
                return Ok(process);
            }
            Err(fault) => failures.push(fault),
        }
    }
    let fault = failures[MAX_FAILED_STARTS - 1].clone();
    Err(Fault { message: format!("the adapter did not start again: {}", fault.message), ..fault })
}

fn start(launch: &Launch) -> Result<(Process, Hello, Declared), Fault> {
    let mut process = Process::spawn(&launch.command)?;
    let greeting = json!({"op": "hello", "protocol": protocol::VERSION});
    let hello = process.exchange(&greeting, launch.startup_timeout, || ()).and_then(|fields| {
        let declared = Hello::editions_in(&fields);
        let both = Hello::from_fields(fields).and_then(|hello| Ok((hello, declared?)));
        both.map_err(|cause| Fault::new(FaultKind::Malformed, cause))
    });
    let fault = match hello {
        Ok((hello, declared)) => return Ok((process, hello, declared)),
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
