section: Semantics 3.1 Design Goals
level: must
rule: No name or behaviour of the host language shows through.
defaults:
  diagnostics: false
cases:
  - name: prototype-field
    source: '$constructor'
    input: {data: {}}
    value: null
    note: A JavaScript object inherits this key.
  - {name: prototype-step, source: '$g.toString', input: {data: {g: {}}, fields: [g.toString]}, value: null}
  - name: python-method-as-field
    source: '$g.items'
    input: {data: {g: {}}, fields: [g.items]}
    value: null
    note: The step was read with getattr.
  - name: prototype-function
    source: 'toString()'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: python-builtin, source: "len('a')", error: static, in_edition: {'2026-05': {value: null, diagnostics: true}}}
  - {name: prototype-meta-key, source: "runtimeMeta('constructor')", input: {meta: {}}, value: null}
  - {name: prototype-instance, source: "instance('constructor')", input: {instances: {}}, value: null}
  - name: prototype-name
    source: 'constructor'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - {name: prototype-binding, source: 'let __proto__ = 4 in __proto__', value: 4}
  - name: prototype-instance-reference
    source: "@instance('constructor')"
    input: {instances: {}}
    error: static
    ruling: FEL-R36.reference
    in_edition:
      '2026-05': {value: null, readings: {error: {one_of: [{error: static}, {value: null, diagnostics: true}]}}}
  - name: length-in-an-instance-path
    source: "instance('last', 'name.length')"
    input: {instances: {last: {name: Noor}}}
    value: null
