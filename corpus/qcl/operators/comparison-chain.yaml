section: Operators
level: must
rule: Comparisons share one level and chain from the left, each taking the Bool that the one before gave.
ruling: QCL-R18
cases:
  - {name: parses, source: '1 < 2 < 3', accepted: true, premises: [QCL-R21.phase]}
  - name: is-no-range-test
    source: '(1 < 2 < 3) == (1 < 2 < 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types]
    note: Python chains them, and gives false.
  - {name: three-in-a-row, source: '1 < 2 == true != false', value: true}
  - name: every-operator-parses
    source: '1 == 2 != 3 < 4 > 5 <= 6 >= 7 in 8'
    accepted: true
    premises: [QCL-R21.phase]
  - name: equal-then-less
    source: '(true == 1 < 2) == (false == 1 < 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types, QCL-R16.mixed-types]
    note: C binds `==` more loosely, and gives false.
  - name: equal-then-greater
    source: '(true == 1 > 2) == (false == 1 > 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types, QCL-R16.mixed-types]
  - name: equal-then-at-most
    source: '(true == 1 <= 2) == (false == 1 <= 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types, QCL-R16.mixed-types]
  - name: equal-then-at-least
    source: '(true == 1 >= 2) == (false == 1 >= 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types, QCL-R16.mixed-types]
  - name: unequal-then-less
    source: '(true != 1 < 2) == (false != 1 < 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R17.other-types, QCL-R16.mixed-types]
  - {name: equal-is-no-chain, source: '2 == 2 == true', value: true, note: Python compares the middle operand twice.}
