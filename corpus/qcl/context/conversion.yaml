section: Input Formats
level: must
rule: A context that JSON and QCL do not share is converted without a change of value, or refused.
ruling: QCL-R32.integers
defaults:
  readings: {refused: {error: [static, runtime, request]}}
cases:
  - {name: past-i64, source: '@v', input: {v: 9223372036854775808}, value: 9.223372036854776e+18}
  - {name: below-i64, source: '@v', input: {v: -9223372036854775809}, value: -9.223372036854776e+18}
  - {name: past-u64, source: '@v', input: {v: 100000000000000000000}, value: 1.0e+20}
  - {name: exponent, source: '@v', input: {v: 1e2}, value: 100.0, ruling: QCL-R32.json, readings: {}}
  - {name: minus-zero, source: '@v', input: {v: -0}, value: 0, readings: {float-zero: {value: -0.0}}}
  - {name: int-context, source: '@a', input: 5, value: null, ruling: QCL-R32.top-level}
  - {name: string-context, source: '@length', input: "abc", value: null, ruling: QCL-R32.top-level}
  - {name: list-context, source: '@(1)', input: [7, 8], value: 8, ruling: QCL-R32.top-level,
     readings: {refused: {error: [static, runtime, request]}, keys-only: {value: null}}}
  - {name: field-of-a-list-context, source: '@a', input: [7, 8], value: null, ruling: QCL-R32.top-level}
  - {name: infinity, source: '@v', input: {v: {$float: inf}}, value: {$float: inf}, ruling: QCL-R32.non-finite}
  - {name: not-a-number, source: '@v', input: {v: {$float: NaN}}, value: {$float: NaN}, ruling: QCL-R32.non-finite}
