section: Operators
level: must
rule: >-
  An Int is ordered against a Float by value, and two Strings character by character, unless they are refused. No other
  value is converted to a number.
ruling: QCL-R17.strings
cases:
  - {name: int-and-equal-float, source: '[1 < 1.0, 1 > 1.0, 1 <= 1.0, 1 >= 1.0]', value: [false, false, true, true],
     ruling: QCL-R17.int-and-float, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: float-and-equal-int, source: '[1.0 < 1, 1.0 > 1, 1.0 <= 1, 1.0 >= 1]', value: [false, false, true, true],
     ruling: QCL-R17.int-and-float, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: int-is-rounded-first
    source: '9007199254740993 > 9007199254740992.0'
    value: false
    ruling: QCL-R17.large-int
    premises: [QCL-R17.int-and-float]
    readings: {exact: {value: true}}
    note: Python compares exactly.
  - {name: int-on-the-right-is-rounded-first, source: '9007199254740992.0 >= 9007199254740993', value: true,
     ruling: QCL-R17.large-int, premises: [QCL-R17.int-and-float], readings: {exact: {value: false}}}
  - {name: smaller-string, source: '[a < b, a > b, a <= b, a >= b]', value: [true, false, true, false],
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: larger-string, source: '[b < a, b > a, b <= a, b >= a]', value: [false, true, false, true],
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: prefix-first, source: '"ab" < "abc"', value: true, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: empty-first, source: '"" < "a"', value: true, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: not-by-length, source: '"b" > "abc"', value: true, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: capitals-first, source: '"Z" < "a"', value: true, readings: {refused: {error: [syntax, static, runtime]}},
     note: A locale's collation.}
  - {name: accents-last, source: '"é" > "z"', value: true, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: digits-as-text, source: '"10" < "9"', value: true, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: astral-last, source: '"\uFFFD" < "😀"', value: true, ruling: QCL-R17.astral, premises: [QCL-R17.strings],
     readings: {utf-16: {value: false}}, note: UTF-16 units put the emoji first.}
  - {name: nan-less, source: '@x < 1.0', input: {x: {$float: NaN}}, error: [static, runtime], ruling: QCL-R17.nan,
     premises: [QCL-R32.non-finite], readings: {ieee: {value: false}}}
  - {name: nan-greater, source: '1.0 > @x', input: {x: {$float: NaN}}, error: [static, runtime], ruling: QCL-R17.nan,
     premises: [QCL-R32.non-finite], readings: {ieee: {value: false}}}
  - {name: nan-at-most, source: '1 <= @x', input: {x: {$float: NaN}}, error: [static, runtime], ruling: QCL-R17.nan,
     premises: [QCL-R32.non-finite], tolerates: [QCL-R17.int-and-float], readings: {ieee: {value: false}}}
  - {name: nan-at-least, source: '@x >= 1', input: {x: {$float: NaN}}, error: [static, runtime], ruling: QCL-R17.nan,
     premises: [QCL-R32.non-finite], tolerates: [QCL-R17.int-and-float], readings: {ieee: {value: false}}}
  - {name: missing-path, source: '@age >= 18', error: [static, runtime], ruling: QCL-R17.other-types,
     readings: {always-false: {value: false}, gives-nil: {value: null}, ordered: {value: true}}}
  - {name: equal-strings, source: '[ab < ab, ab > ab, ab <= ab, ab >= ab]', value: [false, false, true, true],
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: later-character, source: '"abd" > "abc"', value: true,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: fraction-counts, source: '[2 < 2.5, 2.5 > 2, -2 > -2.5, 2.5 <= 2]', value: [true, true, true, false],
     ruling: QCL-R17.int-and-float, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: wider-than-f32, source: '16777217 > 16777216.0', value: true, ruling: QCL-R17.int-and-float,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: float-past-i64, source: '9223372036854775807 < 100000000000000000000.0', value: true,
     ruling: QCL-R17.int-and-float, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: nil-is-no-number
    source: '(nil < 5) == (nil < -5)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    ruling: QCL-R17.numbers
    tolerates: [QCL-R17.other-types]
  - name: a-bool-is-no-number
    source: '(true < 5) == (true < -5)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    ruling: QCL-R17.numbers
    tolerates: [QCL-R17.other-types]
  - name: digits-are-no-number
    source: '("2" < 5) == ("2" < -5)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    ruling: QCL-R17.numbers
    tolerates: [QCL-R17.other-types]
  - name: bools
    source: '[false < true, true < false]'
    error: [syntax, static, runtime]
    ruling: QCL-R17.other-types
    readings: {always-false: {value: [false, false]}, gives-nil: {value: [null, null]}, ordered: {value: [true, false]}}
  - name: lists
    source: '[[9] < [10], [10] < [9]]'
    error: [syntax, static, runtime]
    ruling: QCL-R17.other-types
    readings: {always-false: {value: [false, false]}, gives-nil: {value: [null, null]}, ordered: {value: [true, false]}}
  - name: nil-is-not-on-both-sides
    source: '[nil < 1, nil > 1]'
    error: [syntax, static, runtime]
    ruling: QCL-R17.other-types
    readings:
      always-false: {value: [false, false]}
      gives-nil: {value: [null, null]}
      ordered: {one_of: [{value: [true, false]}, {value: [false, true]}]}
