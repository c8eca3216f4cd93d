"""Runs the cases that the fel-core crate ships on the FEL reference: an outside check of ours.

Usage: python3 shipped_cases.py CLAUSEWISE [--verbose]

The cases are read where Cargo unpacks the crate. The check fails unless the disagreements are
exactly those of KINDS, which docs/fel.md explains.
"""

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NamedTuple

MANIFEST = Path(__file__).with_name("Cargo.toml")
# The clock that the crate's cases of today() and now() assume.
NOW = "2026-03-20T00:00:00"


class Kind(NamedTuple):
    """A reason to disagree, known by the reference's error or diagnostic."""

    title: str
    message: str
    cases: int


KINDS = [
    Kind("the operator ==", r"`==` is no operator", 15),
    Kind("arithmetic on money", r"`.` takes numbers, not .*money", 7),
    Kind("prev, next or parent outside a repeat", r"`\w+\(\)` works only inside", 3),
    Kind("formatNumber and formatDate", r"there is no function `format\w+`", 2),
    Kind("an unknown function as null", r"there is no function", 2),
    Kind("an undeclared @instance as null", r"no instance is named", 2),
    Kind("min and max of several arguments", r"`(min|max)` takes 1 argument", 2),
]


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
    """A case lists only some kinds of diagnostic, so an empty list forbids none."""
    is_diagnosed = "diagnostics" in response or not case["expectedDiagnosticKinds"]
    has_value = "value" in response
    return has_value and is_diagnosed and is_same(response["value"], case["expectedValue"])


def reason(response: Any) -> str:
    """The title of the first kind that explains a disagreement."""
    complaint = response.get("error") or response.get("diagnostics", [{}])[0]
    message = complaint.get("message", "")
    titles = (kind.title for kind in KINDS if re.match(kind.message, message))
    return next(titles, "unexplained")


def main() -> int:
    """Prints the tally, and gives the exit code."""
    parser = argparse.ArgumentParser(description="Run fel-core's cases on the reference.")
    parser.add_argument("clausewise", help="the built clausewise command")
    parser.add_argument("--verbose", action="store_true", help="list each disagreement")
    options = parser.parse_args()
    try:
        cases = read_lines(shipped_cases())
        requests = "".join(request(number, case) for number, case in enumerate(cases))
        responses = read_lines(output_of([options.clausewise, "serve"], requests))
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2

    found: Counter[str] = Counter()
    for case, response in zip(cases, responses, strict=True):
        if not agrees(case, response):
            title = reason(response)
            found[title] += 1
            if options.verbose or title == "unexplained":
                print(f"{title}: {case['expression']} gives {response}")
    print(f"{len(cases) - found.total():4} of {len(cases)} cases agree")
    for title, count in found.most_common():
        print(f"{count:4} {title}")
    if found != Counter({kind.title: kind.cases for kind in KINDS}):
        print("error: these are not the known disagreements", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
