section: Semantics 3.5.2 String Functions
level: must
rule: A pattern may match a part of the text, unless matches are read as whole. Lookaround works or is an error.
defaults:
  diagnostics: false
cases:
  - name: middle
    source: "matches('xaby', 'ab')"
    value: true
    ruling: FEL-R42.search
    readings: {whole-text: {value: false, diagnostics: false}}
    note: Python's re.match anchors at the start.
  - name: start-only
    source: "matches('abx', '^ab')"
    value: true
    ruling: FEL-R42.search
    readings: {whole-text: {value: false, diagnostics: false}}
  - name: end-only
    source: "matches('xab', 'ab$')"
    value: true
    ruling: FEL-R42.search
    readings: {whole-text: {value: false, diagnostics: false}}
  - name: empty-pattern
    source: "matches('a', '')"
    value: true
    ruling: FEL-R42.search
    readings: {whole-text: {value: false, diagnostics: false}}
  - name: lookahead
    source: "matches('ab', '^a(?=b)b$')"
    value: null
    diagnostics: true
    ruling: FEL-R42.syntax
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: negative-lookahead
    source: "matches('ab', '^a(?!c)b$')"
    value: null
    diagnostics: true
    ruling: FEL-R42.syntax
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: lookbehind
    source: "matches('ab', '^a(?<=a)b$')"
    value: null
    diagnostics: true
    ruling: FEL-R42.syntax
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - {name: nowhere, source: "matches('xaby', 'ba')", value: false}
  - {name: start-anchor-holds, source: "matches('xab', '^ab')", value: false}
  - {name: end-anchor-holds, source: "matches('abx', 'ab$')", value: false}
  - {name: whole-without-anchors, source: "matches('ab', 'a.')", value: true}
  - name: alternation-is-loosest
    source: "matches('ax', '^a|b$')"
    value: true
    ruling: FEL-R42.search
    readings: {whole-text: {value: false, diagnostics: false}}
  - name: negative-lookbehind
    source: "matches('ab', '^a(?<!a)b$')"
    value: null
    diagnostics: true
    ruling: FEL-R42.syntax
    readings: {larger-syntax: {value: false, diagnostics: false}}
