section: Operators
level: must
rule: A fault that needs no context is reported while running or before. Skipped code must parse.
ruling: QCL-R21.phase
cases:
  - {name: not-on-a-literal, source: '!5', error: runtime, readings: {early: {error: [syntax, static]}}}
  - {name: condition-literal, source: '5 ? 1 : 2', error: runtime, readings: {early: {error: [syntax, static]}}}
  - {name: key-literal, source: '{nil: 5}', error: runtime, readings: {early: {error: [syntax, static]}}}
  - {name: bad-operand-parses, source: '!5', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: zero-divisor-parses, source: '1 / 0', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}, note: Constant folding that raises.}
  - {name: overflow-parses, source: '9223372036854775807 + 1', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: skipped-constant-error, source: '@f && !5', input: {f: false}, value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-constant-division, source: '@t ? 1 : 1 / 0', input: {t: true}, value: 1, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-bad-key, source: '1 ?? {nil: 1}', value: 1, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - name: skipped-operand-must-parse
    source: 'false && (1 +)'
    error: syntax
    ruling: QCL-R21.strict
    note: Evaluating while parsing.
  - {name: skipped-branch-must-parse, source: 'true ? 1 : [,', error: syntax, ruling: QCL-R21.strict}
  - {name: bad-pair-parses, source: 'a - 1', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: bad-order-parses, source: 'true < 1', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: bad-negation-parses, source: '-true', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: bad-key-parses, source: '{[]: 1}', accepted: true,
     readings: {early: {one_of: [{accepted: false}, {error: static}]}}}
  - {name: skipped-bad-pair, source: '@f && a - 1 == 0', input: {f: false}, value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-bad-order, source: '@f && true < 1', input: {f: false}, value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-bad-condition, source: '@f && (5 ? true : false)', input: {f: false}, value: false,
     ruling: QCL-R21.skipped, readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-bad-search, source: '@f && 1 in 1', input: {f: false}, value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-overflow, source: '@f && 9223372036854775807 + 1 > 0', input: {f: false}, value: false,
     ruling: QCL-R21.skipped, readings: {early: {error: [syntax, static, runtime]}}}
  - {name: skipped-zero-divisor, source: '@f && @n % 0 == 0', input: {f: false}, value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
