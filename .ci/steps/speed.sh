#!/usr/bin/env bash
# Lints the benchmark, which is a workspace of its own. It measures nothing.
# Run it from the repository's root.
set -euo pipefail

manifest=spec-tests/speed/Cargo.toml
cargo fmt --check --manifest-path "$manifest"
cargo clippy --quiet --manifest-path "$manifest" --target-dir target -- -D warnings
