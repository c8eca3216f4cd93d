#!/usr/bin/env bash
# Lints the JavaScript, and tests the HTML report in headless Chromium.
# Run it from the repository's root, with $CLAUSEWISE naming the built command.
set -euo pipefail

: "${CLAUSEWISE:?set it to the built clausewise command}"
tests=conformance/tests/browser

find_chromium() { command -v chromium || command -v chromium-browser || command -v google-chrome; }
if [[ -z ${CHROMIUM:-} ]] && ! find_chromium >/dev/null; then
  if [[ $EUID == 0 ]]; then root=(env); else root=(sudo); fi
  "${root[@]}" apt-get update -qq
  "${root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium >/dev/null
fi

npm ci --prefix "$tests" --no-audit --no-fund --loglevel error
"$tests/node_modules/.bin/eslint" --config "$tests/eslint.config.js" --max-warnings 0 \
  conformance/src conformance/adapters/starters "$tests"
CHROMIUM=${CHROMIUM:-$(find_chromium)} CLAUSEWISE=$(realpath "$(command -v "$CLAUSEWISE")") \
  node --test --test-reporter spec "$tests/report.test.js"
