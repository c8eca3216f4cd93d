//! Stack room for bounded recursion, so that the limits hold on a thread of any size.

/// What one level of nesting may use, all the rules of a precedence ladder together.
const BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) { 64 << 10 } else { 12 << 10 };
const SPARE_LEVELS: usize = 4;
const SEGMENT_BYTES: usize = 4 << 20;

/// Runs `work` with room for `levels` of nesting: for recursion that cannot call [`descend`],
/// such as a generated parser's.
#[inline]
pub fn with_room<T>(levels: usize, work: impl FnOnce() -> T) -> T {
    let needed = (levels + SPARE_LEVELS) * BYTES_PER_LEVEL;
    stacker::maybe_grow(needed, needed + SEGMENT_BYTES, work)
}

/// Runs one level of a recursion, on a new stack segment when this one is nearly full.
/// The caller still has to bound the depth.
#[inline]
pub fn descend<T>(work: impl FnOnce() -> T) -> T {
    with_room(0, work)
}
