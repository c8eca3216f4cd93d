//! An adapter's standard input and output, served so that neither can block the runner.
//!
//! Threads work everywhere. Polling spares each request two hand-overs between threads, which
//! take longer than a quick adapter's answer.

#[cfg(unix)]
mod polled;
#[cfg(any(test, not(unix)))]
mod threaded;

#[cfg(unix)]
pub(super) use polled::Pipes;
#[cfg(not(unix))]
pub(super) use threaded::Pipes;

#[cfg(all(test, unix))]
mod tests;
