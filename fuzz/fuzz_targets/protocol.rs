//! The adapter protocol's lines and values.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("protocol", bytes));
