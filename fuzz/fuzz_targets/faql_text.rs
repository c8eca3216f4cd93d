//! Any text as a FAQL program and its input.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("faql_text", bytes));
