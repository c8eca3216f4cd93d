//! One adapter process. None of its streams can block the runner.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Map, Value as Json};

use super::fault::{Fault, FaultKind};
use super::pipes::Pipes;
use crate::interrupt;
use crate::protocol::{self, Line};

const STDERR_BYTES_KEPT: usize = 4 << 10;
/// How long the streams and the exit status of a process that is ending may lag.
const GRACE: Duration = Duration::from_millis(500);
/// Standard error ends with the process, but a busy machine may be slow to run its reader.
const STDERR_GRACE: Duration = Duration::from_secs(2);
const POLL: Duration = Duration::from_millis(50);

pub(super) struct Process {
    child: Child,
    pipes: Pipes,
    stderr: Arc<Mutex<VecDeque<u8>>>,
    /// Disconnects when standard error ends.
    stderr_open: Receiver<()>,
    next_id: u64,
}

impl Process {
    pub(super) fn spawn(command: &[String]) -> Result<Process, Fault> {
        let cannot_start =
            |cause| Fault::new(FaultKind::Crash, format!("it cannot start: {cause}"));
        let (program, arguments) =
            command.split_first().ok_or_else(|| cannot_start("no command".into()))?;
        let mut command = Command::new(locate(program));
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child =
            interrupt::spawn(&mut command).map_err(|e| cannot_start(explain(program, &e)))?;
        let piped = "the stream was piped";
        let (input, output) = (child.stdin.take().expect(piped), child.stdout.take().expect(piped));
        let pipes = Pipes::new(input, output).map_err(|error| {
            interrupt::kill(&mut child);
            cannot_start(error.to_string())
        })?;
        let stderr = Arc::default();
        let stderr_open = keep_tail(child.stderr.take().expect(piped), Arc::clone(&stderr));
        Ok(Process { child, pipes, stderr, stderr_open, next_id: 0 })
    }

    /// Sends a message under the next id, does `meanwhile`, and waits for the response with that id.
    pub(super) fn exchange(
        &mut self,
        message: &Json,
        timeout: Duration,
        meanwhile: impl FnOnce(),
    ) -> Result<Map<String, Json>, Fault> {
        let id = Json::from(self.next_id);
        self.next_id += 1;
        // An adapter that has closed its input shows below, as a crash or a hang.
        self.pipes.send(protocol::with_id(&id, message));
        meanwhile();
        let line = self.next_line(timeout)?;
        let malformed = |cause| Fault::new(FaultKind::Malformed, cause);
        let fields = match (line.response(), &line) {
            (Err(_), Line::Last(_)) => return Err(self.crash()),
            (fields, _) => fields.map_err(malformed)?,
        };
        match fields.get("id") {
            Some(own) if own.as_f64() == id.as_f64() => Ok(fields),
            Some(_) => Err(malformed("the response has another id than the request".to_owned())),
            None => Err(malformed("the response has no `id`".to_owned())),
        }
    }

    /// Closes the adapter's input, and tells whether that shakes a line loose.
    pub(super) fn writes_once_input_ends(&mut self) -> bool {
        self.pipes.close_input();
        self.pipes.receive(GRACE).is_ok()
    }

    /// Kills the process, and adds the end of its standard error to the fault.
    pub(super) fn end_with(self, fault: Fault) -> Fault {
        Fault { stderr: self.log(), ..fault }
    }

    /// Lets the process end, and gives the end of its standard error.
    pub(super) fn finish(mut self) -> String {
        self.pipes.close_input();
        self.wait_briefly();
        self.log()
    }

    fn log(mut self) -> String {
        interrupt::kill(&mut self.child);
        let _ = self.stderr_open.recv_timeout(STDERR_GRACE);
        let mut tail = self.stderr.lock().unwrap_or_else(PoisonError::into_inner);
        String::from_utf8_lossy(tail.make_contiguous()).trim().to_owned()
    }

    fn next_line(&mut self, timeout: Duration) -> Result<Line, Fault> {
        let start = Instant::now();
        while let Some(left) = timeout.checked_sub(start.elapsed()) {
            match self.pipes.receive(left.min(POLL)) {
                Ok(line) => return Ok(line),
                Err(RecvTimeoutError::Disconnected) => return Err(self.crash()),
                // A child of the adapter may hold its output open after it has died.
                Err(RecvTimeoutError::Timeout) if self.has_failed() => {
                    return self.pipes.receive(GRACE).map_err(|_| self.crash());
                }
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
        Err(Fault::new(FaultKind::Hang, format!("no response within {timeout:?}")))
    }

    fn has_failed(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(Some(status)) if !status.success())
    }

    fn crash(&mut self) -> Fault {
        let message = match self.wait_briefly() {
            Some(status) => format!("it ended without answering ({status})"),
            None => "it closed its standard output without answering".to_owned(),
        };
        Fault::new(FaultKind::Crash, message)
    }

    fn wait_briefly(&mut self) -> Option<std::process::ExitStatus> {
        let start = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if start.elapsed() < GRACE => thread::sleep(Duration::from_micros(500)),
                status => return status.ok().flatten(),
            }
        }
    }
}

impl Drop for Process {
    /// Lets the adapter end by itself, as it may have a coverage file to write.
    fn drop(&mut self) {
        self.pipes.close_input();
        self.wait_briefly();
        interrupt::kill(&mut self.child);
    }
}

/// Windows itself tries only `.exe`, and `npx` is `npx.cmd`: `PATHEXT` lists the other endings.
#[cfg(windows)]
fn locate(program: &str) -> std::path::PathBuf {
    which::which(program).unwrap_or_else(|_| program.into())
}

#[cfg(not(windows))]
fn locate(program: &str) -> &str {
    program
}

fn explain(program: &str, error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound if program.contains(' ') => {
            "there is no such program; give its arguments as separate words, unquoted".to_owned()
        }
        io::ErrorKind::NotFound => {
            "the program was not found; check PATH, or give its path, as in ./adapter".to_owned()
        }
        io::ErrorKind::PermissionDenied => {
            "it is not executable; name its interpreter first, as in `python3 adapter.py`"
                .to_owned()
        }
        _ => error.to_string(),
    }
}

fn keep_tail(
    mut stream: impl Read + Send + 'static,
    tail: Arc<Mutex<VecDeque<u8>>>,
) -> Receiver<()> {
    let (open, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut chunk = [0; 16 << 10];
        while let Ok(length @ 1..) = stream.read(&mut chunk) {
            let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
            tail.extend(&chunk[..length]);
            let excess = tail.len().saturating_sub(STDERR_BYTES_KEPT);
            tail.drain(..excess);
        }
        drop(open);
    });
    receiver
}
