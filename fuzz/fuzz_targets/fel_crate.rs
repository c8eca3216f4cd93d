//! The `fel-core` crate against the reference.
#![no_main]

use clausewise_fuzz_checks::differential::FEL_CORE;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| FEL_CORE.check(fel_core_adapter::answer, bytes));
