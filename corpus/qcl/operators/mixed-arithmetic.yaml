section: Operators
level: open
rule: An Int that meets a Float becomes one, and two Strings concatenate.
ruling: QCL-R22
cases:
  - {name: whole-sum, source: '1 + 2.0', value: 3.0}
  - {name: whole-difference, source: '3.0 - 1', value: 2.0}
  - {name: times-one, source: '@n * 1.0', input: {n: 5}, value: 5.0, note: Simplified to its left operand.}
  - {name: times-zero, source: '2.5 * 0', value: 0.0}
  - {name: int-is-rounded-first, source: '9007199254740993 + 0.0', value: 9007199254740992.0}
  - {name: no-int-overflow, source: '9223372036854775807 + 1.0', value: 9.223372036854776e+18}
  - {name: concatenate, source: '"ab" + ''cd''', value: "abcd"}
  - {name: concatenate-words, source: 'ab + cd + ef', value: "abcdef"}
  - {name: concatenate-empty, source: '"" + "é😀" + ""', value: "é😀"}
  - {name: plus-zero-still-checks, source: '@b + 0', input: {b: true}, error: runtime}
  - {name: times-zero-still-checks, source: '@missing * 0', error: runtime}
  - {name: remainder-is-no-formatting, source: '"%d" % 1', error: runtime, note: Python formats the text.}
