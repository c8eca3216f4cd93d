//! Ctrl-C: kills every adapter, and tells the work to stop.

use std::io;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The shell's exit code for a command that Ctrl-C ended.
pub(crate) const EXIT_CODE: u8 = 130;

static REQUESTED: AtomicBool = AtomicBool::new(false);
static GROUPS: Mutex<Vec<u32>> = Mutex::new(Vec::new());

/// Takes over Ctrl-C and termination. A second one ends the process at once.
pub(crate) fn install() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| {
        let again = REQUESTED.swap(true, Ordering::SeqCst);
        groups().iter().copied().for_each(kill_group);
        if again {
            std::process::exit(EXIT_CODE.into());
        }
    })
}

pub(crate) fn requested() -> bool {
    REQUESTED.load(Ordering::SeqCst)
}

/// Starts a child in a process group of its own, so that its own children end with it.
pub(crate) fn spawn(command: &mut Command) -> io::Result<Child> {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
    // Holding the lock, no child can start between the signal and the killing.
    let mut groups = groups();
    if requested() {
        return Err(io::ErrorKind::Interrupted.into());
    }
    command.spawn().inspect(|child| groups.push(child.id()))
}

/// Ends a child from [`spawn`], and all that it started.
pub(crate) fn kill(child: &mut Child) {
    let mut groups = groups();
    if let Some(index) = groups.iter().position(|group| *group == child.id()) {
        kill_group(groups.swap_remove(index));
    }
    drop(groups);
    // Both fail only when the child is gone already.
    let _ = child.kill();
    let _ = child.wait();
}

fn groups() -> MutexGuard<'static, Vec<u32>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(unix)]
fn kill_group(group: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(group) = i32::try_from(group).ok().and_then(Pid::from_raw) {
        let _ = kill_process_group(group, Signal::KILL);
    }
}

/// Elsewhere the console itself sends Ctrl-C to every child.
#[cfg(not(unix))]
fn kill_group(_: u32) {}
