"""A clausewise adapter for the Python package qontinui 0.1.1.

See docs/implementations/qontinui.md for how to install the package and run this.
"""

import argparse
import importlib
import importlib.metadata
import json
import sys
import types
from pathlib import Path
from typing import Any

from keys import rename_keys
from scripted_host import ScriptedHost, UnencodableError

Message = dict[str, Any]


def failure(phase: str, cause: object) -> Message:
    """An error response."""
    return {"error": {"phase": phase, "message": ascii(cause)}}


def raised(phase: str, cause: Exception) -> Message:
    """The response for an exception. The package wraps some, so the whole chain is searched."""
    link: BaseException | None = cause
    while link is not None:
        if isinstance(link, RecursionError | MemoryError):
            return failure("limit", link)
        link = link.__cause__ or link.__context__
    return failure(phase, cause)


class Adapter:
    """Answers the protocol's requests with the package installed in one folder."""

    def __init__(self, folder: Path, version: str, *, renames: bool) -> None:
        # The package's own top level imports a GUI stack that the DSL does not use.
        top = types.ModuleType("qontinui")
        top.__path__ = [str(folder / "qontinui")]
        sys.modules["qontinui"] = top
        self.loading = importlib.import_module("qontinui.runner.json")
        self.running = importlib.import_module("qontinui.runner.dsl.executor")
        self.version = version
        self.renames = renames

    def answer(self, request: Message) -> Message:
        """The response to one request, without its id."""
        op = request.get("op")
        if op == "hello":
            return {
                "protocol": 1,
                "name": "qontinui (keys renamed)" if self.renames else "qontinui",
                "version": self.version,
                "languages": {"qontinui": {"features": []}},
            }
        if op not in ("parse", "eval") or not isinstance(request.get("source"), str):
            return failure("request", "expected hello, or parse or eval with a source")
        if request.get("language") != "qontinui":
            return {"unsupported": "this adapter knows only qontinui"}
        if request.get("features"):
            return {"unsupported": "the package has no optional features"}

        source = rename_keys(request["source"]) if self.renames else request["source"]
        try:
            document = self.loading.DSLParser().parse_json(source)
        except Exception as cause:  # Loading raises whatever Python does on the bad node.
            return {**raised("syntax", cause), "calls": []}
        if op == "parse":
            return {"accepted": True}
        return self.evaluate(document, request.get("input", {}))

    def evaluate(self, document: Any, given: Message) -> Message:
        """Validates a loaded document and runs one of its functions."""
        try:
            valid = self.loading.DSLValidator().validate_instruction_set(document)
        except Exception as cause:
            return {**raised("static", cause), "calls": []}
        if not valid:
            return {**failure("static", "the validator refuses the document"), "calls": []}

        # The package has no entry point, so finding the function and binding it fall to us.
        named = (f for f in document.automation_functions if f.name == given.get("function"))
        function = next(named, None)
        if function is None:
            return {**failure("static", "no function of that name was loaded"), "calls": []}
        arguments = given.get("arguments", [])
        if len(arguments) != len(function.parameters):
            return {"unsupported": "the package has no entry point to count the arguments"}

        host = ScriptedHost(given.get("objects", {}), given.get("functions", {}))
        context = self.running.ExecutionContext(host.externals)
        for parameter, argument in zip(function.parameters, arguments, strict=True):
            context.set_variable(parameter.name, host.decode(argument))
        try:
            return {**self.run(function, context, host), "calls": host.calls()}
        except UnencodableError as cause:
            return {"unsupported": str(cause)}

    def run(self, function: Any, context: Any, host: ScriptedHost) -> Message:
        """The value or error that a function's statements end in."""
        try:
            self.running.StatementExecutor(context).execute_statements(function.statements)
        except self.running.ReturnException as returned:
            return {"value": host.encode(returned.value)}
        except Exception as cause:
            return raised("runtime", cause)
        return {"value": None}


def respond(adapter: Adapter, line: bytes) -> Message:
    """The response to one line of input, which may be anything."""
    request_id = None
    try:
        request = json.loads(line)
        request_id = request.get("id")
        response = adapter.answer(request)
    except (ValueError, TypeError, AttributeError, RecursionError) as cause:
        response = raised("request", cause)
    return {"id": request_id, **response}


def main() -> None:
    """Serves requests until standard input ends."""
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("folder", type=Path, help="where `pip install --target` put the package")
    options.add_argument(
        "--rename-keys",
        action="store_true",
        help="give the package automation_functions and return_type in the spelling that it reads",
    )
    chosen = options.parse_args()
    if sys.hexversion < 0x030C0000:
        options.error("the package needs Python 3.12 or later")
    installed = importlib.metadata.distributions(name="qontinui", path=[str(chosen.folder)])
    package = next(iter(installed), None)
    if package is None:
        options.error(f"the package qontinui is not installed in {chosen.folder}")

    # Whatever the package prints must stay out of the responses.
    responses, sys.stdout = sys.stdout, sys.stderr
    adapter = Adapter(chosen.folder, package.version, renames=chosen.rename_keys)
    for line in sys.stdin.buffer:
        print(json.dumps(respond(adapter, line)), file=responses, flush=True)


if __name__ == "__main__":
    main()
