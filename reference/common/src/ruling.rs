//! Records which open points decided a run.
//!
//! Where a specification is silent, an interpreter follows a ruling and marks its [`Point`]. A
//! result with no mark is the specification's own, and every implementation owes it.
//!
//! ```
//! use clausewise_common::ruling::{self, Point};
//!
//! const ROUNDING: Point = Point::part(25, "rounding");
//!
//! let (quotient, points) = ruling::record_points(|| {
//!     ROUNDING.mark();
//!     -7 / 2
//! });
//! assert_eq!((quotient, points[0].id("qcl")), (-3, "QCL-R25.rounding".to_owned()));
//! ```

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

thread_local! {
    static MARKED: RefCell<BTreeSet<Point>> = const { RefCell::new(BTreeSet::new()) };
    static RECORDING: Cell<bool> = const { Cell::new(false) };
}

/// One question that a specification leaves open: a numbered ruling, or a named part of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    ruling: u8,
    part: Option<&'static str>,
}

impl Point {
    /// A ruling that has no parts.
    pub const fn whole(ruling: u8) -> Point {
        Point { ruling, part: None }
    }

    /// The part `name` of a ruling.
    pub const fn part(ruling: u8, name: &'static str) -> Point {
        Point { ruling, part: Some(name) }
    }

    /// Its id in the language's `rulings.yaml`.
    pub fn id(self, language: &str) -> String {
        let whole = format!("{}-R{}", language.to_ascii_uppercase(), self.ruling);
        self.part.map_or_else(|| whole.clone(), |part| format!("{whole}.{part}"))
    }

    /// Notes that this point decides here, if anybody listens. Repeating it changes nothing.
    #[inline]
    pub fn mark(self) {
        if is_recording() {
            MARKED.with_borrow_mut(|marked| marked.insert(self));
        }
    }

    /// Calls [`Point::mark`] when `decides` holds.
    #[inline]
    pub fn mark_if(self, decides: bool) {
        if decides {
            self.mark();
        }
    }
}

/// Whether anybody listens to the marks.
#[inline]
pub fn is_recording() -> bool {
    RECORDING.get()
}

/// Runs `work` with nobody listening, as to try an operand that was skipped.
pub fn aside<T>(work: impl FnOnce() -> T) -> T {
    listening(false, work)
}

/// Runs `work`, and gives the points that it marked, in order.
pub fn record_points<T>(work: impl FnOnce() -> T) -> (T, Vec<Point>) {
    let outer = MARKED.take();
    let result = listening(true, work);
    let points = Vec::from_iter(MARKED.replace(outer));
    points.iter().for_each(|point| point.mark());
    (result, points)
}

/// Runs `work`, and gives the numbers of the rulings that it touched, in order.
pub fn record<T>(work: impl FnOnce() -> T) -> (T, Vec<u8>) {
    let (result, points) = record_points(work);
    let mut numbers: Vec<u8> = points.iter().map(|point| point.ruling).collect();
    numbers.dedup();
    (result, numbers)
}

/// Marks the whole ruling `number`.
#[inline]
pub fn touch(number: u8) {
    Point::whole(number).mark();
}

/// Calls [`touch`] when `decides` holds.
#[inline]
pub fn touch_if(decides: bool, number: u8) {
    Point::whole(number).mark_if(decides);
}

/// Like [`touch_if`], for a question that is costly to ask. It is asked [`aside`], and only while
/// somebody listens.
#[inline]
pub fn touch_if_probe(number: u8, decides: impl FnOnce() -> bool) {
    touch_if(is_recording() && aside(decides), number);
}

/// Runs `work`, and if it fails forgets what it touched, apart from the rulings to `keep`.
pub fn forget_on_failure<T, E>(keep: &[u8], work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    let before = MARKED.with_borrow(Clone::clone);
    let is_kept = |point: &Point| before.contains(point) || keep.contains(&point.ruling);
    work().inspect_err(|_| MARKED.with_borrow_mut(|marked| marked.retain(is_kept)))
}

fn listening<T>(is_on: bool, work: impl FnOnce() -> T) -> T {
    /// A caller may catch a panic of `work`, and go on.
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            RECORDING.set(self.0);
        }
    }
    let _restore = Restore(RECORDING.replace(is_on));
    work()
}
