//! The FAQL evaluator against its naive twin.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clausewise_fuzz_checks::run("faql_naive", bytes));
