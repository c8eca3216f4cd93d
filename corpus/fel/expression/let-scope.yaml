section: Grammar 4 Expression Grammar
level: must
rule: A binding is seen only in its body, and hides an outer binding of its name. A dollar may reach it too.
ruling: FEL-R21.dollar
defaults:
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - name: inner-hides-outer
    source: 'let n = 1 in let n = 2 in n'
    value: 2
    diagnostics: false
    ruling: FEL-R21.scope
    in_edition: {'2026-05': {value: 2}}
  - name: value-sees-outer
    source: 'let n = 1 in let n = n + 10 in n'
    value: 11
    diagnostics: false
    ruling: FEL-R21.scope
    in_edition: {'2026-05': {value: 11}}
  - name: outer-returns
    source: 'let n = 1 in (let n = 20 in n) + n'
    value: 21
    diagnostics: false
    ruling: FEL-R21.scope
    note: A leaking scope.
    in_edition: {'2026-05': {value: 21}}
  - name: eager
    source: 'let n = 1 / 0 in 5'
    one_of: [{value: 5, diagnostics: true}, {value: null, diagnostics: true}]
    ruling: FEL-R21.eager
    readings: {lazy: {value: 5, diagnostics: false}}
    tolerates: [FEL-R19.reach]
    in_edition:
      '2026-05': {value: 5, diagnostics: true, readings: {lazy: {value: 5, diagnostics: false}}, tolerates: []}
  - name: dollar-sees-a-binding
    source: 'let n = 3 in $n'
    value: 3
    diagnostics: false
    readings: {field: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: 3, readings: {field: {value: null, diagnostics: false}}}}
  - name: binding-hides-a-field
    source: 'let n = 3 in $n + 1'
    input: {data: {n: 100}}
    value: 4
    diagnostics: false
    readings: {field: {value: 101, diagnostics: false}}
    in_edition: {'2026-05': {value: 4, readings: {field: {value: 101, diagnostics: false}}}}
  - name: null-binding-hides-a-field
    source: 'let n = null in $n'
    input: {data: {n: 100}}
    value: null
    diagnostics: false
    readings: {field: {value: 100, diagnostics: false}}
    in_edition: {'2026-05': {value: null, readings: {field: {value: 100, diagnostics: false}}}}
  - name: binding-hides-a-row
    source: 'let n = 3 in $n * 2'
    input: {data: {rows: [{n: 100}]}, repeat: [{path: rows, index: 1}]}
    value: 6
    diagnostics: false
    readings: {field: {value: 200, diagnostics: false}}
    in_edition: {'2026-05': {value: 6, readings: {field: {value: 200, diagnostics: false}}}}
  - name: value-sees-the-field
    source: 'let n = $n + 1 in $n'
    input: {data: {n: 100}}
    value: 101
    diagnostics: false
    readings: {field: {value: 100, diagnostics: false}}
    in_edition: {'2026-05': {value: 101, readings: {field: {value: 100, diagnostics: false}}}}
  - name: field-returns
    source: '(let n = 3 in $n) + $n'
    input: {data: {n: 100}}
    value: 103
    diagnostics: false
    readings: {field: {value: 200, diagnostics: false}}
    note: A leaking scope.
    in_edition: {'2026-05': {value: 103, readings: {field: {value: 200, diagnostics: false}}}}
  - name: dollar-binding-with-steps
    source: 'let o = {k: [7, 8]} in $o.k[2]'
    value: 8
    diagnostics: false
    readings: {field: {value: null}}
    in_edition: {'2026-05': {value: 8, readings: {field: {value: null}}}}
  - name: binding-needs-no-declaration
    source: 'let n = 3 in $n - 1'
    input: {fields: [a]}
    value: 2
    diagnostics: false
    readings: {field: {error: static}}
    in_edition: {'2026-05': {value: 2, readings: {field: {error: static}}}}
  - name: declaration-ends-with-the-body
    source: '(let n = 3 in $n) - $n'
    input: {fields: [a]}
    error: static
    ruling: []
    tolerates: [FEL-R21.dollar]
  - name: named-like-a-function
    source: 'let abs = -2 in abs(abs)'
    value: 2
    diagnostics: false
    ruling: FEL-R21.scope
    in_edition: {'2026-05': {value: 2}}
  - name: used-error
    source: 'let n = 1 / 0 in n'
    value: null
    diagnostics: true
    ruling: []
    tolerates: [FEL-R21.eager]
  - name: value-keeps-its-scope
    source: 'let a = 1 in let b = a in let a = 20 in a + b'
    value: 21
    diagnostics: false
    ruling: FEL-R21.scope
    note: The value was computed where it was used.
    in_edition: {'2026-05': {value: 21}}
  - name: value-keeps-its-element
    source: 'countWhere([1, 2], let n = $ in some([7], n = 2))'
    value: 1
    diagnostics: false
    ruling: []
    in_edition: {'2026-05': {value: 1}}
  - name: field-of-another-name
    source: 'let n = 3 in $m + n'
    input: {data: {m: 100}}
    value: 103
    diagnostics: false
    ruling: []
    in_edition: {'2026-05': {value: 103}}
  - name: many-bindings
    sizes: 12
    source: '<<let n#{i} = #{i} in >>[n1, n#{n}]'
    value: [1, '#{n}']
    diagnostics: false
    ruling: []
    in_edition: {'2026-05': {value: [1, '#{n}']}}
