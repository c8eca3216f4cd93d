section: Grammar 5 Operator Precedence Table
level: must
rule: A prefix binds tighter than every binary operator, and a step or subscript tighter still.
defaults:
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - name: not-then-or
    source: 'not true or true'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - name: not-then-and
    source: 'not false and false'
    value: false
    diagnostics: false
    in_edition: {'2026-05': {value: false}}
  - name: not-then-equals
    source: 'not 1 = 2'
    one_of: [{value: false, diagnostics: true}, {value: null, diagnostics: true}]
    tolerates: [FEL-R19.reach]
    note: Python's not is looser than a comparison.
    in_edition: {'2026-05': {value: false, diagnostics: true, tolerates: []}}
  - {name: not-then-less, source: 'not 2 < 1', value: null, diagnostics: true}
  - name: not-then-in
    source: 'not true in [true, false]'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - name: not-call-then-and
    source: 'not(false) and false'
    value: false
    diagnostics: false
    ruling: FEL-R15
    in_edition: {'2026-05': {value: false}}
  - name: not-parenthesised-then-step
    source: 'not({k: true}).k'
    value: false
    diagnostics: false
    ruling: FEL-R15
    in_edition: {'2026-05': {value: false}}
  - name: not-then-step
    source: 'not {k: false}.k'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - {name: minus-then-plus, source: '-2 + 5', value: 3, diagnostics: false, in_edition: {'2026-05': {value: 3}}}
  - {name: minus-then-minus, source: '-2 - 5', value: -7, diagnostics: false, in_edition: {'2026-05': {value: -7}}}
  - {name: minus-then-less, source: '-2 < 1', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - {name: minus-then-in, source: '-2 in [-2]', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - name: minus-inside-a-product
    source: '12 / -2 * 3'
    value: -18
    diagnostics: false
    in_edition: {'2026-05': {value: -18}}
  - {name: minus-then-step, source: '-{k: 2}.k', value: -2, diagnostics: false, in_edition: {'2026-05': {value: -2}}}
  - name: minus-then-subscript
    source: '-[4, 5][2]'
    value: -5
    diagnostics: false
    in_edition: {'2026-05': {value: -5}}
  - name: subscript-inside-a-product
    source: '2 * [4, 5][2]'
    value: 10
    diagnostics: false
    in_edition: {'2026-05': {value: 10}}
