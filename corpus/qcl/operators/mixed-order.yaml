section: Operators
level: open
rule: An Int is ordered against a Float as an f64, and two Strings by code point. NaN has no order.
ruling: QCL-R17
cases:
  - {name: int-and-equal-float, source: '[1 < 1.0, 1 > 1.0, 1 <= 1.0, 1 >= 1.0]', value: [false, false, true, true]}
  - {name: float-and-equal-int, source: '[1.0 < 1, 1.0 > 1, 1.0 <= 1, 1.0 >= 1]', value: [false, false, true, true]}
  - name: int-is-rounded-first
    source: '9007199254740993 > 9007199254740992.0'
    value: false
    note: Python compares exactly.
  - {name: int-on-the-right-is-rounded-first, source: '9007199254740992.0 >= 9007199254740993', value: true}
  - {name: smaller-string, source: '[a < b, a > b, a <= b, a >= b]', value: [true, false, true, false]}
  - {name: larger-string, source: '[b < a, b > a, b <= a, b >= a]', value: [false, true, false, true]}
  - {name: prefix-first, source: '"ab" < "abc"', value: true}
  - {name: empty-first, source: '"" < "a"', value: true}
  - {name: not-by-length, source: '"b" > "abc"', value: true}
  - {name: capitals-first, source: '"Z" < "a"', value: true, note: A locale's collation.}
  - {name: accents-last, source: '"é" > "z"', value: true}
  - {name: digits-as-text, source: '"10" < "9"', value: true}
  - {name: astral-last, source: '"\uFFFD" < "😀"', value: true, note: UTF-16 units put the emoji first.}
  - {name: nan-less, source: '@x < 1.0', input: {x: {$float: NaN}}, error: runtime}
  - {name: nan-greater, source: '1.0 > @x', input: {x: {$float: NaN}}, error: runtime}
  - {name: nan-at-most, source: '1 <= @x', input: {x: {$float: NaN}}, error: runtime}
  - {name: nan-at-least, source: '@x >= 1', input: {x: {$float: NaN}}, error: runtime}
  - {name: missing-path, source: '@age >= 18', error: runtime}
