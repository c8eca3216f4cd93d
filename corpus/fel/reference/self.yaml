section: Semantics 3.2.1 Simple References
level: must
rule: A dollar alone is the value of the node that the expression belongs to.
defaults:
  diagnostics: false
cases:
  - {name: number, source: '$', input: {self: 7}, value: 7}
  - {name: in-a-constraint, source: '$ > 0 and $ < 5', input: {self: 7}, value: false}
  - {name: false-value, source: '$', input: {self: false, data: {a: 1}}, value: false}
  - {name: beside-a-field, source: '$ - $a', input: {self: 7, data: {a: 1}}, value: 6}
  - {name: step, source: '$.k', input: {self: {k: 3}, data: {k: 4}}, value: 3, ruling: FEL-R14}
  - {name: subscript, source: '$[2]', input: {self: [8, 9]}, value: 9, ruling: FEL-R14}
  - name: inside-a-repeat
    source: '$'
    input: {self: 7, data: {rows: [{a: 7}]}, repeat: [{path: rows, index: 1}]}
    value: 7
  - name: null-inside-a-repeat
    source: '$'
    input: {self: null, data: {rows: [{a: null}]}, repeat: [{path: rows, index: 1}]}
    value: null
