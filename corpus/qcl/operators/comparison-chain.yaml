section: Operators
level: must
rule: Comparisons share one level and chain from the left, each taking the Bool that the one before gave.
ruling: QCL-R18
cases:
  - {name: parses, source: '1 < 2 < 3', accepted: true}
  - name: is-no-range-test
    source: '1 < 2 < 3'
    error: runtime
    level: open
    ruling: [QCL-R17, QCL-R18]
    note: Python gives true.
  - {name: three-in-a-row, source: '1 < 2 == true != false', value: true}
  - {name: every-operator-parses, source: '1 == 2 != 3 < 4 > 5 <= 6 >= 7 in 8', accepted: true}
