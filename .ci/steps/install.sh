#!/usr/bin/env bash
# Builds the wheel and the npm packages, installs each outside the checkout, and runs the corpus
# with no Rust on the PATH. Run it from the repository's root.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

python3 -m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir "$work/dist" .
node conformance/npm/pack.mjs target/release/clausewise "$work/dist"

python3 -m venv "$work/venv"
mkdir "$work/bin" "$work/project"
for tool in node npm npx sh env; do ln -s "$(command -v "$tool")" "$work/bin"; done
cd "$work/project"
(
  export PATH=$work/venv/bin:$work/bin
  if command -v cargo; then exit 1; fi
  pip install --quiet --disable-pip-version-check --no-index "$work"/dist/*.whl
  clausewise test --strict
  pip uninstall --quiet --yes clausewise
  # Offline, so that the packages of the other platforms are never looked up.
  npm install --offline --no-audit --no-fund --loglevel error --prefix . "$work"/dist/*.tgz
  npx --no clausewise test --strict
  npx --no clausewise test --lang qcl --strict -- npx --no clausewise serve
)
