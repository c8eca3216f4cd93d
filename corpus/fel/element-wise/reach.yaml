section: Semantics 3.9 Element-Wise Array Operations
level: must
rule: The logical operators do not broadcast. We broadcast negation and a null scalar too, one level deep.
ruling: FEL-R28.nested
cases:
  - name: negate
    source: '-[1, -2]'
    value: [-1, 2]
    diagnostics: false
    ruling: FEL-R28.negation
    readings: {type-error: {value: null, diagnostics: true}}
  - name: negate-null-element
    source: '-[null, 2]'
    value: [null, -2]
    diagnostics: false
    ruling: FEL-R28.negation
    readings: {type-error: {value: null, diagnostics: true}}
  - name: negate-empty
    source: '-[]'
    value: []
    diagnostics: false
    ruling: FEL-R28.negation
    readings: {type-error: {value: null, diagnostics: true}}
  - name: negate-strings
    source: "-['a']"
    one_of: [{value: [null], diagnostics: true}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R28.negation, FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R28.negation, FEL-R19.element]}}
  - name: negate-nested
    source: '-[[1]]'
    one_of: [{value: [null], diagnostics: true}, {value: null, diagnostics: true}]
    readings: {recursive: {value: [[-1]], diagnostics: false}}
    tolerates: [FEL-R19.element, FEL-R19.reach, FEL-R28.negation]
    in_edition: {'2026-05': {tolerates: [FEL-R19.element, FEL-R28.negation]}}
  - name: null-on-the-right
    source: '[1, 2] + null'
    value: [null, null]
    diagnostics: false
    ruling: FEL-R28.null-scalar
    readings: {propagates: {value: null, diagnostics: false}}
  - name: null-on-the-left
    source: 'null < [1, 2]'
    value: [null, null]
    diagnostics: false
    ruling: FEL-R28.null-scalar
    readings: {propagates: {value: null, diagnostics: false}}
  - name: null-joined
    source: "['a'] & null"
    value: [null]
    diagnostics: false
    ruling: FEL-R28.null-scalar
    readings: {propagates: {value: null, diagnostics: false}}
  - name: nested-and-scalar
    source: '[[1], [2]] + 1'
    one_of: [{value: [null, null], diagnostics: true}, {value: null, diagnostics: true}]
    readings: {recursive: {value: [[2], [3]], diagnostics: false}}
    tolerates: [FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R19.element]}}
  - name: scalar-and-nested
    source: '1 < [[2]]'
    one_of: [{value: [null], diagnostics: true}, {value: null, diagnostics: true}]
    readings: {recursive: {value: [[true]], diagnostics: false}}
    tolerates: [FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R19.element]}}
  - name: nested-and-nested
    source: '[[1]] * [[2]]'
    one_of: [{value: [null], diagnostics: true}, {value: null, diagnostics: true}]
    readings: {recursive: {value: [[2]], diagnostics: false}}
    tolerates: [FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R19.element]}}
  - {name: and-left, source: '[true] and true', value: null, diagnostics: true, ruling: FEL-R28.logic}
  - {name: or-right, source: 'false or [true]', value: null, diagnostics: true, ruling: FEL-R28.logic}
  - {name: not, source: 'not [true]', value: null, diagnostics: true, ruling: FEL-R28.logic}
