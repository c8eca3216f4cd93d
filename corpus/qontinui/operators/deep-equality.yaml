section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R26
rule: >-
  Lists, maps and builder results are equal when their contents are, and host objects when their names are. Nothing is
  converted or normalised.
defaults:
  returns: boolean
cases:
  - {name: false-is-not-zero, body: 'return false == 0', value: false}
  - {name: empty-string-is-not-null, body: 'return "" == null', value: false}
  - {name: empty-array-is-not-null, body: 'return [] == null', value: false}
  - {name: empty-array-is-not-an-empty-map, body: 'return [] == {}', value: false}
  - {name: no-normalisation, body: 'return "\u00e9" == "e\u0301"', value: false}
  - {name: nested-lists, body: 'return [1, [2, null]] == [1, [2, null]]', value: true}
  - {name: last-element-differs, body: 'return [1, 2] == [1, 3]', value: false}
  - {name: order-of-elements, body: 'return [1, 2] == [2, 1]', value: false}
  - {name: longer-list, body: 'return [1] == [1, 2]', value: false}
  - {name: shorter-list, body: 'return [1, 2] == [1]', value: false}
  - {name: numbers-inside, body: 'return [1, {"k": 2.0}] == [1.0, {"k": 2}]', value: true}
  - {name: boolean-inside, body: 'return [true] == [1]', value: false, note: the list equality of Python}
  - {name: order-of-keys, body: 'return {"a": 1, "b": 2} == {"b": 2, "a": 1}', value: true}
  - {name: other-key, body: 'return {"a": 1} == {"b": 1}', value: false}
  - {name: other-member, body: 'return {"a": 1, "b": 2} == {"a": 1, "b": 3}', value: false}
  - {name: extra-key, body: 'return {"a": 1} == {"a": 1, "b": null}', value: false}
  - {name: missing-key, body: 'return {"a": 1, "b": null} == {"a": 1}', value: false}
  - name: nan-inside
    parameters: array xs
    body: 'return xs == xs'
    arguments: [[{$float: NaN}]]
    value: false
    note: taking a value to equal itself without looking
  - {name: same-host, body: 'object o = ui; return o == ui', input: {objects: {ui: {}}}, value: true}
  - {name: other-host, body: 'return ui == db', input: {objects: {ui: {}, db: {}}}, value: false}
  - {name: host-is-not-its-name, body: 'return ui == "ui"', input: {objects: {ui: {}}}, value: false}
  - {name: same-builder, body: 'return new A().m(1).build() == new A().m(1.0).build()', value: true}
  - {name: other-builder-type, body: 'return new A().build() == new B().build()', value: false}
  - {name: other-builder-method, body: 'return new A().m(1) == new A().n(1)', value: false}
  - {name: other-builder-argument, body: 'return new A().m(1) == new A().m(2)', value: false}
  - {name: more-builder-arguments, body: 'return new A().m(1) == new A().m(1, 2)', value: false}
  - {name: more-builder-steps, body: 'return new A().m(1) == new A().m(1).build()', value: false}
