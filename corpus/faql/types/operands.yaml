section: Primitive Types
level: open
ruling: FAQL-R22
rule: Both operands of a logical operator must be Bool, and both of an arithmetic or ordering operator must be Int.
cases:
  - {name: and-int-left, condition: '1 && false', error: static}
  - {name: and-int-right, condition: 'false && 1', error: static, note: Checks only what it evaluates}
  - {name: and-string-left, condition: '"a" && false', error: static}
  - {name: and-string-right, condition: 'false && "a"', error: static}
  - {name: or-int-left, condition: '1 || true', error: static}
  - {name: or-int-right, condition: 'true || 1', error: static, note: Checks only what it evaluates}
  - {name: or-string-left, condition: '"a" || true', error: static}
  - {name: or-string-right, condition: 'true || "a"', error: static}
  - {name: less-bool-left, condition: 'true < 1', error: static}
  - {name: less-bool-right, condition: '1 < true', error: static}
  - {name: less-string-left, condition: '"1" < 1', error: static}
  - {name: less-string-right, condition: '1 < "1"', error: static}
  - {name: at-most-bool-left, condition: 'true <= 1', error: static}
  - {name: at-most-bool-right, condition: '1 <= true', error: static}
  - {name: at-most-string-left, condition: '"1" <= 1', error: static}
  - {name: at-most-string-right, condition: '1 <= "1"', error: static}
  - {name: greater-bool-left, condition: 'true > 1', error: static}
  - {name: greater-bool-right, condition: '1 > true', error: static}
  - {name: greater-string-left, condition: '"1" > 1', error: static}
  - {name: greater-string-right, condition: '1 > "1"', error: static}
  - {name: at-least-bool-left, condition: 'true >= 1', error: static}
  - {name: at-least-bool-right, condition: '1 >= true', error: static}
  - {name: at-least-string-left, condition: '"1" >= 1', error: static}
  - {name: at-least-string-right, condition: '1 >= "1"', error: static}
  - {name: plus-bool-left, condition: 'true + 1 == 1', error: static}
  - {name: plus-bool-right, condition: '1 + true == 1', error: static}
  - {name: plus-string-left, condition: '"1" + 1 == 1', error: static}
  - {name: plus-string-right, condition: '1 + "1" == 1', error: static}
  - {name: minus-bool-left, condition: 'true - 1 == 1', error: static}
  - {name: minus-bool-right, condition: '1 - true == 1', error: static}
  - {name: minus-string-left, condition: '"1" - 1 == 1', error: static}
  - {name: minus-string-right, condition: '1 - "1" == 1', error: static}
  - {name: times-bool-left, condition: 'true * 1 == 1', error: static}
  - {name: times-bool-right, condition: '1 * true == 1', error: static}
  - {name: times-string-left, condition: '"1" * 1 == 1', error: static}
  - {name: times-string-right, condition: '1 * "1" == 1', error: static}
  - {name: divide-bool-left, condition: 'true / 1 == 1', error: static}
  - {name: divide-bool-right, condition: '1 / true == 1', error: static}
  - {name: divide-string-left, condition: '"1" / 1 == 1', error: static}
  - {name: divide-string-right, condition: '1 / "1" == 1', error: static}
