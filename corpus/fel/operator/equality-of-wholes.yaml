section: Semantics 3.3 Operators
level: must
rule: Arrays, objects and money are equal when their parts are.
ruling: FEL-R26.arrays
cases:
  - name: arrays
    source: '[1, 2] = [1, 2.0]'
    value: true
    diagnostics: false
    readings: {element-wise: {value: [true, true], diagnostics: false}}
    in_edition: {'2026-05': {value: true, diagnostics: false}}
  - name: first-element-differs
    source: '[0, 2] = [1, 2]'
    value: false
    diagnostics: false
    readings: {element-wise: {value: [false, true], diagnostics: false}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: last-element-differs
    source: '[1, 2] = [1, 3]'
    value: false
    diagnostics: false
    readings: {element-wise: {value: [true, false], diagnostics: false}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: order-counts
    source: '[1, 2] != [2, 1]'
    value: true
    diagnostics: false
    readings: {element-wise: {value: [true, true], diagnostics: false}}
    in_edition: {'2026-05': {value: true, diagnostics: false}}
  - name: left-longer
    source: '[1, 2] = [1]'
    value: false
    diagnostics: false
    readings: {element-wise: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: right-longer
    source: '[1] = [1, 2]'
    value: false
    diagnostics: false
    readings: {element-wise: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: empty-arrays
    source: '[] = []'
    value: true
    diagnostics: false
    readings: {element-wise: {value: [], diagnostics: false}}
    in_edition: {'2026-05': {value: true, diagnostics: false}}
  - name: nested-arrays
    source: '[[1], [2]] = [[1], [2]]'
    value: true
    diagnostics: false
    readings:
      element-wise: {one_of: [{value: [true, true], diagnostics: false}, {value: [[true], [true]], diagnostics: false}]}
    in_edition: {'2026-05': {value: true, diagnostics: false}}
  - name: null-elements
    source: '[null, 1] = [null, 1]'
    value: true
    diagnostics: false
    readings:
      element-wise: {one_of: [{value: [true, true], diagnostics: false}, {value: [null, true], diagnostics: false}]}
    in_edition: {'2026-05': {value: true, diagnostics: false}}
  - name: null-beside-an-element
    source: '[null] = [1]'
    value: false
    diagnostics: false
    readings: {element-wise: {one_of: [{value: [false], diagnostics: false}, {value: [null], diagnostics: false}]}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: array-and-null
    source: '[] = null'
    value: false
    diagnostics: false
    readings: {element-wise: {value: [], diagnostics: false}}
    in_edition: {'2026-05': {value: false, diagnostics: false}}
  - name: element-types-differ
    source: "[1] = ['1']"
    value: null
    diagnostics: true
    ruling: FEL-R26.inner-types
    readings: {unequal: {value: false}}
    premises: [FEL-R26.arrays]
    in_edition: {'2026-05': {premises: []}}
  - name: deep-types-differ
    source: '[[true]] != [[1]]'
    value: null
    diagnostics: true
    ruling: FEL-R26.inner-types
    readings: {unequal: {value: true}}
    premises: [FEL-R26.arrays]
    in_edition: {'2026-05': {premises: []}}
  - name: array-and-scalar
    source: '[1] = 1'
    value: null
    diagnostics: true
    readings: {element-wise: {value: [true], diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: scalar-and-array
    source: '1 != [1]'
    value: null
    diagnostics: true
    readings: {element-wise: {value: [false], diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: objects, source: '{a: 1, b: 2} = {b: 2, a: 1}', value: true, diagnostics: false, ruling: FEL-R26.structure}
  - name: value-differs
    source: '{a: 1, b: 2} = {a: 1, b: 3}'
    value: false
    diagnostics: false
    ruling: FEL-R26.structure
  - {name: key-differs, source: '{a: 1} = {b: 1}', value: false, diagnostics: false, ruling: FEL-R26.structure}
  - name: left-has-more-keys
    source: '{a: 1, b: 2} = {a: 1}'
    value: false
    diagnostics: false
    ruling: FEL-R26.structure
  - name: right-has-more-keys
    source: '{a: 1} = {a: 1, b: 2}'
    value: false
    diagnostics: false
    ruling: FEL-R26.structure
  - name: null-key-is-not-missing
    source: '{a: null} = {b: null}'
    value: false
    diagnostics: false
    ruling: FEL-R26.structure
  - {name: empty-objects, source: '{} != {}', value: false, diagnostics: false, ruling: FEL-R26.structure}
  - name: value-types-differ
    source: "{a: 1} = {a: '1'}"
    value: null
    diagnostics: true
    ruling: FEL-R26.inner-types
    readings: {unequal: {value: false}}
  - name: object-and-array
    source: '{} = []'
    value: null
    diagnostics: true
    readings: {element-wise: {value: [], diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: currencies-differ
    source: "money(2, 'EUR') = money(2, 'NOK')"
    value: false
    diagnostics: false
    ruling: FEL-R26.currencies
    readings: {error: {value: null, diagnostics: true}}
  - name: currencies-differ-unequal
    source: "money(2, 'EUR') != money(2, 'NOK')"
    value: true
    diagnostics: false
    ruling: FEL-R26.currencies
    readings: {error: {value: null, diagnostics: true}}
  - name: nested-objects
    source: '{a: {b: [1, 2]}} = {a: {b: [1, 2.0]}}'
    value: true
    diagnostics: false
    ruling: FEL-R26.structure
  - name: nested-objects-differ
    source: '{a: {b: {c: 1}}} != {a: {b: {c: 2}}}'
    value: true
    diagnostics: false
    ruling: FEL-R26.structure
  - name: objects-with-dates-and-money
    source: "{d: @2031-04-17, m: money(1.0, 'EUR')} = {d: @2031-04-17, m: money(1, 'EUR')}"
    value: true
    diagnostics: false
    ruling: []
  - name: last-of-many-differs
    sizes: [33, 256]
    source: '{k: [<<1, >>1]} = {k: [<<1, >>2]}'
    value: false
    diagnostics: false
    ruling: []
  - {name: object-and-null, source: '{} = null', value: false, diagnostics: false, ruling: []}
  - name: unequal-in-length-and-type
    source: "{k: [1, 2]} = {k: ['a']}"
    one_of: [{value: false, diagnostics: false}, {value: false, diagnostics: true}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R26.inner-types]
  - name: mismatch-after-a-difference
    source: "{k: [1, [2]]} = {k: [2, ['a']]}"
    one_of: [{value: false}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R26.inner-types, FEL-R16.literal]
    edition: '2026-05'
