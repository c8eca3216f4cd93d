#!/usr/bin/env bash
# Runs each starter in each language as a new user would: `init`, then the command that it prints.
# Then it puts the reference behind `answer`, declares every feature, and no case may fail.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

CLAUSEWISE=$(realpath "$(command -v "${CLAUSEWISE:?set it to the built clausewise command}")")
PATH=$(dirname "$CLAUSEWISE"):$PATH
if ! command -v javac >/dev/null; then
  if [[ $EUID == 0 ]]; then root=(env); else root=(sudo); fi
  "${root[@]}" apt-get update -qq
  "${root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq default-jdk-headless >/dev/null
fi
bodies=$PWD/conformance/tests/starters
export CARGO_TARGET_DIR=$PWD/target/starters CARGO_PROFILE_DEV_DEBUG=false
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
rustfmt --check --edition 2024 conformance/adapters/starters/rust/src/main.rs
javac -Xlint:all -Werror -d "$work" conformance/adapters/starters/java/Adapter.java
cd "$work"

# Runs the printed command with further flags, and holds its last line to a pattern.
expect() {
  local pattern=$1 verdict
  shift
  eval "${next/ -- / --timeout 60 ${*@Q} -- }" >run.log 2>&1 || true
  verdict=$(tail -n 1 run.log)
  echo "$adapter, $language $edition: $verdict"
  [[ $verdict =~ $pattern ]] || { head -n 80 run.log; exit 1; }
}

features_of() {
  echo '{"op": "hello"}' | clausewise serve | sed -E "s/.*\"$1\":\{\"features\":\[([^]]*)\].*/\1/"
}

for adapter in ${STARTERS:-python node java rust}; do
  case $adapter in
    python) file=adapter.py ;;
    node) file=adapter.mjs ;;
    java) file=Adapter.java ;;
    rust) file=src/main.rs ;;
  esac
  for choice in qcl fel "fel 2026-05" faql flowspec qontinui; do
    read -r language edition <<<"$choice"
    folder="l'adaptateur $adapter é/$choice"
    next=$(clausewise init --lang "$language" ${edition:+--edition "$edition"} --adapter "$adapter" "$folder" |
      grep '^  clausewise test')
    if [[ $language == qcl ]]; then
      # As it is written, it reads each request and declines it.
      expect ' 0 passed, 0 failed, [1-9][0-9]* unsupported' --jobs 1
      [[ $adapter != rust ]] || cargo clippy --quiet --manifest-path "$folder/Cargo.toml" -- -D warnings
    fi
    sed -i.bak -E \
      -e "/^[a-z ]*(List<String> )?FEATURES/s/(= (List\.of\(|&?\[))[^])]*/\1$(features_of "$language")/" \
      -e "/not written yet/r $bodies/$adapter.txt" -e '/Delete this once/,/not written yet/d' "$folder/$file"
    expect '^ok: .* [1-9][0-9]* passed, 0 failed(, [0-9]+ differs)?$'
  done
done
