//! Records which open rulings decided a run.
//!
//! Where a specification is silent, an interpreter follows a numbered ruling and calls [`touch`].
//! A result that touched none is the specification's own, and every implementation owes it.
//!
//! ```
//! use clausewise_common::ruling;
//!
//! let (quotient, touched) = ruling::record(|| {
//!     ruling::touch(25);
//!     -7 / 2
//! });
//! assert_eq!((quotient, touched), (-3, vec![25]));
//! ```

use std::cell::Cell;

thread_local! {
    static TOUCHED: Cell<u128> = const { Cell::new(0) };
    static RECORDING: Cell<bool> = const { Cell::new(false) };
}

/// Notes that the open part of the running language's ruling `number` (below 128) decides here.
/// Repeating it changes nothing, so a parser's action may call it.
#[inline]
pub fn touch(number: u8) {
    TOUCHED.set(TOUCHED.get() | 1 << number);
}

/// Calls [`touch`] when `decides` holds.
#[inline]
pub fn touch_if(decides: bool, number: u8) {
    if decides {
        touch(number);
    }
}

/// Like [`touch_if`], for a question that is costly to ask, such as whether a skipped operand
/// would have failed. It is asked only inside [`record`], and whatever it touches is forgotten.
#[inline]
pub fn touch_if_probe(number: u8, decides: impl FnOnce() -> bool) {
    if RECORDING.get() {
        let before = TOUCHED.get();
        let decides = decides();
        TOUCHED.set(before);
        touch_if(decides, number);
    }
}

/// Runs `work`, and if it fails forgets what it touched, apart from the rulings to `keep`. The
/// refusal of a text does not rest on whatever allowed its well-formed start.
pub fn forget_on_failure<T, E>(keep: &[u8], work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    let kept = keep.iter().fold(TOUCHED.get(), |kept, number| kept | 1 << number);
    work().inspect_err(|_| TOUCHED.set(TOUCHED.get() & kept))
}

/// Runs `work`, and gives the numbers of the rulings that it touched, in order.
pub fn record<T>(work: impl FnOnce() -> T) -> (T, Vec<u8>) {
    let outer = TOUCHED.replace(0);
    let was_recording = RECORDING.replace(true);
    let result = work();
    RECORDING.set(was_recording);
    let touched = TOUCHED.get();
    TOUCHED.set(outer | touched);
    (result, (0..128).filter(|number| touched >> number & 1 == 1).collect())
}
