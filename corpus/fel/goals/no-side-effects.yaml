section: Semantics 3.1 Design Goals
level: must
rule: No operator or function changes its operands, or remembers an earlier call.
in_edition:
  '2026-05':
    section: Ratified 9 Rejection List
defaults:
  diagnostics: false
cases:
  - name: min-and-max
    source: '[min($xs), max($xs), $xs[1]]'
    input: {data: {xs: [2, 3, 1]}}
    value: [1, 3, 2]
    note: The array was sorted in place.
  - {name: broadcast, source: '[$xs * 2, $xs]', input: {data: {xs: [1, 2]}}, value: [[2, 4], [1, 2]]}
  - {name: filter, source: '[countWhere($xs, $ > 1), count($xs)]', input: {data: {xs: [1, 2]}}, value: [1, 2]}
  - name: projection-read-twice
    source: 'let vs = $rows[*].v in sum(vs) + sum(vs)'
    input: {data: {rows: [{v: 1}, {v: 2}]}}
    value: 6
    note: A Python generator was used up.
  - name: date-add
    source: "let d = @2031-04-17 in [day(dateAdd(d, 1, 'days')), day(d)]"
    value: [18, 17]
    note: JavaScript's setDate changes its date.
  - name: money-sum
    source: "let m = money(1, 'EUR') in [moneyAmount(moneySum([m, m, m])), moneyAmount(m)]"
    value: [3, 1]
    note: The first element was the running total.
  - name: pattern-used-twice
    source: "countWhere(['a', 'a'], matches($, '^a$'))"
    value: 2
    note: A cached RegExp kept its lastIndex.
  - {name: two-patterns, source: "[matches('a', '^a$'), matches('a', '^b$')]", value: [true, false]}
