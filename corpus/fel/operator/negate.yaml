section: Semantics 3.3 Operators
level: must
rule: A prefix minus negates a number, and nothing else.
defaults:
  diagnostics: false
cases:
  - {name: positive, source: '-(2.5)', value: -2.5}
  - {name: twice, source: '--3', value: 3}
  - {name: three-times, source: '- - -3', value: -3}
  - {name: field, source: '-$a', input: {data: {a: -4}}, value: 4}
  - {name: string, source: "-'1'", value: null, diagnostics: true}
  - {name: boolean, source: '-true', value: null, diagnostics: true}
  - {name: date, source: '-@2031-04-17', value: null, diagnostics: true}
  - {name: money, source: "-money(1, 'EUR')", value: null, diagnostics: true}
  - name: twice-on-a-string
    source: "--'1'"
    value: null
    diagnostics: true
    note: Two signs were cancelled without a check.
