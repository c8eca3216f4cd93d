#!/usr/bin/env bash
# Runs every command that the README shows. One whose comment says "exits 1" has to; the others
# have to succeed. Run it from the repository's root.
set -euo pipefail

export CARGO_INSTALL_ROOT=$PWD/target/readme
export PATH=$CARGO_INSTALL_ROOT/bin:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sed -n '/^```sh$/,/^```$/{/^```/!p}' README.md | while IFS= read -r command; do
    case $command in
        'cargo test'*) continue ;; # .ci/run has run it already.
        cargo*) folder=$PWD ;;
        *) folder=$scratch ;;
    esac
    [[ $command == *'# exits 1'* ]] && expected=1 || expected=0
    echo "\$ $command"
    status=0
    (cd "$folder" && bash -c "$command") </dev/null >"$scratch/output" 2>&1 || status=$?
    if [[ $status != "$expected" ]]; then
        tail -n 40 "$scratch/output"
        echo "It exited with $status, not $expected."
        exit 1
    fi
    tail -n 1 "$scratch/output"
done
