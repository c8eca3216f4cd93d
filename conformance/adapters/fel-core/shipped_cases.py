"""Runs the cases that the fel-core crate ships on the FEL reference: an outside check of ours.

Usage: python3 shipped_cases.py CLAUSEWISE [--verbose]

The cases are read where Cargo unpacks the crate, and are asked in the edition that they belong to.
The check fails unless the reference agrees with all of them.
"""

import argparse
import json
import subprocess
import sys
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

MANIFEST = Path(__file__).with_name("Cargo.toml")
# The clock that the crate's cases of today() and now() assume.
NOW = "2026-03-20T00:00:00"
EDITION = "2026-05"
# The one kind of diagnostic that the cases list wherever it arises; see FEL-R57.
LISTED_KIND = "UndefinedFunction"


def output_of(command: list[str], given: str = "") -> str:
    """What a command prints. Its complaints go to the terminal."""
    return subprocess.run(
        command, input=given, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


def read_lines(text: str) -> list[Any]:
    """JSON Lines, with exact numbers."""
    return [json.loads(line, parse_float=Decimal) for line in text.split("\n") if line]


def shipped_cases() -> str:
    """The text of the crate's file of cases; Cargo fetches the crate if it has to."""
    metadata = ["cargo", "metadata", "--locked", "--format-version=1"]
    packages = json.loads(output_of([*metadata, f"--manifest-path={MANIFEST}"]))
    crate = next(each for each in packages["packages"] if each["name"] == "fel-core")
    folder = Path(crate["manifest_path"]).parent
    return (folder / "conformance" / "fel-conformance.jsonl").read_text("utf-8")


def request(number: int, case: Any) -> str:
    """A case as a line of the adapter protocol."""
    fields = {
        "id": number,
        "op": "eval",
        "language": "fel",
        "edition": EDITION,
        "source": case["expression"],
        "input": {"data": case["environment"], "now": NOW},
    }
    return json.dumps(fields, default=lambda exact: {"$number": str(exact)}) + "\n"


def is_same(ours: Any, theirs: Any) -> bool:
    """Compares across encodings: theirs writes dates, and long numbers, as strings."""
    if isinstance(ours, dict):
        if "$date" in ours:
            return bool(ours["$date"] == theirs)
        if "$money" in ours:
            money = ours["$money"]
            return is_same({**money, "amount": Decimal(money["amount"])}, theirs)
        return (
            isinstance(theirs, dict)
            and ours.keys() == theirs.keys()
            and all(is_same(ours[key], theirs[key]) for key in ours)
        )
    if isinstance(ours, list):
        return (
            isinstance(theirs, list)
            and len(ours) == len(theirs)
            and all(map(is_same, ours, theirs))
        )
    if isinstance(ours, Decimal) and isinstance(theirs, str):
        try:
            return ours == Decimal(theirs)
        except InvalidOperation:
            return False
    return isinstance(ours, bool) == isinstance(theirs, bool) and bool(ours == theirs)


def agrees(case: Any, response: Any) -> bool:
    """The value is the same, and so are the kinds of diagnostic that a case would list."""
    kinds = [each["kind"] for each in response.get("diagnostics", [])]
    return (
        "value" in response
        and is_same(response["value"], case["expectedValue"])
        and [kind for kind in kinds if kind == LISTED_KIND] == case["expectedDiagnosticKinds"]
    )


def main() -> int:
    """Prints the tally, and gives the exit code."""
    parser = argparse.ArgumentParser(description="Run fel-core's cases on the reference.")
    parser.add_argument("clausewise", help="the built clausewise command")
    parser.add_argument("--verbose", action="store_true", help="list the agreements too")
    options = parser.parse_args()
    try:
        cases = read_lines(shipped_cases())
        requests = "".join(request(number, case) for number, case in enumerate(cases))
        responses = read_lines(output_of([options.clausewise, "serve"], requests))
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2

    agreed = 0
    for case, response in zip(cases, responses, strict=True):
        does_agree = agrees(case, response)
        agreed += does_agree
        if options.verbose or not does_agree:
            verdict = "agrees" if does_agree else f"should give {case['expectedValue']}"
            print(f"{case['expression']} {verdict}: {response}")
    print(f"{agreed} of {len(cases)} cases agree")
    return 0 if cases and agreed == len(cases) else 1


if __name__ == "__main__":
    sys.exit(main())
