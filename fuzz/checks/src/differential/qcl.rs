//! The known faults of the `qcl` crate 0.1.6, in the order of `docs/implementations/qcl.md`.

use super::Subject;
use super::Symptom::{Accepts, Refuses};
use super::known::Trigger::Code;
use super::known::known;

/// The `qcl` crate, with all its arithmetic.
#[rustfmt::skip]
pub static QCL: Subject = Subject {
    language: "qcl",
    features: &["sem_arith", "adv_arith"],
    known: &[
        known("qcl/access/first-segment/integer-parses", Refuses, Code(r"@\s*[-+0-9@]")),
        known("qcl/grammar/whole-source/empty", Accepts, Code(r"^\s*$")),
        known("qcl/postfix/scalar/int", Refuses, Code(r"(^|[^.\w])\d+(\.\d+\.|\.\D)")),
        known("qcl/grammar/blanks-in-a-path/after-the-dot-of-two-indices", Refuses, Code(r"\.\s+[-+]?\d+\.")),
        known("qcl/access/index/in-touching-the-index", Refuses, Code(r"\.\s*[-+]?\d+in")),
        known("qcl/lexical/sign-in-every-base/smallest-hex", Refuses, Code(r"-0[xX]0*80{15}|-0[oO]0*10{21}")),
    ],
};
