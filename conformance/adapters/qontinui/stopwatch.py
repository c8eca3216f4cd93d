"""Times one run of a Qontinui document on the Python package, without imports or decoding.

`cargo speed` runs it as: stopwatch.py PACKAGE_FOLDER COUNT < DOCUMENT
The document's function gets the integers from 1 to COUNT.
"""

import json
import sys
import time
from pathlib import Path

from adapter import Adapter
from keys import rename_keys


def main() -> None:
    """Prints the function's value, and the CPU seconds of loading, validating and running."""
    package = Adapter(Path(sys.argv[1]), "", renames=True)
    source = rename_keys(sys.stdin.read())
    items = list(range(1, int(sys.argv[2]) + 1))

    start = time.process_time()
    document = package.loading.DSLParser().parse_json(source)
    if not package.loading.DSLValidator().validate_instruction_set(document):
        sys.exit("the package's validator refuses the document")
    context = package.running.ExecutionContext({})
    context.set_variable("items", items)
    executor = package.running.StatementExecutor(context)
    value = None
    try:
        executor.execute_statements(document.automation_functions[0].statements)
    except package.running.ReturnException as returned:
        value = returned.value
    seconds = time.process_time() - start

    print(json.dumps({"value": value, "seconds": seconds}))


if __name__ == "__main__":
    main()
