section: Semantics 3.4.2 Compound Type
level: must
rule: An array literal gives its elements in order. They must be of one type.
cases:
  - {name: empty, source: '[]', value: [], diagnostics: false}
  - {name: numbers, source: '[3, 1 + 1, 3]', value: [3, 2, 3], diagnostics: false}
  - {name: strings, source: '[''b'', "a"]', value: ['b', 'a'], diagnostics: false}
  - {name: booleans, source: '[1 < 2, false]', value: [true, false], diagnostics: false}
  - name: dates
    source: "[@2031-04-17, date('2031-04-18')]"
    value: [{$date: '2031-04-17'}, {$date: '2031-04-18'}]
    diagnostics: false
  - {name: nested-is-not-flattened, source: '[[1, 2], [], [3]]', value: [[1, 2], [], [3]], diagnostics: false}
  - name: number-and-string
    source: "[1, 'a']"
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R16]
  - name: boolean-and-number
    source: '[true, 1]'
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R16]
    note: Python's bool is an int.
  - name: third-differs
    source: "[1, 2, 'a']"
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R16]
  - name: string-and-date
    source: "['2031-04-17', @2031-04-17]"
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R16]
  - name: computed-elements
    source: '[$a, $b]'
    input: {data: {a: 1, b: x}}
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R16]
