section: Grammar 5 Operator Precedence Table
level: must
rule: A prefix binds tighter than every binary operator, and a step or subscript tighter still.
cases:
  - {name: not-then-or, source: 'not true or true', value: true, diagnostics: false}
  - {name: not-then-and, source: 'not false and false', value: false, diagnostics: false}
  - name: not-then-equals
    source: 'not 1 = 2'
    one_of: [{value: null, diagnostics: true}, {value: false, diagnostics: true}]
    tolerates: [FEL-R19]
    note: Python's not is looser than a comparison.
  - {name: not-then-less, source: 'not 2 < 1', value: null, diagnostics: true}
  - {name: not-then-in, source: 'not true in [true, false]', value: true, diagnostics: false}
  - {name: not-call-then-and, source: 'not(false) and false', value: false, diagnostics: false, ruling: FEL-R15}
  - {name: not-parenthesised-then-step, source: 'not({k: true}).k', value: false, diagnostics: false, ruling: FEL-R15}
  - {name: not-then-step, source: 'not {k: false}.k', value: true, diagnostics: false}
  - {name: minus-then-plus, source: '-2 + 5', value: 3, diagnostics: false}
  - {name: minus-then-minus, source: '-2 - 5', value: -7, diagnostics: false}
  - {name: minus-then-less, source: '-2 < 1', value: true, diagnostics: false}
  - {name: minus-then-in, source: '-2 in [-2]', value: true, diagnostics: false}
  - {name: minus-inside-a-product, source: '12 / -2 * 3', value: -18, diagnostics: false}
  - {name: minus-then-step, source: '-{k: 2}.k', value: -2, diagnostics: false}
  - {name: minus-then-subscript, source: '-[4, 5][2]', value: -5, diagnostics: false}
  - {name: subscript-inside-a-product, source: '2 * [4, 5][2]', value: 10, diagnostics: false}
