section: Semantics 3.1 Design Goals
level: must
rule: No name or behaviour of the host language shows through.
cases:
  - name: prototype-field
    source: '$constructor'
    input: {data: {}}
    value: null
    diagnostics: false
    note: A JavaScript object inherits this key.
  - name: prototype-step
    source: '$g.toString'
    input: {data: {g: {}}, fields: [g.toString]}
    value: null
    diagnostics: false
  - name: python-method-as-field
    source: '$g.items'
    input: {data: {g: {}}, fields: [g.items]}
    value: null
    diagnostics: false
    note: The step was read with getattr.
  - {name: prototype-function, source: 'toString()', error: static}
  - {name: python-builtin, source: "len('a')", error: static}
  - {name: prototype-meta-key, source: "runtimeMeta('constructor')", input: {meta: {}}, value: null, diagnostics: false}
  - name: prototype-instance
    source: "instance('constructor')"
    input: {instances: {}}
    value: null
    diagnostics: false
  - {name: prototype-name, source: 'constructor', error: [syntax, static]}
  - {name: prototype-binding, source: 'let __proto__ = 4 in __proto__', value: 4, diagnostics: false}
  - {name: prototype-instance-reference, source: "@instance('constructor')", input: {instances: {}}, error: static}
  - name: length-in-an-instance-path
    source: "instance('last', 'name.length')"
    input: {instances: {last: {name: Noor}}}
    value: null
    diagnostics: false
