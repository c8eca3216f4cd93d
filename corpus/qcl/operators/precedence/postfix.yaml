section: Operators
level: must
rule: Postfix access binds tighter than every other operator.
cases:
  - {name: under-not, source: '![true].0', value: false}
  - {name: under-minus, source: '-[5].0', value: -5}
  - {name: under-minus-on-a-map, source: '-{a: 5}.a', value: -5}
  - {name: under-minus-on-parentheses, source: '-([5]).0', value: -5}
  - {name: under-minus-on-a-path, source: '-@m.a', input: {m: {a: 5}}, value: -5}
  - {name: under-times, source: '2 * [5].0', value: 10}
  - {name: under-plus, source: '2 + [5].0', value: 7}
  - {name: under-equal, source: '5 == [5].0', value: true}
  - {name: under-in, source: '5 in [[5]].0', value: true}
  - {name: under-and, source: 'true && [false].0', value: false}
  - {name: under-or, source: 'false || [true].0', value: true}
  - {name: under-coalesce, source: '[4] ?? [5].0', value: [4]}
  - {name: under-the-last-branch, source: 'true ? [4] : [5].0', value: [4]}
