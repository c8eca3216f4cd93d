section: Grammar 3.2 Identifiers
level: must
rule: A name is read whole, and its case matters.
defaults:
  input: {data: {a: 1, A: 2, a1: 3, a_1: 4, b: 10, a-b: 99, notes: 5, order: 6, index: 7, iffy: 8, nullable: 9}}
  diagnostics: false
cases:
  - {name: lower, source: '$a', value: 1}
  - {name: upper, source: '$A', value: 2}
  - {name: digit, source: '$a1', value: 3}
  - {name: underscore, source: '$a_1', value: 4}
  - {name: hyphen-is-minus, source: '$a-$b', value: -9}
  - {name: start-like-keywords, source: '[$notes, $order, $index, $iffy, $nullable]', value: [5, 6, 7, 8, 9]}
  - name: long-names
    sizes: [33, 65, 256, 1001]
    source: '[$<<k>>a, $<<k>>b]'
    input: {data: {'<<k>>a': 1, '<<k>>b': 2}}
    value: [1, 2]
