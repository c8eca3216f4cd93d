//! The readers of corpus files and of YAML data.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("yaml", bytes));
