#!/usr/bin/env bash
# Lints and builds the cargo-fuzz targets, and runs each for three seconds from a fixed seed.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

cargo fuzz --version 2>/dev/null || cargo install --quiet --locked --debug --version 0.13.2 cargo-fuzz
cargo fmt --check --manifest-path fuzz/Cargo.toml
cargo clippy --quiet --locked --manifest-path fuzz/Cargo.toml --no-default-features -- -D warnings
# `cargo test` has built this.
FUZZ_SEEDS=target/debug/fuzz-seeds fuzz/campaign.sh --smoke --seed 1 3

# The starter, with the reference behind `answer`. Cargo would build every library again for
# another workspace, so it only resolves the manifest, and rustc links the libraries built above.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"${CLAUSEWISE:?set it to the built clausewise command}" init --lang fel --edition 2026-02 --adapter cargo-fuzz "$work"
cp fuzz/Cargo.lock "$work"
cargo tree --quiet --depth 1 --manifest-path "$work/Cargo.toml"
target=$work/fuzz_targets/$(cargo fuzz list --fuzz-dir "$work").rs
sed -i 's/Response::unsupported("not written yet")/clausewise::reference::answer(request)/' "$target"
built=fuzz/target/$(rustc -vV | sed -n 's/^host: //p')/debug/deps
# shellcheck disable=SC2012 # These names have no blanks.
newest() { echo "$1=$(ls -t "$built/lib$1"-*.rlib | sed -n 1p)"; }
CARGO_MANIFEST_DIR=$work rustc --edition 2021 -D warnings -L "$built" -L fuzz/target/debug/deps \
  --extern "$(newest clausewise)" --extern "$(newest libfuzzer_sys)" -o "$work/starter" "$target"
"$work/starter" -seed=1 -runs=300 -len_control=0 -verbosity=0 -print_funcs=0 -artifact_prefix="$work/"
