section: Access, Postfix access
level: must
rule: Postfix access takes every kind of segment.
ruling: QCL-R14.failed-step
defaults:
  input: {i: 1, k: b}
cases:
  - {name: double-quoted, source: '{"a b": 7}."a b"', value: 7}
  - {name: single-quoted, source: '{"a b": 7}.''a b''', value: 7}
  - {name: quoted-then-two-indices, source: '{g: [[7, 8]]}."g".0.1', value: 8}
  - {name: computed-index, source: '[7, 8, 9].(@i + 1)', value: 9}
  - {name: computed-key, source: '{a: 7, b: 8}.(@k)', value: 8}
  - {name: computed-word, source: '{k: 7, b: 8}.(k)', value: 7}
  - {name: computed-then-an-index, source: '[[7], [8]].(1).0', value: 8}
  - {name: path-as-an-index, source: '[7, 8].@i', value: 8}
  - {name: path-as-a-key, source: '{a: 7, b: 8}.@k', value: 8}
  - {name: digits-on-a-list, source: '[7, 8]."0"', value: null, ruling: QCL-R14.index-type,
     readings: {digits: {value: 7}}}
  - {name: float-on-a-list, source: '[7, 8].(1.0)', value: null, ruling: QCL-R14.index-type,
     readings: {whole-float: {value: 8}}}
  - {name: nil-on-a-list, source: '[7, 8].(nil)', value: null}
  - {name: failing, source: '[7].(!@i)', error: [static, runtime], ruling: QCL-R15.error,
     readings: {gives-nil: {value: null}}}
