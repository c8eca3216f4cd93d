#!/usr/bin/env bash
# Lints and type-checks all Python. Run it from the repository's root.
set -euo pipefail

tools=target/python-tools
python3 -m venv "$tools"
"$tools/bin/pip" install --quiet --disable-pip-version-check 'ruff==0.14.*' 'mypy==1.18.*'

mapfile -t files < <(git ls-files '*.py')
"$tools/bin/ruff" check --no-cache --target-version py310 --line-length 100 --extend-select B,I,UP "${files[@]}"
"$tools/bin/ruff" format --no-cache --target-version py310 --line-length 100 --check "${files[@]}"
# A folder at a time, since several hold an adapter.py.
dirname "${files[@]}" | sort -u | while read -r folder; do
    "$tools/bin/mypy" --strict --cache-dir target/mypy "$folder"/*.py
done
