section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: instance reads a secondary instance, or a dotted path in it, and gives null when either is not there.
defaults:
  input: {data: {which: last, total: 1}, instances: {last: {total: 50, zero: 0, g: {h: {v: 7}}}, small: {v: 1}}}
  diagnostics: false
cases:
  - {name: whole, source: "instance('small')", value: {v: 1}}
  - {name: key, source: "instance('last', 'total')", value: 50}
  - {name: dotted-path, source: "instance('last', 'g.h.v')", value: 7}
  - {name: group, source: "instance('last', 'g.h')", value: {v: 7}}
  - {name: zero, source: "instance('last', 'zero')", value: 0}
  - {name: computed-name-and-path, source: "instance($which, 'to' & 'tal')", value: 50}
  - {name: then-steps, source: "instance('last').g.h.v", value: 7}
  - {name: same-as-the-reference, source: "instance('last', 'total') = @instance('last').total", value: true}
  - {name: unknown, source: "instance('none')", value: null, ruling: FEL-R36.function}
  - {name: unknown-with-a-path, source: "instance('none', 'total')", value: null, ruling: FEL-R36.function}
  - {name: missing-key, source: "instance('last', 'none')", value: null}
  - {name: missing-group, source: "instance('last', 'none.v')", value: null}
  - {name: path-through-a-number, source: "instance('last', 'total.v')", value: null}
  - name: empty-path
    source: "instance('last', '')"
    input: {instances: {last: {rows: [{v: 1}]}}}
    value: null
    ruling: FEL-R36.path
    readings: {richer-paths: {value: {rows: [{v: 1}]}, diagnostics: false}}
  - name: subscript-in-a-path
    source: "instance('last', 'rows[1].v')"
    input: {instances: {last: {rows: [{v: 1}]}}}
    value: null
    ruling: FEL-R36.path
    readings: {richer-paths: {value: 1, diagnostics: false}}
  - name: number-in-a-path
    source: "instance('last', 'rows.0.v')"
    input: {instances: {last: {rows: [{v: 1}]}}}
    value: null
    ruling: FEL-R36.path
    readings:
      richer-paths:
        one_of: [{value: 1, diagnostics: false}, {value: [null], diagnostics: false}, {value: null, diagnostics: true}]
    note: A JavaScript array has its indices as keys.
  - name: key-of-rows
    source: "instance('last', 'rows.v')"
    input: {instances: {last: {rows: [{v: 1}]}}}
    value: null
    ruling: FEL-R36.path
    readings: {richer-paths: {value: [1], diagnostics: false}}
