#!/usr/bin/env bash
# install.sh FOLDER: installs the Python package qontinui there, and prints the Python that runs it.
# It prints nothing when there is no Python 3.12 or later with pip, on PATH or under pyenv.
set -euo pipefail

package=${1:?name the folder to install into}
requirements=$(dirname "$0")/requirements.txt

# A pyenv shim exists even when its version is not selected, so each candidate is run.
for python in python3 python3.{12..15} "${PYENV_ROOT:-${HOME:-}/.pyenv}"/versions/3.*/bin/python3; do
    "$python" -c 'import pip, sys; sys.exit(sys.version_info < (3, 12))' 2>/dev/null || continue
    # The copy of the requirements is made last, so that a broken-off install is repeated.
    if ! cmp -s "$requirements" "$package/requirements.txt"; then
        # Its dependencies are a GUI stack that the DSL does not use.
        "$python" -m pip install --quiet --disable-pip-version-check --no-deps --no-compile \
            --upgrade --target "$package" --requirement "$requirements" >&2
        cp "$requirements" "$package/"
    fi
    echo "$python"
    break
done
