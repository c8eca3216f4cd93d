#!/usr/bin/env bash
# Lints and builds the FEL adapters, and holds fel-core and formspec-py to their baselines.
# Run it from the repository's root, with CLAUSEWISE naming the built command.
set -euo pipefail

adapters=conformance/adapters
build=target/adapters/fel-core
venv=target/adapters/formspec-py

# judge BASELINE ADAPTER...
judge() {
    local baseline=$1
    shift
    "$CLAUSEWISE" test --lang fel --baseline "$baseline" -- "$@"
}

for manifest in "$adapters"/fel-core/{.,0.1.0}/Cargo.toml; do
    cargo fmt --check --manifest-path "$manifest"
    cargo clippy --quiet --locked --manifest-path "$manifest" --target-dir "$build" -- -D warnings
    cargo build --quiet --locked --manifest-path "$manifest" --target-dir "$build"
done
python3 -m venv "$venv"
"$venv/bin/pip" install --quiet --disable-pip-version-check -r "$adapters/formspec-py/requirements.txt"

judge "$adapters/fel-core/baseline.txt" "$build/debug/fel-core-adapter-0-3-0"
judge "$adapters/fel-core/0.1.0/baseline.txt" "$build/debug/fel-core-adapter-0-1-0"
judge "$adapters/formspec-py/baseline.txt" "$venv/bin/python" "$adapters/formspec-py/adapter.py"
