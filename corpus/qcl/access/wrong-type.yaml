section: Access, Context access
level: must
rule: A step that selects nothing gives nil, whatever the types of the value and the segment.
ruling: QCL-R14.failed-step
defaults:
  input: {xs: [4, 5, 6], m: {a: 1}, s: abc, n: 12, f: 1.5, b: true, none: null}
cases:
  - {name: field-of-a-list, source: '@xs.a', value: null}
  - {name: digits-on-a-list, source: '@xs."0"', value: null, ruling: QCL-R14.index-type, readings: {digits: {value: 4}},
     note: JavaScript converts the key.}
  - {name: float-on-a-list, source: '@xs.(1.0)', value: null, ruling: QCL-R14.index-type,
     readings: {whole-float: {value: 5}}}
  - {name: fraction-on-a-list, source: '@xs.(1.5)', value: null}
  - {name: bool-on-a-list, source: '@xs.(true)', value: null, note: True is 1 in Python.}
  - {name: nil-on-a-list, source: '@xs.(nil)', value: null}
  - {name: list-on-a-list, source: '@xs.([0])', value: null}
  - {name: map-on-a-list, source: '@xs.({})', value: null}
  - {name: index-of-a-map, source: '@m.0', value: null}
  - {name: float-on-a-map, source: '@m.(1.5)', value: null}
  - {name: bool-on-a-map, source: '@m.(true)', value: null}
  - {name: nil-on-a-map, source: '@m.(nil)', value: null}
  - {name: list-on-a-map, source: '@m.([a])', value: null, note: JavaScript converts it to "a"; Python cannot hash it.}
  - {name: map-on-a-map, source: '@m.(@m)', value: null}
  - {name: index-of-a-string, source: '@s.0', value: null, ruling: QCL-R14.string-index,
     readings: {character: {value: a}}}
  - {name: negative-index-of-a-string, source: '@s.-1', value: null, ruling: QCL-R14.string-index,
     readings: {character: {value: c}}}
  - {name: field-of-a-string, source: '@s.length', value: null}
  - {name: field-of-an-int, source: '@n.a', value: null}
  - {name: index-of-an-int, source: '@n.0', value: null}
  - {name: field-of-a-float, source: '@f.a', value: null}
  - {name: field-of-a-bool, source: '@b.a', value: null}
  - {name: field-of-nil, source: '@none.a', value: null}
  - {name: index-of-nil, source: '@none.0', value: null}
  - {name: length-of-a-list, source: '@xs.length', value: null, note: JavaScript's own property shows through.}
  - {name: inherited-member, source: '@m.constructor', value: null}
  - {name: python-method, source: '@m.keys', value: null}
  - {name: attribute-of-a-python-object, source: '@n."__class__"', value: null, note: A look-up by getattr.}
  - {name: prototype-of-a-map, source: '@m."__proto__"', value: null}
  - {name: past-the-end-of-a-string, source: '@s.3', value: null}
  - {name: field-of-each-element, source: '[{a: 1}, {a: 2}].a', value: null, note: The step mapped over the list.}
  - {name: nil-is-no-key, source: '{"nil": 1, "null": 2, "None": 3, "": 4}.(nil)', value: null}
  - {name: index-is-no-position-in-a-map, source: '{a: 1}.-1', value: null}
  - {name: false-on-a-list, source: '@xs.(false)', value: null}
  - {name: empty-string-on-a-list, source: '@xs.""', value: null, note: JavaScript's Number gives 0.}
