section: Grammar 4 Expression Grammar
level: open
rule: A binding is made at once, is seen only in its body, and hides an outer binding or a field of its name.
ruling: FEL-R21
cases:
  - {name: inner-hides-outer, source: 'let n = 1 in let n = 2 in n', value: 2, diagnostics: false}
  - {name: value-sees-outer, source: 'let n = 1 in let n = n + 10 in n', value: 11, diagnostics: false}
  - name: outer-returns
    source: 'let n = 1 in (let n = 20 in n) + n'
    value: 21
    diagnostics: false
    note: A leaking scope.
  - {name: eager, source: 'let n = 1 / 0 in 5', value: 5, diagnostics: true}
  - {name: dollar-sees-a-binding, source: 'let n = 3 in $n', value: 3, diagnostics: false}
  - {name: binding-hides-a-field, source: 'let n = 3 in $n + 1', input: {data: {n: 100}}, value: 4, diagnostics: false}
  - name: null-binding-hides-a-field
    source: 'let n = null in $n'
    input: {data: {n: 100}}
    value: null
    diagnostics: false
  - name: binding-hides-a-row
    source: 'let n = 3 in $n * 2'
    input: {data: {rows: [{n: 100}]}, repeat: [{path: rows, index: 1}]}
    value: 6
    diagnostics: false
  - name: value-sees-the-field
    source: 'let n = $n + 1 in $n'
    input: {data: {n: 100}}
    value: 101
    diagnostics: false
  - name: field-returns
    source: '(let n = 3 in $n) + $n'
    input: {data: {n: 100}}
    value: 103
    diagnostics: false
    note: A leaking scope.
  - {name: dollar-binding-with-steps, source: 'let o = {k: [7, 8]} in $o.k[2]', value: 8, diagnostics: false}
  - name: binding-needs-no-declaration
    source: 'let n = 3 in $n - 1'
    input: {fields: [a]}
    value: 2
    diagnostics: false
  - {name: declaration-ends-with-the-body, source: '(let n = 3 in $n) - $n', input: {fields: [a]}, error: static}
  - {name: named-like-a-function, source: 'let abs = -2 in abs(abs)', value: 2, diagnostics: false}
