section: Operators
level: must
rule: In `a in b OP c`, `in` applies first, unless OP is arithmetic. It applies before a ternary.
cases:
  - {name: plus, source: '"a" in "a" + "ab"', value: true, premises: [QCL-R22.strings], note: The other grouping fails.}
  - {name: equal, source: '12 in [2] == nil', value: false, note: The other grouping fails.}
  - {name: unequal, source: '12 in [2] != nil', value: true, note: The other grouping fails.}
  - {name: in, source: 'false in [true] in [false]', value: true, note: The other grouping fails.}
  - {name: and, source: '12 in [12] && true', value: true, note: The other grouping fails.}
  - {name: or, source: '12 in [2] || true', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 in nil ?? [2]'
    error: [syntax, static, runtime]
    premises: [QCL-R26.other-pairs]
    note: The other grouping gives false.
  - {name: ternary, source: '6 in [2] ? 2 : true', value: true, note: The other grouping fails.}
