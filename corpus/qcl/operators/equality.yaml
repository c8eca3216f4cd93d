section: Operators
level: must
rule: '`==` is true of two equal scalars of one type, and `!=` is its opposite.'
cases:
  - {name: equal-ints, source: '[3 == 3, 3 != 3]', value: [true, false]}
  - {name: smaller-int, source: '[3 == 4, 3 != 4]', value: [false, true]}
  - {name: larger-int, source: '[4 == 3, 4 != 3]', value: [false, true]}
  - {name: int-spellings, source: '0x10 == 0o20', value: true}
  - {name: equal-floats, source: '[2.5 == 2.50, 2.5 != 2.50]', value: [true, false]}
  - {name: unequal-floats, source: '[2.5 == 2.25, 2.5 != 2.25]', value: [false, true]}
  - {name: equal-bools, source: '[false == false, false != false]', value: [true, false]}
  - {name: unequal-bools, source: '[true == false, true != false]', value: [false, true]}
  - name: equal-strings
    source: '[@s == "ab", @s != "ab"]'
    input: {s: ab}
    value: [true, false]
    note: Strings compared by identity.
  - {name: unequal-strings, source: '["ab" == "ac", "ab" != "ac"]', value: [false, true]}
  - {name: case-matters, source: '"ab" == "AB"', value: false}
  - {name: prefix, source: '"ab" == "abc"', value: false}
  - {name: trailing-blank, source: '"ab" == "ab "', value: false}
  - {name: after-a-nul, source: '"a\0b" == "a\0c"', value: false}
  - {name: numeric-strings, source: '"1" == "01"', value: false}
  - {name: not-normalised, source: '"\u00e9" == "e\u0301"', value: false, ruling: QCL-R16.structure}
  - {name: failing-left, source: '!@n == true', input: {n: 1}, error: [static, runtime]}
  - {name: failing-right, source: 'true != !@n', input: {n: 1}, error: [static, runtime]}
