section: Special Semantics
level: must
rule: An access that fails gives nil, and is no error.
cases:
  - {name: missing-key, source: '@ghost', value: null}
  - {name: missing-among-others, source: '@ghost', input: {host: 1}, value: null}
  - {name: missing-last, source: '@a.ghost', input: {a: {b: 1}}, value: null}
  - {name: missing-first, source: '@ghost.a.b', value: null}
  - {name: missing-middle, source: '@a.ghost.b', input: {a: {b: 1}}, value: null, note: The failed step skipped.}
  - {name: index-of-a-missing-key, source: '@ghost.0', value: null}
  - {name: field-past-the-end, source: '@xs.1.a', input: {xs: [{a: 1}]}, value: null}
  - name: inside-literals
    source: '[@ghost, {a: @ghost}]'
    value: [null, {a: null}]
    note: JavaScript's undefined leaks out.
  - {name: inherited-member, source: '@toString', value: null}
  - name: falsy-values-are-found
    source: '[@a, @b, @c, @d, @e]'
    input: {a: false, b: 0, c: "", d: [], e: {}}
    value: [false, 0, "", [], {}]
  - name: falsy-elements-are-found
    source: '[@xs.0, @xs.1, @xs.2]'
    input: {xs: [false, 0, ""]}
    value: [false, 0, ""]
