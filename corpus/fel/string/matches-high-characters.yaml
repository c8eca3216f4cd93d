section: Semantics 3.5.2 String Functions
level: must
rule: A negated class takes every other character, on either side of the surrogates and up to the last code point.
defaults:
  diagnostics: false
cases:
  - name: around-the-surrogates
    source: "matches($s, '^[^a]{4}$')"
    input: {data: {s: "\uD7FF\uE000\uFFFD\uFFFF"}}
    value: true
  - name: last-code-point
    source: "matches($s, '^[^a]+$')"
    input: {data: {s: "\U0010FFFF"}}
    value: true
    tolerates: [FEL-R42.astral]
    note: It is one code point or two units, and neither is an a.
