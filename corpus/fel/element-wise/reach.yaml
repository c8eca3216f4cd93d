section: Semantics 3.9 Element-Wise Array Operations
level: open
rule: Negation and a null scalar broadcast too. Broadcasting goes one level deep, and leaves out the logical operators.
ruling: FEL-R28
defaults:
  diagnostics: false
cases:
  - {name: negate, source: '-[1, -2]', value: [-1, 2]}
  - {name: negate-null-element, source: '-[null, 2]', value: [null, -2]}
  - {name: negate-empty, source: '-[]', value: []}
  - {name: negate-strings, source: "-['a']", value: [null], diagnostics: true}
  - {name: negate-nested, source: '-[[1]]', value: [null], diagnostics: true}
  - {name: null-on-the-right, source: '[1, 2] + null', value: [null, null]}
  - {name: null-on-the-left, source: 'null < [1, 2]', value: [null, null]}
  - {name: null-joined, source: "['a'] & null", value: [null]}
  - {name: nested-and-scalar, source: '[[1], [2]] + 1', value: [null, null], diagnostics: true}
  - {name: scalar-and-nested, source: '1 < [[2]]', value: [null], diagnostics: true}
  - {name: nested-and-nested, source: '[[1]] * [[2]]', value: [null], diagnostics: true}
  - {name: and-left, source: '[true] and true', value: null, diagnostics: true}
  - {name: or-right, source: 'false or [true]', value: null, diagnostics: true}
  - {name: not, source: 'not [true]', value: null, diagnostics: true}
