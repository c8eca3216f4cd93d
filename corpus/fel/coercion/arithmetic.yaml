section: Semantics 3.4.3 Coercion Rules
level: must
rule: An arithmetic operator takes numbers only, on both sides.
in_edition:
  '2026-05':
    rule: An arithmetic operator takes numbers only, or money in the ways that are listed.
defaults:
  diagnostics: true
cases:
  - {name: plus-string-left, source: "'6' + 2", value: null}
  - {name: plus-string-right, source: "6 + '2'", value: null, note: Only the left operand was checked.}
  - {name: plus-boolean-left, source: 'true + 2', value: null, note: Python's True is 1.}
  - {name: plus-boolean-right, source: '6 + true', value: null}
  - name: plus-money-and-number
    source: "money(6, 'EUR') + 2"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '8', currency: EUR}}, diagnostics: false}}
  - {name: minus-string-left, source: "'6' - 2", value: null, note: JavaScript converts the string.}
  - {name: minus-string-right, source: "6 - '2'", value: null}
  - {name: minus-boolean-left, source: 'true - 2', value: null}
  - {name: minus-boolean-right, source: '6 - true', value: null}
  - name: minus-money-and-number
    source: "money(6, 'EUR') - 2"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '4', currency: EUR}}, diagnostics: false}}
  - {name: times-string-left, source: "'6' * 2", value: null, note: Python repeats the string.}
  - {name: times-string-right, source: "6 * '2'", value: null}
  - {name: times-boolean-left, source: 'true * 2', value: null}
  - {name: times-boolean-right, source: '6 * true', value: null}
  - name: times-money-and-number
    source: "money(6, 'EUR') * 2"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '12', currency: EUR}}, diagnostics: false}}
  - {name: divide-string-left, source: "'6' / 2", value: null}
  - {name: divide-string-right, source: "6 / '2'", value: null}
  - {name: divide-boolean-left, source: 'true / 2', value: null}
  - {name: divide-boolean-right, source: '6 / true', value: null}
  - name: divide-money-and-number
    source: "money(6, 'EUR') / 2"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '3', currency: EUR}}, diagnostics: false}}
  - {name: remainder-string-left, source: "'6' % 2", value: null}
  - {name: remainder-string-right, source: "6 % '2'", value: null}
  - {name: remainder-boolean-left, source: 'true % 2', value: null}
  - {name: remainder-boolean-right, source: '6 % true', value: null}
  - name: remainder-money-and-number
    source: "money(6, 'EUR') % 2"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '0', currency: EUR}}, diagnostics: false}}
  - {name: plus-two-strings, source: "'a' + 'b'", value: null}
  - {name: plus-date-and-days, source: '@2031-04-17 + 1', value: null}
  - {name: minus-two-dates, source: '@2031-04-17 - @2031-04-16', value: null}
  - name: plus-two-moneys
    source: "money(1, 'EUR') + money(2, 'EUR')"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '3', currency: EUR}}, diagnostics: false}}
  - name: minus-two-moneys
    source: "money(1, 'EUR') - money(2, 'EUR')"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '-1', currency: EUR}}, diagnostics: false}}
  - name: divide-two-moneys
    source: "money(6, 'EUR') / money(2, 'EUR')"
    value: null
    in_edition: {'2026-05': {value: 3, diagnostics: false}}
  - name: times-number-and-money
    source: "2 * money(6, 'EUR')"
    value: null
    in_edition: {'2026-05': {value: {$money: {amount: '12', currency: EUR}}, diagnostics: false}}
  - {name: plus-object, source: '{} + 1', value: null}
  - {name: times-zero-and-string, source: "0 * 'a'", value: null}
  - {name: remainder-formats-nothing, source: "'%d' % 2", value: null}
  - {name: wrong-type-late-in-a-chain, source: "0 * 2 * 3 * 'a'", value: null}
