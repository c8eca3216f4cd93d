"""A clausewise adapter. Fill in `answer`; the rest speaks the protocol."""

import json
import math
import sys
from decimal import Decimal
from typing import Any

NAME, VERSION = "my-implementation", "0.1"
LANGUAGE = "qcl"
FEATURES: list[str] = ["sem_arith"]  # The language's options that your implementation has on.
DECIMAL = False  # Whether the language's numbers are exact decimals.


def answer(op: str, source: str, data: Any) -> dict[str, Any]:
    """Parse `source` when `op` is "parse"; run it on `data` (or None) when it is "eval".

    Return {"accepted": True} for a parse, {"value": ...} for an eval, or
    {"error": {"phase": "syntax" or "static" or "runtime" or "limit", "message": "..."}}.
    An exception that escapes counts as a crash.
    """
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
        languages = {LANGUAGE: {"features": FEATURES}}
        return {"protocol": 1, "name": NAME, "version": VERSION, "languages": languages}
    if set(request.get("features", FEATURES)) != set(FEATURES):
        return {"unsupported": "it has other features on"}
    return answer(request["op"], request["source"], decode(request.get("input")))


if __name__ == "__main__":
    sys.setrecursionlimit(10_000)  # Some cases nest deeply.
    responses, sys.stdout = sys.stdout, sys.stderr  # A stray print() only logs.
    for line in sys.stdin.buffer:
        request = json.loads(line, parse_float=Decimal if DECIMAL else float)
        response = {"id": request["id"], **respond(request)}
        print(json.dumps(encode(response)), file=responses, flush=True)
