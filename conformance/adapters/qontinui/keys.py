"""Respells the two keys that the package reads under other names."""

import json
import re

# By depth in the document. Each pair is exchanged, so that the package's own spelling in a
# document stays the unknown field that it is in the specification.
EXCHANGES = {
    1: {
        "automation_functions": "automationFunctions",
        "automationFunctions": "automation_functions",
    },
    3: {"return_type": "returnType", "returnType": "return_type"},
}
TOKEN = re.compile(r'("(?:[^"\\]++|\\.)*+"?)([ \t\r\n]*+:)?|[\[\]{}]', re.DOTALL)


def rename_keys(source: str) -> str:
    """Changes only those keys, in the text, so that the package still judges the JSON itself."""
    depth = 0

    def replace(token: re.Match[str]) -> str:
        nonlocal depth
        string, colon = token.groups()
        if string is None:
            depth += 1 if token[0] in "[{" else -1
        elif colon and depth in EXCHANGES:
            try:
                return f'"{EXCHANGES[depth][json.loads(string)]}"{colon}'
            except (KeyError, ValueError):
                pass
        return token[0]

    return TOKEN.sub(replace, source)
