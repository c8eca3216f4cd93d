"""A clausewise adapter. Fill in `answer`; the rest speaks the protocol."""

from __future__ import annotations

import json
import math
import sys
from decimal import Decimal
from typing import Any

NAME, VERSION = "my-implementation", "0.1"
LANGUAGE = "qcl"
EDITION: str | None = None  # The edition that you follow, in a language that has editions.
FEATURES: list[str] = ["sem_arith"]  # The language's options that your implementation can turn on.

# What the protocol means when a request does not say. Leave these as they are.
DEFAULT_FEATURES: list[str] = ["sem_arith"]
DEFAULT_EDITION: str | None = None
DECIMAL = False  # Whether the language's numbers are exact decimals.


def answer(
    op: str, source: str, data: Any, features: set[str], edition: str | None
) -> dict[str, Any]:
    """Parse `source` when `op` is "parse"; run it on the input `data` (or None) when it is "eval".

    A parse gives {"accepted": True}. Either may give {"error": {"phase": "syntax", "message":
    "..."}}, where the phase may also be "static", "runtime" or "limit".

    SHAPES

    An exception that escapes counts as a crash.
    """
    if features != set(DEFAULT_FEATURES):  # Delete this once you turn on exactly `features`.
        return {"unsupported": "features"}
    return {"unsupported": "not written yet"}


def decode(value: Any) -> Any:
    """Turn tagged numbers into int, float or Decimal. Other `$` values stay as they are."""
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    if len(value) == 1:
        [(tag, inner)] = value.items()
        if tag == "$object":
            return {tag: {key: decode(item) for key, item in inner.items()}}
        if number := {"$int": int, "$float": float, "$number": Decimal}.get(tag):
            return number(inner)
    return {key: decode(item) for key, item in value.items()}


def encode(value: Any) -> Any:
    """Tag the numbers that plain JSON cannot hold."""
    if isinstance(value, (list, tuple)):
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, float) and not math.isfinite(value):
        return {"$float": str(value).replace("nan", "NaN")}
    return {"$number": f"{value:f}"} if isinstance(value, Decimal) else value


def respond(request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] == "hello":
        languages = {LANGUAGE: {"features": FEATURES, "edition": EDITION}}
        return {"protocol": 1, "name": NAME, "version": VERSION, "languages": languages}
    features = set(request.get("features", DEFAULT_FEATURES))
    edition = request.get("edition", DEFAULT_EDITION)
    return answer(request["op"], request["source"], decode(request.get("input")), features, edition)


if __name__ == "__main__":
    sys.setrecursionlimit(20_000)  # Some cases nest deeply.
    responses, sys.stdout = sys.stdout, sys.stderr  # A stray print() only logs.
    for line in sys.stdin.buffer:
        request = json.loads(line, parse_float=Decimal if DECIMAL else float)
        response = {"id": request["id"], **respond(request)}
        print(json.dumps(encode(response)), file=responses, flush=True)
