"""The protocol's scripted host and its values, as Python objects."""

import math
from collections.abc import Callable
from typing import Any


class UnencodableError(Exception):
    """The package made a value for which the protocol has no form."""


class HostObject:
    """An object whose attributes are its scripted methods and nothing else."""


class ScriptedHost:
    """Objects and global functions that give fixed results and record their calls."""

    def __init__(self, objects: dict[str, dict[str, Any]], functions: dict[str, Any]) -> None:
        self.made: list[tuple[str | None, str, tuple[object, ...]]] = []
        self.objects: dict[str, HostObject] = {}
        for name, methods in objects.items():
            scripted = {key: self.script(name, key, result) for key, result in methods.items()}
            vars(self.object_named(name)).update(scripted)
        # The package has one table for everything outside the document.
        self.externals: dict[str, object] = {
            **{name: self.script(None, name, result) for name, result in functions.items()},
            **self.objects,
        }

    def object_named(self, name: str) -> HostObject:
        """The one object of that name."""
        return self.objects.setdefault(name, HostObject())

    def script(self, receiver: str | None, method: str, result: Any) -> Callable[..., object]:
        """A callable that records its arguments and gives `result`."""

        def call(*arguments: object) -> object:
            self.made.append((receiver, method, arguments))
            return self.decode(result)

        return call

    def calls(self) -> list[dict[str, object]]:
        """The calls so far, as the protocol lists them."""
        return [
            {"object": receiver, "method": method, "arguments": self.encode(list(arguments))}
            for receiver, method, arguments in self.made
        ]

    def decode(self, value: Any) -> object:
        """A protocol value as a Python one."""
        match value:
            case list():
                return [self.decode(item) for item in value]
            case {"$int": text} if len(value) == 1:
                return int(text)
            case {"$float": text} if len(value) == 1:
                return float(text)
            case {"$host": name} if len(value) == 1:
                return self.object_named(name)
            case {"$object": members} if len(value) == 1:
                return {key: self.decode(item) for key, item in members.items()}
            case dict():
                return {key: self.decode(item) for key, item in value.items()}
            case _:
                return value

    def encode(self, value: object) -> object:
        """A Python value as a protocol one."""
        match value:
            case float() if not math.isfinite(value):
                return {"$float": "NaN" if math.isnan(value) else str(value)}
            case str() if any("\ud800" <= letter <= "\udfff" for letter in value):
                raise UnencodableError("the protocol cannot carry half of a surrogate pair")
            case None | int() | float() | str():
                return value
            case list():
                return [self.encode(item) for item in value]
            case dict():
                members = {self.encode(key): self.encode(item) for key, item in value.items()}
                looks_tagged = len(value) == 1 and next(iter(value)).startswith("$")
                return {"$object": members} if looks_tagged else members
            case HostObject():
                return {"$host": next(name for name, o in self.objects.items() if o is value)}
            case _:
                raise UnencodableError(f"the protocol cannot carry a {type(value).__name__}")
