section: Input Formats
level: open
rule: >-
  A number with no fraction or exponent that fits i64 is an Int, and any other a Float. The context need not be a map.
ruling: QCL-R32
cases:
  - {name: past-i64, source: '@v', input: {v: 9223372036854775808}, value: 9.223372036854776e+18}
  - {name: below-i64, source: '@v', input: {v: -9223372036854775809}, value: -9.223372036854776e+18}
  - {name: past-u64, source: '@v', input: {v: 100000000000000000000}, value: 1.0e+20}
  - {name: exponent, source: '@v', input: {v: 1e2}, value: 100.0}
  - {name: minus-zero, source: '@v', input: {v: -0}, value: 0}
  - {name: int-context, source: '@a', input: 5, value: null}
  - {name: string-context, source: '@length', input: "abc", value: null}
  - {name: list-context, source: '@(1)', input: [7, 8], value: 8}
  - {name: field-of-a-list-context, source: '@a', input: [7, 8], value: null}
