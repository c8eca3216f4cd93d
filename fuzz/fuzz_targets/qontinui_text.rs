//! Any text as a Qontinui program and its input.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("qontinui_text", bytes));
