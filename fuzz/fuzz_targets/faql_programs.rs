//! Generated FAQL programs, and near misses of them.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("faql_programs", bytes));
