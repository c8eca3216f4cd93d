//! The reader of Flutter's semantics dumps.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("flutter_dump", bytes));
