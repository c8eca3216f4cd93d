//! Threads with room for deep JSON, and work shared among them in a fixed order.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{Builder, Scope, ScopedJoinHandle, scope};

use crate::interrupt;
use crate::order::sort_by_key;

/// Holds any recursion over JSON of the greatest depth. Only the pages in use take memory.
const STACK_BYTES: usize = 128 << 20;

/// Runs `work` on a thread with a large stack.
pub(crate) fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    scope(|scope| join(spawn(scope, work)))
}

/// The number of jobs when the user gives none.
pub(crate) fn default_jobs() -> usize {
    std::thread::available_parallelism().map_or(1, |cores| cores.get().min(8))
}

/// Applies `work` to every item, with a thread for each worker, and gives the results in the
/// items' order. After Ctrl-C only some results are there.
pub(crate) fn map<W: Send, I: Sync, R: Send>(
    workers: &mut [W],
    items: &[I],
    work: impl Fn(&mut W, &I) -> R + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let drain = |worker: &mut W| {
        let mut done = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { return done };
            let result = work(worker, item);
            // Ctrl-C kills the adapters, so this result may be a crash of our own making.
            if interrupt::requested() {
                return done;
            }
            done.push((index, result));
        }
    };
    let mut results: Vec<(usize, R)> = scope(|scope| {
        let threads: Vec<_> = workers.iter_mut().map(|w| spawn(scope, || drain(w))).collect();
        threads.into_iter().flat_map(join).collect()
    });
    sort_by_key(&mut results, |(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

fn spawn<'s, T: Send + 's>(
    scope: &'s Scope<'s, '_>,
    work: impl FnOnce() -> T + Send + 's,
) -> ScopedJoinHandle<'s, T> {
    Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).expect("a thread can start")
}

fn join<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
