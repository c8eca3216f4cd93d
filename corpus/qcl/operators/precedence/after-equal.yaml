section: Operators
level: must
rule: In `a == b OP c`, `==` applies first, unless OP is arithmetic. It applies before a ternary.
cases:
  - {name: times, source: '12 == 6 * 2', value: true, note: The other grouping fails.}
  - {name: divide, source: '6 == 12 / 2', value: true, note: The other grouping fails.}
  - {name: remainder, source: '2 == 12 % 5', value: true, note: The other grouping fails.}
  - {name: plus, source: '12 == 6 + 6', value: true, note: The other grouping fails.}
  - {name: minus, source: '6 == 12 - 6', value: true, note: The other grouping fails.}
  - {name: equal, source: 'true == nil == false', value: true, note: The other grouping gives false.}
  - {name: unequal, source: 'true == nil != false', value: false, note: The other grouping gives true.}
  - name: less
    source: 'nil == 12 < 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives false.
  - name: greater
    source: 'nil == 12 > 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives false.
  - name: at-most
    source: 'nil == 12 <= 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives false.
  - name: at-least
    source: 'nil == 12 >= 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives false.
  - {name: in, source: 'nil == true in [false]', value: true, note: The other grouping gives false.}
  - {name: and, source: 'false == true && false', value: false, note: The other grouping gives true.}
  - {name: or, source: 'false == true || true', value: true, note: The other grouping gives false.}
  - {name: coalesce, source: '12 == nil ?? 12', value: false, note: The other grouping gives true.}
  - {name: ternary, source: 'false == true ? true : 6', value: 6, note: The other grouping gives false.}
