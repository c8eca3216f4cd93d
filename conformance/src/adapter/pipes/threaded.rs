//! A thread for each pipe.

use std::io::{self, BufReader, Write};
use std::process::{ChildStdin, ChildStdout};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::{thread, time::Duration};

use crate::protocol::{self, Line};

pub(crate) struct Pipes {
    /// Dropping it closes the adapter's input.
    requests: Option<Sender<String>>,
    lines: Receiver<Line>,
}

impl Pipes {
    pub(crate) fn new(mut input: ChildStdin, output: ChildStdout) -> io::Result<Pipes> {
        let (requests, unsent) = mpsc::channel::<String>();
        thread::spawn(move || unsent.iter().try_for_each(|line| input.write_all(line.as_bytes())));
        // Bounded, so that an adapter which never stops writing waits for us.
        let (sender, lines) = mpsc::sync_channel(1);
        thread::spawn(move || {
            let mut output = BufReader::new(output);
            while let Ok(Some(line)) = protocol::read_line(&mut output) {
                let is_last = !matches!(line, Line::Complete(_));
                if sender.send(line).is_err() || is_last {
                    break;
                }
            }
        });
        Ok(Pipes { requests: Some(requests), lines })
    }

    pub(crate) fn send(&mut self, line: String) {
        if let Some(requests) = &self.requests {
            let _ = requests.send(line);
        }
    }

    pub(crate) fn close_input(&mut self) {
        self.requests = None;
    }

    pub(crate) fn receive(&mut self, timeout: Duration) -> Result<Line, RecvTimeoutError> {
        self.lines.recv_timeout(timeout)
    }
}
