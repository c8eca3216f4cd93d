section: Statement Types, If Statement
level: must
rule: An `if` evaluates its condition once, and runs all of one branch.
defaults:
  input: {objects: {ui: {log: null, 'no': false}}}
  value: null
cases:
  - name: 'true'
    body: 'if true { ui.log(1); ui.log(2) } else { ui.log(3) } ui.log(4)'
    calls: 'ui.log(1); ui.log(2); ui.log(4)'
  - name: 'false'
    body: 'if false { ui.log(1) } else { ui.log(2); ui.log(3) } ui.log(4)'
    calls: 'ui.log(2); ui.log(3); ui.log(4)'
  - {name: true-without-else, body: 'if true { ui.log(1) } ui.log(2)', calls: 'ui.log(1); ui.log(2)'}
  - {name: false-without-else, body: 'if false { ui.log(1) } ui.log(2)', calls: 'ui.log(2)'}
  - {name: comparison, body: 'if 2 < 1 { ui.log(1) } else { ui.log(2) }', calls: 'ui.log(2)'}
  - {name: host-condition, body: 'if ui.no() { ui.log(1) } else { ui.log(2) }', calls: 'ui.no(); ui.log(2)'}
  - {name: branch-changes-the-condition, body: 'boolean b = true; if b { b = false } else { ui.log(1) }', calls: []}
  - {name: chain, body: 'if false { ui.log(1) } else { if true { ui.log(2) } else { ui.log(3) } }', calls: 'ui.log(2)'}
  - {name: inner-else-is-its-own, body: 'if true { if false { ui.log(1) } } else { ui.log(2) }', calls: []}
  - name: then-only-in-else
    body: 'if false { ui.log(1) } else { if false { ui.log(2) } ui.log(3) }'
    calls: 'ui.log(3)'
  - name: anew-each-iteration
    body: 'for b in [true, false, true] { if b { ui.log(1) } else { ui.log(2) } }'
    calls: 'ui.log(1); ui.log(2); ui.log(1)'
