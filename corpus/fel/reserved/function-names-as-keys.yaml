section: Semantics 3.11 Reserved Words
level: must
rule: The names of built-in functions are reserved among functions only, so a field may have one.
defaults:
  input: {data: {sum: 3, count: [1, 2], date: {year: 2031}, if: 1, then: 2, else: 3, let: 4}}
  diagnostics: false
cases:
  - {name: field, source: '$sum', value: 3}
  - {name: field-as-its-namesakes-argument, source: 'count($count)', value: 2}
  - {name: step, source: '$date.year', value: 2031}
  - {name: object-key, source: '{length: 5}.length', value: 5}
  - name: grammar-only-words
    source: '[$if, $then, $else, $let]'
    value: [1, 2, 3, 4]
    ruling: FEL-R3.key
    readings: {keyword: {error: syntax}}
  - name: grammar-only-words-in-a-conditional
    source: 'if $if = 1 then $then else $else'
    value: 2
    ruling: FEL-R3.key
    readings: {keyword: {error: syntax}}
  - name: word-after-a-dot
    source: "{'else': 6}.else"
    value: 6
    ruling: FEL-R3.step
    readings: {refused: {error: syntax}}
