//! Both pipes without blocking, on the caller's thread.

use std::collections::VecDeque;
use std::io::{self, BufReader, ErrorKind, Write};
use std::process::{ChildStdin, ChildStdout};
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::ioctl_fionbio;

use crate::protocol::{self, Line};

pub(crate) struct Pipes {
    input: Option<ChildStdin>,
    unsent: VecDeque<u8>,
    output: BufReader<ChildStdout>,
    /// What has come of the next line.
    received: Vec<u8>,
}

impl Pipes {
    pub(crate) fn new(input: ChildStdin, output: ChildStdout) -> io::Result<Pipes> {
        ioctl_fionbio(&input, true)?;
        ioctl_fionbio(&output, true)?;
        let (input, output) = (Some(input), BufReader::new(output));
        Ok(Pipes { input, unsent: VecDeque::new(), output, received: Vec::new() })
    }

    /// Writes what fits of a line. The rest is written while [`Pipes::receive`] waits.
    pub(crate) fn send(&mut self, line: String) {
        self.unsent.extend(line.as_bytes());
        self.write_what_fits();
    }

    pub(crate) fn close_input(&mut self) {
        self.input = None;
    }

    /// The next line of output. After a timeout, another call goes on with the same line.
    pub(crate) fn receive(&mut self, timeout: Duration) -> Result<Line, RecvTimeoutError> {
        let start = Instant::now();
        while let Some(left) = timeout.checked_sub(start.elapsed()) {
            self.write_what_fits();
            if self.output.buffer().is_empty() {
                self.wait(left);
            }
            match protocol::continue_line(&mut self.output, &mut self.received) {
                Ok(Some(line)) => return Ok(line),
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                Ok(None) | Err(_) => return Err(RecvTimeoutError::Disconnected),
            }
        }
        Err(RecvTimeoutError::Timeout)
    }

    fn write_what_fits(&mut self) {
        let Some(input) = self.input.as_mut().filter(|_| !self.unsent.is_empty()) else { return };
        match input.write(self.unsent.as_slices().0) {
            Ok(written) => drop(self.unsent.drain(..written)),
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            Err(_) => self.unsent.clear(),
        }
    }

    /// Sleeps until there is output to read, or room for what is unsent.
    fn wait(&self, timeout: Duration) {
        let mut pipes = vec![PollFd::new(self.output.get_ref(), PollFlags::IN)];
        let input = self.input.as_ref().filter(|_| !self.unsent.is_empty());
        pipes.extend(input.map(|input| PollFd::new(input, PollFlags::OUT)));
        // A signal only ends the wait early.
        let _ = poll(&mut pipes, timeout.try_into().ok().as_ref());
    }
}
