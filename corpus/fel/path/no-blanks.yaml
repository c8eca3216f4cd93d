section: Grammar 6 Path Expressions
level: must
rule: No blank may stand after a sigil, around a dot, before a subscript or before the parenthesis of a call.
ruling: FEL-R4
defaults:
  readings: {between-tokens: {accepted: true}}
cases:
  - {name: after-dollar, source: '$ a', accepted: false}
  - {name: comment-after-dollar, source: '$/**/a', accepted: false}
  - {name: after-at, source: '@ index', accepted: false}
  - {name: after-at-in-a-date, source: '@ 2031-04-17', accepted: false, ruling: [], readings: {}, tolerates: [FEL-R4]}
  - {name: before-a-dot, source: '$a .b', accepted: false}
  - {name: after-a-dot, source: '$a. b', accepted: false}
  - {name: line-before-a-dot, source: "f()\n.b", accepted: false}
  - {name: before-a-context-dot, source: '@current .a', accepted: false}
  - {name: after-a-context-dot, source: '@current. a', accepted: false}
  - {name: before-an-index, source: '$a [1]', accepted: false}
  - {name: before-a-wildcard, source: '($a) [*]', accepted: false}
  - {name: before-a-call, source: 'abs (1)', accepted: false}
  - {name: comment-before-a-call, source: 'abs/**/(1)', accepted: false}
  - {name: before-an-instance-name, source: "@instance ('a')", accepted: false}
  - name: blanks-keep-the-meaning
    source: 'abs ($a .b [2])'
    input: {data: {a: {b: [1, -2]}}}
    error: syntax
    readings: {between-tokens: {value: 2, diagnostics: false}}
