section: Semantics 3.4.2 Compound Type
level: must
rule: An array literal gives its elements in order. They must be of one type.
in_edition:
  '2026-05':
    rule: An array literal gives its elements in order. Whether they must be of one type is open.
defaults:
  diagnostics: false
cases:
  - {name: empty, source: '[]', value: []}
  - {name: numbers, source: '[3, 1 + 1, 3]', value: [3, 2, 3]}
  - {name: strings, source: '[''b'', "a"]', value: ['b', 'a']}
  - {name: booleans, source: '[1 < 2, false]', value: [true, false]}
  - {name: dates, source: "[@2031-04-17, date('2031-04-18')]", value: [{$date: '2031-04-17'}, {$date: '2031-04-18'}]}
  - {name: nested-is-not-flattened, source: '[[1, 2], [], [3]]', value: [[1, 2], [], [3]]}
  - name: number-and-string
    source: "[1, 'a']"
    error: static
    ruling: FEL-R16.literal
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition:
      '2026-05':
        value: [1, a]
        readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: boolean-and-number
    source: '[true, 1]'
    error: static
    ruling: FEL-R16.literal
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    note: Python's bool is an int.
    in_edition:
      '2026-05':
        value: [true, 1]
        readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: third-differs
    source: "[1, 2, 'a']"
    error: static
    ruling: FEL-R16.literal
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition:
      '2026-05':
        value: [1, 2, a]
        readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: string-and-date
    source: "['2031-04-17', @2031-04-17]"
    error: static
    ruling: FEL-R16.literal
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition:
      '2026-05':
        value: ['2031-04-17', {$date: '2031-04-17'}]
        readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: computed-elements
    source: '[$a, $b]'
    input: {data: {a: 1, b: x}}
    value: null
    diagnostics: true
    ruling: FEL-R16.literal
    readings: {static-error: {error: static}}
    in_edition:
      '2026-05':
        value: [1, x]
        readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
