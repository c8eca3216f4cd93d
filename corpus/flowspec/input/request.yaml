section: Modules
level: must
ruling: FLOWSPEC-R42.malformed
rule: A request gives exactly one of `expr` and `ast`, as text.
cases:
  - {name: neither, module: 'types', input: {}, error: request}
  - {name: both, module: 'types', input: {expr: '1', ast: 'A()'}, error: request}
  - {name: expression-is-no-text, module: 'types', input: {expr: 1}, error: request}
  - {name: program-is-no-text, module: 'types', input: {ast: [A]}, error: request}
  - {name: malformed-expression, module: 'types', expr: '1 +', error: syntax}
  - {name: malformed-module, module: 'types T', ast: 'A()', error: syntax}
