section: Grammar 7 Conformance
level: must
rule: >-
  Rule 7: operators of one level group to the left, which their results show.
defaults:
  diagnostics: false
cases:
  - {name: minus-minus, source: '10 - 4 - 3', value: 3}
  - {name: minus-plus, source: '10 - 4 + 3', value: 9}
  - {name: four-terms, source: '20 - 1 - 2 - 4 - 8', value: 5}
  - {name: divide-divide, source: '24 / 4 / 2', value: 3}
  - {name: divide-times, source: '24 / 4 * 2', value: 12}
  - {name: times-remainder, source: '3 * 5 % 4', value: 3}
  - {name: remainder-times, source: '7 % 4 * 2', value: 6}
  - {name: remainder-remainder, source: '17 % 10 % 4', value: 3}
  - {name: divide-remainder, source: '24 / 4 % 3', value: 0}
  - {name: remainder-divide, source: '14 % 8 / 2', value: 3}
  - {name: concatenations-keep-order, source: "'a' & 'b' & 'c' & 'd'", value: 'abcd'}
  - {name: plus-then-concatenation, source: "null + 1 & 'a'", value: null, note: A tighter ampersand meets the number.}
  - {name: concatenation-then-plus, source: "null & 'a' + 1", value: null, note: A tighter plus meets the string.}
  - name: equals-equals
    source: '1 = 1 = true'
    value: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: true, diagnostics: false}}}}
  - name: equals-unequal
    source: '1 = 2 != true'
    value: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: true, diagnostics: false}}}}
  - name: unequal-equals
    source: "'a' != 'b' = true"
    value: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: true, diagnostics: false}}}}
  - name: three-equalities
    source: '1 = 2 = false = true'
    value: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: true, diagnostics: false}}}}
  - name: equalities-do-not-distribute
    source: '2 = 2 = 2'
    value: null
    diagnostics: true
    ruling: FEL-R13.comparison
    note: Python reads a chain as a conjunction.
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: null, diagnostics: true}}}}
  - name: comparisons-do-not-distribute
    source: '1 < 2 < 3'
    value: null
    diagnostics: true
    ruling: FEL-R13.comparison
    note: 'Python reads a chain as a conjunction, and JavaScript turns true into 1.'
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: null, diagnostics: true}}}}
  - name: comparison-chain-groups-left
    source: "1 < 'a' < null"
    value: null
    diagnostics: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: null, diagnostics: true}}}}
  - name: comparison-chain-with-null-first
    source: "null < 1 < 'a'"
    value: null
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {error: syntax, readings: {groups-left: {value: null, diagnostics: false}}}}
  - {name: coalescing-chain, source: 'null ?? null ?? 3 ?? 4', value: 3}
  - {name: or-chain, source: 'false or false or false or true', value: true}
  - {name: and-chain, source: 'true and true and true and false', value: false}
