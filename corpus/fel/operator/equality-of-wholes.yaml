section: Semantics 3.3 Operators
level: open
rule: Arrays, objects and money are compared whole, and a mismatch of types at any depth is an error.
ruling: FEL-R26
defaults:
  diagnostics: false
cases:
  - {name: arrays, source: '[1, 2] = [1, 2.0]', value: true}
  - {name: first-element-differs, source: '[0, 2] = [1, 2]', value: false}
  - {name: last-element-differs, source: '[1, 2] = [1, 3]', value: false}
  - {name: order-counts, source: '[1, 2] != [2, 1]', value: true}
  - {name: left-longer, source: '[1, 2] = [1]', value: false}
  - {name: right-longer, source: '[1] = [1, 2]', value: false}
  - {name: empty-arrays, source: '[] = []', value: true}
  - {name: nested-arrays, source: '[[1], [2]] = [[1], [2]]', value: true}
  - {name: null-elements, source: '[null, 1] = [null, 1]', value: true}
  - {name: null-beside-an-element, source: '[null] = [1]', value: false}
  - {name: array-and-null, source: '[] = null', value: false}
  - {name: element-types-differ, source: "[1] = ['1']", value: null, diagnostics: true}
  - {name: deep-types-differ, source: '[[true]] != [[1]]', value: null, diagnostics: true}
  - {name: array-and-scalar, source: '[1] = 1', value: null, diagnostics: true}
  - {name: scalar-and-array, source: '1 != [1]', value: null, diagnostics: true}
  - {name: objects, source: '{a: 1, b: 2} = {b: 2, a: 1}', value: true}
  - {name: value-differs, source: '{a: 1, b: 2} = {a: 1, b: 3}', value: false}
  - {name: key-differs, source: '{a: 1} = {b: 1}', value: false}
  - {name: left-has-more-keys, source: '{a: 1, b: 2} = {a: 1}', value: false}
  - {name: right-has-more-keys, source: '{a: 1} = {a: 1, b: 2}', value: false}
  - {name: null-key-is-not-missing, source: '{a: null} = {b: null}', value: false}
  - {name: empty-objects, source: '{} != {}', value: false}
  - {name: value-types-differ, source: "{a: 1} = {a: '1'}", value: null, diagnostics: true}
  - {name: object-and-array, source: '{} = []', value: null, diagnostics: true}
  - {name: currencies-differ, source: "money(2, 'EUR') = money(2, 'NOK')", value: false}
