#!/usr/bin/env bash
# Checks what a user installs: the documentation, each interpreter alone, and the packaged crates.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

: "${CLAUSEWISE:?set it to the built clausewise command}"
work=$PWD/target/packaging
rm -rf "$work" target/package/*.crate
mkdir -p "$work/crates" "$work/empty"

RUSTDOCFLAGS='-D warnings' cargo doc --quiet --locked --workspace --no-deps

# One at a time, so that no other member turns on a feature that it forgot to ask for.
for folder in reference/*/; do
  package=clausewise-$(basename "$folder")
  cargo check --quiet --locked --package "$package"
  tree=$(cargo tree --locked --package "$package" --edges normal --prefix none)
  if grep -E '^(clap|serde_json|serde_yaml|clausewise|clausewise-corpus) ' <<<"$tree"; then
    echo "$package depends on these, which are the command's" >&2
    exit 1
  fi
done

# Cargo's own verification builds each crate apart, with its dependencies. This builds them once,
# from nothing but what was packaged, and reuses the workspace's third-party builds.
cargo package --quiet --locked --workspace --exclude clausewise-fuzz-checks --no-verify --allow-dirty
patches=()
for archive in target/package/*.crate; do
  tar -xzmf "$archive" -C "$work/crates"
  crate=$work/crates/$(basename "$archive" .crate)
  grep -qx 'publish = false' "$crate/Cargo.toml" && continue
  for file in LICENSE-APACHE LICENSE-MIT README.md; do cmp "$file" "$crate/$file"; done
  name=$(basename "${archive%-*}")
  if [[ $name == clausewise ]]; then
    command_crate=$crate
  else
    patches+=(--config "patch.crates-io.$name.path='$crate'")
  fi
done
manifest=$command_crate/Cargo.toml
{ echo '[workspace]'; sed -n '/^\[profile\.dev\]/,$p' Cargo.toml; } >>"$manifest"
# Under its own name, the command would take the place of the one in target/debug.
sed -i.bak -e '/^default-run/d' -e '/^\[\[bin\]\]/{n;s/clausewise/packaged/;}' "$manifest"
cp Cargo.lock "$command_crate"
cargo update --quiet --workspace --manifest-path "$manifest" "${patches[@]}"
cargo install --quiet --locked --debug --path "$command_crate" --root "$work" --target-dir target \
  "${patches[@]}"

"$CLAUSEWISE" export >"$work/cases.jsonl"
cd "$work/empty"
../bin/packaged export | cmp - ../cases.jsonl
../bin/packaged test --strict --output report.html | tail -n 1
../bin/packaged init --lang qcl --adapter rust >/dev/null
test -s Cargo.toml
