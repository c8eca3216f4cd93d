section: Operators
level: must
rule: With a String on the left and a Map on the right, `in` asks whether that key is present.
cases:
  - {name: present, source: '"b" in {"a": 1, "b": 2}', value: true}
  - {name: absent, source: '"c" in {"a": 1, "b": 2}', value: false}
  - {name: not-a-value, source: '"x" in {"a": "x"}', value: false}
  - {name: not-part-of-a-key, source: '"a" in {"ab": 1}', value: false}
  - {name: not-a-nested-key, source: '"b" in {"a": {"b": 1}}', value: false}
  - {name: empty-map, source: '"a" in {}', value: false}
  - {name: empty-key, source: '"" in {"": 1}', value: true}
  - {name: key-holding-false, source: '"a" in {"a": false}', value: true}
  - {name: inherited-member, source: '"toString" in {"a": 1}', value: false, note: JavaScript's own `in`.}
  - {name: key-holding-nil, source: '"a" in {"a": nil}', value: true, ruling: QCL-R26.listed}
  - {name: case-matters, source: '"A" in {"a": 1}', value: false}
  - {name: not-a-path, source: '"a.b" in {"a": {"b": 1}}', value: false}
  - {name: null-in-the-context, source: '"a" in @m', input: {m: {a: null}}, value: true, ruling: QCL-R26.listed}
