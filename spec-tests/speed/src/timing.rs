//! Clocks. Other work on the machine only ever adds time, so the best of many rounds is kept.

use std::hint::black_box;
use std::time::Duration;

use anyhow::Result;
use rustix::time::{ClockId, clock_gettime};

/// Long enough to hide the cost of the clock, and short enough to pass without an interruption.
const BATCH: Duration = Duration::from_micros(500);
const BATCHES: usize = 60;

/// What `work` gives, and the CPU time that it takes.
pub fn cpu_time<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let now = || Duration::try_from(clock_gettime(ClockId::ProcessCPUTime)).unwrap_or_default();
    let start = now();
    let result = black_box(work());
    (result, now() - start)
}

/// The least time of each of several measurements, which take turns for some rounds.
pub fn best_of<const N: usize>(
    rounds: usize,
    mut round: impl FnMut() -> Result<[Duration; N]>,
) -> Result<[Duration; N]> {
    let mut best = [Duration::MAX; N];
    for _ in 0..rounds {
        best.iter_mut().zip(round()?).for_each(|(best, time)| *best = time.min(*best));
    }
    Ok(best)
}

/// The CPU time of one call of each of two quick functions, dropping its result included.
pub fn side_by_side<A, B>(one: impl Fn() -> A, other: impl Fn() -> B) -> Result<[Duration; 2]> {
    let calls = (calls_in_a_batch(&one), calls_in_a_batch(&other));
    best_of(BATCHES, || Ok([batch(calls.0, &one) / calls.0, batch(calls.1, &other) / calls.1]))
}

fn batch<T>(calls: u32, work: impl Fn() -> T) -> Duration {
    cpu_time(|| (0..calls).for_each(|_| drop(black_box(work())))).1
}

fn calls_in_a_batch<T>(work: impl Fn() -> T) -> u32 {
    let mut calls = 1;
    while batch(calls, &work) < BATCH {
        calls *= 2;
    }
    calls
}
