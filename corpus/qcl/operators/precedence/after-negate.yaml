section: Operators
level: must
rule: Unary `-` binds tighter than every binary operator and the ternary.
cases:
  - {name: plus, source: '-(12) + 6', value: -6, note: The other grouping gives -18.}
  - {name: minus, source: '-(12) - 6', value: -18, note: The other grouping gives -6.}
  - {name: equal, source: '-(12) == 6', value: false, note: The other grouping fails.}
  - {name: unequal, source: '-(12) != 6', value: true, note: The other grouping fails.}
  - {name: less, source: '-(12) < 6', value: true, note: The other grouping fails.}
  - {name: greater, source: '-(12) > 6', value: false, note: The other grouping fails.}
  - {name: at-most, source: '-(12) <= 6', value: true, note: The other grouping fails.}
  - {name: at-least, source: '-(12) >= 6', value: false, note: The other grouping fails.}
  - {name: in, source: '-(2) in [-2]', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '-(nil) ?? 12'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives -12.
  - name: ternary
    source: '-(true) ? 12 : 6'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives -12.
  - name: times
    source: '-(4611686018427387904) * 2'
    value: -9223372036854775808
    note: The other grouping overflows.
  - name: divide
    source: '-(-9223372036854775808) / 2'
    error: [syntax, static, runtime]
    premises: [QCL-R23.int]
    note: The other grouping stays in range.
  - name: remainder
    source: '-(-9223372036854775808) % 2'
    error: [syntax, static, runtime]
    premises: [QCL-R23.int]
    note: The other grouping stays in range.
