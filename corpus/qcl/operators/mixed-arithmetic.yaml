section: Operators
level: must
rule: An Int that meets a Float becomes one, and two Strings concatenate, unless they are refused.
ruling: QCL-R22.int-and-float
cases:
  - {name: whole-sum, source: '1 + 2.0', value: 3.0, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: whole-difference, source: '3.0 - 1', value: 2.0, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: times-one, source: '@n * 1.0', input: {n: 5}, value: 5.0, readings: {refused: {error: [static, runtime]}},
     note: Simplified to its left operand.}
  - {name: times-zero, source: '2.5 * 0', value: 0.0, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: int-is-rounded-first, source: '9007199254740993 + 0.0', value: 9007199254740992.0,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: no-int-overflow, source: '9223372036854775807 + 1.0', value: 9.223372036854776e+18,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: concatenate, source: '"ab" + ''cd''', value: "abcd", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: concatenate-words, source: 'ab + cd + ef', value: "abcdef", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: concatenate-empty, source: '"" + "é😀" + ""', value: "é😀", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: plus-zero-still-checks, source: '@b + 0', input: {b: true}, error: [static, runtime],
     ruling: QCL-R22.other-types, readings: {gives-nil: {value: null}}}
  - {name: times-zero-still-checks, source: '@missing * 0', error: [static, runtime], ruling: QCL-R22.other-types,
     readings: {gives-nil: {value: null}}}
  - {name: remainder-is-no-formatting, source: '"%d" % 1', error: [syntax, static, runtime],
     ruling: QCL-R22.other-types, readings: {gives-nil: {value: null}}, note: Python formats the text.}
  - {name: digits-are-not-added, source: '"1" + "2"', value: "12", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: inexact-quotient-goes-on, source: '7 / 2 * 2', value: 7.0,
     readings: {refused: {error: [syntax, static, runtime]}}}
