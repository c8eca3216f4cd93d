//! The reader of ATerm text.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("aterm", bytes));
