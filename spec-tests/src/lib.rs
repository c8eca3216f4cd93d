//! What the tests of every language share.

pub mod naive;

mod law;
mod sample;

pub use law::assert_law;
pub use sample::{assert_mostly_sound, sample};

use proptest::test_runner::{Config, RngSeed};

/// A `proptest` configuration that tries the same `cases` on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Runs `work` on a 2 MiB thread, the smallest stack that the interpreters promise to fit.
pub fn on_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(2 << 20).spawn_scoped(scope, work);
        thread.expect("a thread starts").join().unwrap_or_else(|p| std::panic::resume_unwind(p))
    })
}
