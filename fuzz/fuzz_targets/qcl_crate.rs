//! The `qcl` crate against the reference.
#![no_main]

use clausewise_fuzz_checks::differential::QCL;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| QCL.check(qcl_adapter::answer, bytes));
