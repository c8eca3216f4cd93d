section: Semantics 3.10.2 Evaluation Errors
level: must
rule: An invalid pattern makes matches null and leaves a diagnostic.
defaults:
  diagnostics: true
cases:
  - {name: open-group, source: "matches('a', '(a')", value: null}
  - {name: stray-closer, source: "matches('a', 'a)')", value: null}
  - {name: open-class, source: "matches('a', '[a')", value: null}
  - {name: nothing-to-repeat, source: "matches('a', '*a')", value: null}
  - {name: reversed-range, source: "matches('a', '[z-a]')", value: null}
  - {name: reversed-count, source: "matches('a', 'a{3,2}')", value: null}
  - {name: trailing-backslash, source: 'matches(''a'', ''a\\'')', value: null}
  - {name: on-empty-text, source: "matches('', '(')", value: null}
  - {name: after-a-matching-alternative, source: "matches('a', '^a$|(')", value: null}
