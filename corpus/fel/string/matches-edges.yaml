section: Semantics 3.5.2 String Functions
level: open
rule: A pattern may match anywhere in the text, and lookaround is an error.
ruling: FEL-R42
defaults:
  diagnostics: false
cases:
  - {name: middle, source: "matches('xaby', 'ab')", value: true, note: Python's re.match anchors at the start.}
  - {name: start-only, source: "matches('abx', '^ab')", value: true}
  - {name: end-only, source: "matches('xab', 'ab$')", value: true}
  - {name: empty-pattern, source: "matches('a', '')", value: true}
  - {name: lookahead, source: "matches('ab', '^a(?=b)b$')", value: null, diagnostics: true}
  - {name: negative-lookahead, source: "matches('ab', '^a(?!c)b$')", value: null, diagnostics: true}
  - {name: lookbehind, source: "matches('ab', '^a(?<=a)b$')", value: null, diagnostics: true}
