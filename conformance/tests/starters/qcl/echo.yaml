section: Starters
level: must
rule: A starter that answers with its input loses nothing of it.
defaults: {source: echo}
cases:
  - {name: ints, input: [1, 9007199254740993, -9223372036854775808], value: [1, 9007199254740993, -9223372036854775808]}
  - {name: floats, input: [1.0, 0.1, 1e300, -5e-324, 9223372036854775808], value: [1.0, 0.1, 1e300, -5e-324, 9223372036854775808.0]}
  - {name: tagged, input: [{$int: '9007199254740993'}, {$float: '2'}], value: [9007199254740993, 2.0]}
  - {name: not-finite, input: [{$float: NaN}, {$float: inf}, {$float: -inf}], value: [{$float: NaN}, {$float: inf}, {$float: -inf}]}
  - {name: map-like-a-tag, input: {$object: {$int: 1}}, value: {$object: {$int: 1}}}
  - {name: odd-keys, input: {__proto__: 1, '2': null}, value: {__proto__: 1, '2': null}}
  - {name: text, input: ["é😀\u2028\r\n\0", '"1.0" \', 2], value: ["é😀\u2028\r\n\0", '"1.0" \', 2]}
  - {name: no-input, value: null}
  - {name: own-features, features: [sem_arith], input: 1, value: 1}
  - {name: other-features-are-declined, features: [], input: 1, value: 2}
