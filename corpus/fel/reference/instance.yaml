section: Semantics 3.2.3 Cross-Instance References
level: must
rule: >-
  @instance gives the secondary instance of that name, and steps go into it as into the primary one.
defaults:
  input: {data: {total: 70}, instances: {last: {total: 50, g: {v: 1}, rows: [{v: 2}, {v: 3}]}, other one: {total: 5}}}
  diagnostics: false
cases:
  - {name: field, source: "@instance('last').total", value: 50}
  - {name: beside-the-primary, source: '$total - @instance("last").total', value: 20}
  - {name: nested, source: "@instance('last').g.v", value: 1}
  - {name: index, source: "@instance('last').rows[2].v", value: 3}
  - {name: wildcard, source: "@instance('last').rows[*].v", value: [2, 3]}
  - {name: whole, source: "@instance('other one')", value: {total: 5}}
  - {name: escaped-name, source: '@instance(''l\u0061st'').total', value: 50}
  - {name: out-of-bounds, source: "@instance('last').rows[3].v", value: null, diagnostics: true}
  - name: empty
    source: "@instance('blank')"
    input: {instances: {blank: {}}}
    value: {}
    note: Python's empty dict is false.
