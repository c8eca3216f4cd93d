#!/usr/bin/env bash
# Runs the Qontinui corpus on the Python package qontinui, against its baseline.
# Run from the repository's root, with CLAUSEWISE naming the built command.
set -euo pipefail

clausewise=${CLAUSEWISE:?set CLAUSEWISE to the built clausewise command}
adapter=conformance/adapters/qontinui
package=target/adapters/qontinui

# A pyenv shim exists even when its version is not selected, so each candidate is run.
python=
for candidate in python3 python3.{12..15} "${PYENV_ROOT:-${HOME:-}/.pyenv}"/versions/3.*/bin/python3; do
    if "$candidate" -c 'import pip, sys; sys.exit(sys.version_info < (3, 12))' 2>/dev/null; then
        python=$candidate
        break
    fi
done
if [ -z "$python" ]; then
    echo "SKIPPED: the qontinui adapter needs Python 3.12 or later with pip; none is on PATH or under pyenv"
    exit 0
fi

# The copy of the requirements is made last, so that a broken-off install is repeated.
if ! cmp -s "$adapter/requirements.txt" "$package/requirements.txt"; then
    rm -rf "$package"
    # Its dependencies are a GUI stack that the DSL does not use.
    "$python" -m pip install --quiet --disable-pip-version-check --no-deps --no-compile \
        --target "$package" --requirement "$adapter/requirements.txt"
    cp "$adapter/requirements.txt" "$package/"
fi

"$clausewise" test --lang qontinui --baseline "$adapter/baseline.txt" -- \
    "$python" "$adapter/adapter.py" "$package" --rename-keys
