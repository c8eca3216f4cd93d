#!/usr/bin/env bash
# Lints the adapter of the qcl crate, and holds every version and feature build to its baseline.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

: "${CLAUSEWISE:?set it to the built clausewise command}"
adapters=conformance/adapters/qcl
# One folder for both packages, so that their common dependencies are built once.
target=$adapters/target

for version in 0.1.5 0.1.6; do
  manifest=$adapters/$version/Cargo.toml
  options=(--quiet --locked --manifest-path "$manifest" --target-dir "$target")
  cargo fmt --check --manifest-path "$manifest"
  cargo clippy "${options[@]}" --all-targets -- -D warnings

  for features in "" adv_arith sem_arith,adv_arith sem_arith; do
    echo "qcl $version, features: ${features:-none}"
    cargo build "${options[@]}" --no-default-features --features "$features"
    # Only the cases under features/ ask for anything but the default set.
    if [[ $features == sem_arith ]]; then filter='qcl/*'; else filter='qcl/features/*'; fi
    "$CLAUSEWISE" test --lang qcl --filter "$filter" --strict --baseline "$adapters/$version/baseline.txt" \
      -- "$target/debug/qcl-adapter-${version//./-}"
  done
done
