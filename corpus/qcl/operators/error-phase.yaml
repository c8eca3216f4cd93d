section: Operators
level: open
rule: An error is a syntax error, or arises at run time when evaluation reaches it. None is found in between.
ruling: QCL-R21
cases:
  - {name: not-on-a-literal, source: '!5', error: runtime}
  - {name: condition-literal, source: '5 ? 1 : 2', error: runtime}
  - {name: key-literal, source: '{nil: 5}', error: runtime}
  - {name: bad-operand-parses, source: '!5', accepted: true, level: must, ruling: []}
  - name: zero-divisor-parses
    source: '1 / 0'
    accepted: true
    level: must
    ruling: []
    note: Constant folding that raises.
  - {name: overflow-parses, source: '9223372036854775807 + 1', accepted: true, level: must, ruling: []}
  - {name: skipped-constant-error, source: '@f && !5', input: {f: false}, value: false}
  - {name: skipped-constant-division, source: '@t ? 1 : 1 / 0', input: {t: true}, value: 1, ruling: [QCL-R20, QCL-R21]}
  - {name: skipped-bad-key, source: '1 ?? {nil: 1}', value: 1, ruling: [QCL-R20, QCL-R21]}
  - name: skipped-operand-must-parse
    source: 'false && (1 +)'
    error: syntax
    level: must
    ruling: []
    note: Evaluating while parsing.
  - {name: skipped-branch-must-parse, source: 'true ? 1 : [,', error: syntax, level: must, ruling: []}
