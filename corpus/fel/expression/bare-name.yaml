section: Grammar 4 Expression Grammar
level: must
rule: A name that no let binds is refused, or else reads the field of that name. It never finds anything else.
ruling: FEL-R1.unbound
defaults:
  readings:
    reads-a-field: {value: null, diagnostics: false}
    syntax-error: {error: syntax}
    evaluation-error: {value: null, diagnostics: true}
  in_edition:
    '2026-05':
      diagnostics: false
      readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
cases:
  - {name: unbound, source: 'price', error: static, in_edition: {'2026-05': {value: null}}}
  - name: not-a-field
    source: 'price * 2'
    input: {data: {price: 5}}
    error: static
    readings:
      reads-a-field: {value: 10, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition: {'2026-05': {value: 10}}
  - name: not-a-variable
    source: 'rate'
    input: {variables: {rate: 5}}
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: function-without-a-call, source: 'today', error: static, in_edition: {'2026-05': {value: null}}}
  - name: after-the-body
    source: '(let n = 1 in n) + n'
    error: static
    note: A leaking scope.
    in_edition: {'2026-05': {value: null}}
  - name: in-a-later-element
    source: '[let n = 1 in n, n]'
    error: static
    readings:
      reads-a-field: {value: [1, null], diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {one_of: [{value: [1, null], diagnostics: true}, {value: null, diagnostics: true}]}
    in_edition:
      '2026-05':
        value: [1, null]
        readings:
          evaluation-error: {one_of: [{value: [1, null], diagnostics: true}, {value: null, diagnostics: true}]}
          refused: {error: [syntax, static]}
  - {name: in-its-own-value, source: 'let n = n in n', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: another-case, source: 'let n = 1 in N', error: static, in_edition: {'2026-05': {value: null}}}
  - name: in-a-dead-branch
    source: 'if(true, 1, price)'
    error: static
    readings:
      reads-a-field: {value: 1, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: 1, diagnostics: false}
    in_edition: {'2026-05': {value: 1, readings: {refused: {error: [syntax, static]}}}}
  - {name: not-a-number, source: 'NaN', error: static, in_edition: {'2026-05': {value: null}}}
  - name: parses
    source: 'price + tax'
    accepted: true
    readings: {syntax-error: {accepted: false}}
    in_edition: {'2026-05': {accepted: true, readings: {refused: {accepted: false}}}}
  - name: with-steps-parses
    source: 'order.lines[1]'
    accepted: true
    readings: {syntax-error: {accepted: false}}
    in_edition: {'2026-05': {accepted: true, readings: {refused: {accepted: false}}}}
  - name: found-before-running
    source: 'false and price'
    error: static
    readings:
      reads-a-field: {value: false, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: false, diagnostics: false}
    in_edition: {'2026-05': {value: false, readings: {refused: {error: [syntax, static]}}}}
  - name: with-steps
    source: 'order.lines[2]'
    input: {data: {order: {lines: [7, 8]}}}
    error: static
    readings:
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
      reads-a-field: {value: 8, diagnostics: false}
    in_edition: {'2026-05': {value: 8}}
  - name: in-a-row
    source: 'qty'
    input: {data: {qty: 9, rows: [{qty: 2}]}, repeat: [{path: rows, index: 1}]}
    error: static
    readings:
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
      reads-a-field: {value: 2, diagnostics: false}
    in_edition: {'2026-05': {value: 2}}
  - name: binding-before-field
    source: 'let price = 1 in price'
    input: {data: {price: 5}}
    value: 1
    diagnostics: false
    ruling: FEL-R1.bound
    readings: {}
    in_edition: {'2026-05': {value: 1, readings: {}}}
