#!/usr/bin/env bash
# Lints and builds the cargo-fuzz targets, and runs each for three seconds from a fixed seed.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

: "${CLAUSEWISE:?set it to the built clausewise command}"
cargo fuzz --version 2>/dev/null || cargo install --quiet --locked --debug --version 0.13.2 cargo-fuzz
cargo fmt --check --manifest-path fuzz/Cargo.toml
cargo clippy --quiet --locked --manifest-path fuzz/Cargo.toml --no-default-features -- -D warnings
# `cargo test` has built this beside the command.
FUZZ_SEEDS=$(dirname "$CLAUSEWISE")/fuzz-seeds fuzz/campaign.sh --smoke --seed 1 3
