//! The points that an error rests on.

use clausewise_common::{Error, ruling::Point};

use super::points::*;

/// The kind of an error, the words that tell it from others of that kind, and its point.
const GROUNDS: &[(&str, &str, Point)] = &[
    ("unknown-module", "", MISSING_MODULE),
    ("unknown-name", "no variable", UNKNOWN_VARIABLE),
    ("unknown-name", "no function", UNKNOWN_DEFINITION),
    ("unknown-name", "no property", UNKNOWN_DEFINITION),
    ("unknown-name", "no lattice", UNKNOWN_DEFINITION),
    ("duplicate", "already names", DUPLICATE_NAME),
    ("duplicate", "bound twice", REPEATED_VARIABLE),
    ("arity", ", not ", ARGUMENT_COUNT),
    ("arity", "the lattice", TYPE_ARGUMENTS),
    ("lattice", "does not define `lub`", UNDEFINED_BOUND),
    ("lattice", "does not define `glb`", UNDEFINED_BOUND),
    ("direction", "", BOTH_DIRECTIONS),
    ("cycle", "", PROPERTY_CYCLE),
    ("neighbour", "looked up", LOOKUP_ARGUMENT),
    ("neighbour", "stands for", NEIGHBOUR_VALUE),
    ("overflow", "", OVERFLOW),
    ("duplicate-key", "", KEY_CLASH),
    ("everything", "", INFINITE_RESULT),
    ("no-top", "", MAP_TOP),
    ("no-rule", "", NO_FLOW_RULE),
];

pub fn observe(error: &Error) {
    for (kind, words, point) in GROUNDS {
        point.mark_if(error.kind() == *kind && error.message().contains(words));
    }
}
