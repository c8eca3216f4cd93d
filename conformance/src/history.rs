//! Which of the requests that a process has answered bring a later fault about.

/// How many different requests are sought in one history.
const MAX_SOUGHT: usize = 6;

/// A short part of `rest` after which the fault `shows`, given that it shows after all of it. The
/// needed requests are found from the last to the first, each by bisection.
pub(crate) fn shortest<T: Copy>(mut rest: &[T], mut shows: impl FnMut(&[T]) -> bool) -> Vec<T> {
    let mut needed: Vec<T> = Vec::new();
    while !rest.is_empty() && needed.len() < MAX_SOUGHT {
        let length = least(rest.len(), |n| shows(&[&rest[..n], &needed].concat()));
        let Some((last, before)) = rest[..length].split_last() else { return needed };
        needed.insert(0, *last);
        rest = before;
        if shows(&needed) {
            return needed;
        }
        // A leak that builds up shows best as one request, many times.
        let repeated = |times| [&vec![*last; times], &needed[1..]].concat();
        if needed.len() == 2 && shows(&repeated(length)) {
            return repeated(least(length, |times| shows(&repeated(times))));
        }
    }
    [rest, &needed].concat()
}

/// The least number up to `most` for which something holds, given that it holds for `most`.
fn least(most: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    Vec::from_iter(0..most).partition_point(|number| !holds(*number))
}
