#!/usr/bin/env bash
# Runs the cases that the fel-core crate ships on the FEL reference.
# Run from the repository's root, with CLAUSEWISE naming the built command.
set -euo pipefail

clausewise=${CLAUSEWISE:?set CLAUSEWISE to the built clausewise command}

if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; then
    echo "SKIPPED: running fel-core's own cases needs Python 3.10 or later as python3"
    exit 0
fi

python3 conformance/adapters/fel-core/shipped_cases.py "$clausewise"
