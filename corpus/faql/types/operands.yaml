section: Primitive Types
level: must
rule: Both operands of a logical operator must be Bool, and both of an arithmetic or ordering operator must be Int.
cases:
  - name: and-int-left
    condition: '1 && false'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: and-int-right, condition: 'false && 1', error: [syntax, static], premises: [FAQL-R22.non-bool], note: Checks only what it evaluates}
  - {name: and-string-left, condition: '"a" && false', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: and-string-right, condition: 'false && "a"', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: or-int-left, condition: '1 || true', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: or-int-right
    condition: 'true || 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {one_of: [{error: runtime}, {holds: true}]}}
    note: Checks only what it evaluates
  - {name: or-string-left, condition: '"a" || true', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: or-string-right, condition: 'true || "a"', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: less-bool-left
    condition: 'true < 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: less-bool-right, condition: '1 < true', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: less-string-left
    condition: '"1" < 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: less-string-right, condition: '1 < "1"', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-most-bool-left, condition: 'true <= 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-most-bool-right, condition: '1 <= true', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-most-string-left, condition: '"1" <= 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-most-string-right, condition: '1 <= "1"', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: greater-bool-left, condition: 'true > 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: greater-bool-right, condition: '1 > true', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: greater-string-left, condition: '"1" > 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: greater-string-right, condition: '1 > "1"', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-least-bool-left, condition: 'true >= 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-least-bool-right, condition: '1 >= true', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-least-string-left, condition: '"1" >= 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: at-least-string-right, condition: '1 >= "1"', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: plus-bool-left
    condition: 'true + 1 == 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: plus-bool-right, condition: '1 + true == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: plus-string-left, condition: '"1" + 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int, FAQL-R22.same-type]}
  - {name: plus-string-right, condition: '1 + "1" == 1', error: [syntax, static], premises: [FAQL-R22.non-int, FAQL-R22.same-type]}
  - {name: minus-bool-left, condition: 'true - 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: minus-bool-right, condition: '1 - true == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: minus-string-left
    condition: '"1" - 1 == 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: minus-string-right, condition: '1 - "1" == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: times-bool-left, condition: 'true * 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: times-bool-right, condition: '1 * true == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: times-string-left, condition: '"1" * 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: times-string-right, condition: '1 * "1" == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: divide-bool-left, condition: 'true / 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: divide-bool-right, condition: '1 / true == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: divide-string-left, condition: '"1" / 1 == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: divide-string-right, condition: '1 / "1" == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
