#!/usr/bin/env bash
# Runs the Qontinui corpus on the Python package qontinui, against its baseline.
# Run from the repository's root, with CLAUSEWISE naming the built command.
set -euo pipefail

clausewise=${CLAUSEWISE:?set CLAUSEWISE to the built clausewise command}
adapter=conformance/adapters/qontinui
package=target/adapters/qontinui

python=$(bash "$adapter/install.sh" "$package")
if [ -z "$python" ]; then
    echo "SKIPPED: the qontinui adapter needs Python 3.12 or later with pip; none is on PATH or under pyenv"
    exit 0
fi

"$clausewise" test --lang qontinui --baseline "$adapter/baseline.txt" -- \
    "$python" "$adapter/adapter.py" "$package" --rename-keys
