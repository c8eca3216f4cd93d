#!/usr/bin/env bash
# Lints and builds the cargo-fuzz targets, and runs each for three seconds from a fixed seed.
# Run it from the repository's root.
set -euo pipefail

cargo fuzz --version 2>/dev/null || cargo install --quiet --locked --debug --version 0.13.2 cargo-fuzz
cargo fmt --check --manifest-path fuzz/Cargo.toml
cargo clippy --quiet --locked --manifest-path fuzz/Cargo.toml --no-default-features -- -D warnings
# `cargo test` has built this.
FUZZ_SEEDS=target/debug/fuzz-seeds fuzz/campaign.sh --smoke --seed 1 3
