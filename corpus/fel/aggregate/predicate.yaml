section: Semantics 3.5.1 Aggregate Functions
level: must
rule: A predicate is an expression that runs once an element, with a bare dollar as that element, and gives a boolean.
defaults:
  diagnostics: false
cases:
  - name: property
    source: 'countWhere($rows[*], $.q > 1)'
    input: {data: {q: 9, rows: [{q: 1}, {q: 2}]}}
    value: 1
    ruling: FEL-R14
  - name: nested-property
    source: 'every($rows, $.g.q = 1)'
    input: {data: {rows: [{g: {q: 1}}]}}
    value: true
    ruling: FEL-R14
  - {name: array-elements, source: 'countWhere([[1, 2], [3]], count($) = 2)', value: 1}
  - {name: subscript, source: 'some([[1, 2], [3, 4]], $[2] = 4)', value: true, ruling: FEL-R14}
  - {name: money-elements, source: "some([money(3, 'EUR')], moneyAmount($) = 3)", value: true}
  - {name: fields-stay-visible, source: 'countWhere([1, 2, 3], $ > $least)', input: {data: {least: 1}}, value: 2}
  - name: element-is-no-scope
    source: 'countWhere($rows, $q = 9)'
    input: {data: {q: 9, rows: [{q: 1}, {q: 2}]}}
    value: 2
  - {name: hides-self, source: 'countWhere([1, 2], $ = 7)', input: {self: 7}, value: 0}
  - {name: null-element-hides-self, source: 'countWhere([null, 2], isNull($))', input: {self: 7}, value: 1}
  - {name: array-argument-sees-self, source: 'sumWhere($, $ > 1)', input: {self: [1, 2, 3]}, value: 5}
  - name: self-returns
    source: 'countWhere([1, 2], $ > 0) + $'
    input: {self: 100}
    value: 102
    note: A leaking scope.
  - name: self-returns-after-an-early-stop
    source: 'some([1, 2], $ = 1) and $ = 100'
    input: {self: 100}
    value: true
    note: A leaking scope.
  - {name: inner-hides-outer, source: 'countWhere([1, 2], some([5], $ = 5))', value: 2}
  - {name: outer-returns, source: 'countWhere([1, 2], some([5], $ = 5) and $ = 2)', value: 1, note: A leaking scope.}
  - {name: inner-array-from-outer, source: 'countWhere([[1, 2], [3, 4]], every($, $ > 2))', value: 1}
  - {name: outer-through-a-binding, source: 'countWhere([1, 2, 3], let n = $ in some([2, 3], $ = n))', value: 2}
  - name: not-run-on-an-empty-array
    source: 'countWhere([], 1 / 0 > 1)'
    value: 0
    note: 'The predicate was evaluated once, as a plain argument.'
  - name: string-is-not-source
    source: "countWhere([1], '$ > 0')"
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: 0}}
  - name: count-number
    source: 'countWhere([1], $)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: 0}}
    note: Truthiness.
  - name: sum-number
    source: 'sumWhere([1], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: 0}}
  - name: avg-number
    source: 'avgWhere([1], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: null, diagnostics: false}}
  - name: min-number
    source: 'minWhere([1], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: null, diagnostics: false}}
  - name: max-string
    source: "maxWhere([1], 'true')"
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: null, diagnostics: false}}
  - name: every-number
    source: 'every([1], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: false}}
  - name: some-number
    source: 'some([1], 0)'
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: false}}
  - name: money-number
    source: "moneySumWhere([money(1, 'EUR')], 1)"
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: null, diagnostics: false}}
  - {name: zero-element-hides-self, source: 'countWhere([0], $ = 0)', input: {self: 7}, value: 1, note: Truthiness.}
  - name: no-boolean-after-a-match
    source: 'countWhere($xs, $)'
    input: {data: {xs: [true, 1]}}
    value: null
    diagnostics: true
    ruling: FEL-R38.no-boolean
    readings: {no-match: {value: 1}}
