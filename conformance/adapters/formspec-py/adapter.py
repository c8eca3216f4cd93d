"""The clausewise adapter of formspec-py: one request a line in, one response a line out."""

import json
import re
import sys
from decimal import Decimal
from importlib import import_module, metadata
from typing import Any

# Imported by name, so that this file type-checks where the package is not installed.
fel = import_module("formspec.fel")

Json = dict[str, Any]

# The keys of `input` for which `evaluate` has no parameter.
UNREACHABLE = ("fields", "repeat", "now", "locale", "meta", "bindings")
RATIFIED = "2026-05"
STATE_FLAGS = {"valid", "relevant", "readonly", "required"}

# Errors have no kinds, so only their wording tells these from the rest.
UNDEFINED_FUNCTION = re.compile("^Undefined function")
ARITY = re.compile(r"requires .*\d arguments?")
LIMIT = re.compile("evaluation depth exceeded")


class UnsupportedError(Exception):
    """The package cannot be asked this."""


def decode(value: Any) -> Any:
    """Turn a protocol value into the plain data that `evaluate` takes."""
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    match list(value.items()):
        case [("$number" | "$int", text)]:
            return json.loads(text, parse_float=Decimal)
        case [("$money", money)]:
            return money
        case [("$date", _)]:
            raise UnsupportedError("the package takes no dates as input")
        case [("$object", entries)]:
            return decode_entries(entries)
        case _:
            return decode_entries(value)


def decode_entries(entries: Json) -> Json:
    """Decode the values of a map."""
    return {key: decode(item) for key, item in entries.items()}


def encode(value: Any) -> Any:
    """Turn one of the package's values into the protocol's encoding."""
    match value:
        case fel.FelNumber():
            return {"$number": f"{value.value:f}"}
        case fel.FelDate():
            return {"$date": value.value.isoformat()}
        case fel.FelMoney():
            return {"$money": {"amount": f"{value.amount:f}", "currency": value.currency}}
        case fel.FelArray():
            return [encode(item) for item in value.elements]
        case fel.FelObject():
            entries = {key: encode(item) for key, item in value.fields.items()}
            tagged = len(entries) == 1 and next(iter(entries)).startswith("$")
            return {"$object": entries} if tagged else entries
        case _:
            return fel.to_python(value)


def failure(phase: str, message: str) -> Json:
    """Build an error response."""
    return {"error": {"phase": phase, "message": message}}


def syntax_error(source: str) -> str | None:
    """Give the parser's complaint, if it has one."""
    try:
        fel.parse(source)
    except (fel.FelSyntaxError, ValueError) as error:
        return str(error)
    return None


def uses_bang(source: str) -> bool:
    """Tell whether an accepted source has a prefix `!`.

    Only strings and comments can hold a `#`, so the parser itself shows where each `!` stands.
    """
    masked = re.sub("!(?!=)", "#", source)
    return masked != source and syntax_error(masked) is not None


def diagnostic(message: str) -> Json:
    """Build a diagnostic, with the one kind that the protocol compares."""
    kind = "UndefinedFunction" if UNDEFINED_FUNCTION.search(message) else None
    return {"kind": kind, "message": message}


def evaluate(source: str, given: Json, is_ratified: bool) -> Json:
    """Evaluate a source that parses."""
    for key in UNREACHABLE:
        if given.get(key) is not None:
            raise UnsupportedError(f"the package takes no `{key}`")
    states = given.get("states", {})
    if any(set(flags) != STATE_FLAGS for flags in states.values()):
        raise UnsupportedError("the package takes a state only with all four flags")
    data = decode_entries(given.get("data", {}))
    if "self" in given:
        # A bare `$` reads the field with the empty name.
        data[""] = decode(given["self"])
    variables = decode_entries(given.get("variables", {}))
    result = fel.evaluate(
        source,
        data,
        instances=decode_entries(given.get("instances", {})),
        mip_states=states,
        variables={name: fel.from_python(value) for name, value in variables.items()},
    )
    messages = [each.message for each in result.diagnostics if each.severity is fel.Severity.ERROR]
    for message in messages:
        # The package has no checker. It reports the definition errors that it meets while running.
        if not is_ratified and (UNDEFINED_FUNCTION.search(message) or ARITY.search(message)):
            return failure("static", message)
        if LIMIT.search(message):
            return failure("limit", message)
    return {"value": encode(result.value), "diagnostics": [diagnostic(each) for each in messages]}


def answer(request: Json) -> Json:
    """Answer one request."""
    if request["op"] == "hello":
        return {
            "protocol": 1,
            "name": "formspec-py",
            "version": metadata.version("formspec-py"),
            "languages": {"fel": {"features": ["bang_not"], "edition": RATIFIED}},
        }
    features = request.get("features", [])
    if request["language"] != "fel" or features not in ([], ["bang_not"]):
        raise UnsupportedError("only FEL, and no feature but `bang_not`")
    source = request["source"]
    is_ratified = request.get("edition") == RATIFIED
    if (message := syntax_error(source)) is not None:
        return failure("syntax", message)
    # `bang_not` only adds programs, so having it on matters only where an accepted one uses it.
    if not is_ratified and not features and uses_bang(source):
        raise UnsupportedError("the prefix `!` cannot be switched off")
    if request["op"] == "parse":
        return {"accepted": True}
    return evaluate(source, request.get("input", {}), is_ratified)


def main() -> None:
    """Serve until the input ends. An exception of the package is a finding, so it is not caught."""
    for line in sys.stdin.buffer:
        request = json.loads(line, parse_float=Decimal)
        try:
            response = answer(request)
        except UnsupportedError as reason:
            response = {"unsupported": str(reason)}
        print(json.dumps({"id": request["id"], **response}), flush=True)


if __name__ == "__main__":
    main()
