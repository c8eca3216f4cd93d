//! Chooses among the woven mutants. A scratch copy of `clausewise-common` gets it as `mutant`.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

static ACTIVE: AtomicU32 = AtomicU32::new(0);
static REACHED: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());

/// Turns one mutant on; 0 is none.
pub fn select(number: u32) {
    ACTIVE.store(number, Relaxed);
}

/// The mutant that is on.
pub fn active() -> u32 {
    ACTIVE.load(Relaxed)
}

/// The mutant that is on. When none is, this notes that `site` was reached.
pub fn at(site: u32) -> u32 {
    let number = active();
    if number == 0 {
        REACHED.lock().unwrap().insert(site);
    }
    number
}

/// The sites reached since the last call.
pub fn take_reached() -> BTreeSet<u32> {
    std::mem::take(&mut REACHED.lock().unwrap())
}
