#!/usr/bin/env bash
# Runs each starter as a new user would: `init`, then the command that it prints.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

CLAUSEWISE=$(realpath "$(command -v "${CLAUSEWISE:?set it to the built clausewise command}")")
clausewise() { "$CLAUSEWISE" "$@"; }
checks=$PWD/conformance/tests/starters
export CARGO_TARGET_DIR=$PWD/target/starters CARGO_PROFILE_DEV_DEBUG=false
rustfmt --check --edition 2024 conformance/adapters/starters/rust/src/main.rs
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Runs the printed command with further flags, and holds its last line to a pattern.
expect() {
  local pattern=$1 verdict
  shift
  eval "${next/ -- / ${*@Q} -- }" >run.log 2>&1 || true
  verdict=$(tail -n 1 run.log)
  echo "$adapter, $language: $verdict"
  [[ $verdict =~ $pattern ]] || { head -n 80 run.log; exit 1; }
}

for adapter in python node rust; do
  case $adapter in
    python) file=adapter.py echo='print("stray"); return {"value": data}' ;;
    node) file=adapter.mjs echo='console.log("stray"); return { value: input ?? null };' ;;
    rust) file=src/main.rs echo='json!({"value": input})' ;;
  esac
  for language in qcl fel faql flowspec qontinui; do
    folder="l'adaptateur $adapter é/$language"
    next=$(clausewise init --lang "$language" --adapter "$adapter" "$folder" | grep '^  clausewise test')
    # As it is written, it reads every request of the corpus and declines it.
    expect ' 0 passed, 0 failed, [1-9][0-9]* unsupported' --jobs 1
    if [[ -d $checks/$language ]]; then
      sed -i.bak "s/[a-z].*\"not written yet\".*/$echo/" "$folder/$file"
      expect '^ok: .* [1-9][0-9]* passed, 0 failed, 0 unsupported' --jobs 1 --corpus "$checks"
    fi
  done
done
cargo clippy --quiet --manifest-path "$folder/Cargo.toml" -- -D warnings
