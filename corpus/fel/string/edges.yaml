section: Semantics 3.5.2 String Functions
level: open
rule: >-
  Positions count code points and are clamped, an empty pattern matches at every boundary, trim strips Unicode white
  space, and a change of case may change the length.
ruling: FEL-R42
defaults:
  diagnostics: false
cases:
  - {name: substring-after-an-astral, source: "substring('😀ab', 2, 1)", value: 'a', note: UTF-16 units were counted.}
  - {name: substring-of-an-astral, source: "substring('a😀b', 2, 1)", value: '😀'}
  - {name: substring-from-zero, source: "substring('harbour', 0, 2)", value: 'ha'}
  - name: substring-from-negative
    source: "substring('harbour', -2)"
    value: 'harbour'
    note: Python counts from the end.
  - {name: substring-just-past-the-end, source: "substring('abc', 4)", value: ''}
  - {name: substring-far-past-the-end, source: "substring('abc', 1e20, 1)", value: ''}
  - {name: substring-too-long, source: "substring('abc', 2, 3)", value: 'bc'}
  - {name: substring-far-too-long, source: "substring('abc', 2, 1e20)", value: 'bc'}
  - {name: substring-negative-length, source: "substring('abc', 2, -1)", value: ''}
  - {name: substring-of-empty, source: "substring('', 1, 1)", value: ''}
  - {name: replace-empty-pattern, source: "replace('ab', '', '-')", value: '-a-b-'}
  - {name: replace-empty-in-empty, source: "replace('', '', '-')", value: '-'}
  - {name: replace-empty-around-an-astral, source: "replace('😀', '', '-')", value: '-😀-'}
  - {name: trim-no-break-space, source: 'trim(''\u00A0a\u2003'')', value: 'a'}
  - {name: trim-next-line, source: 'trim(''\u0085a\u3000'')', value: 'a'}
  - {name: trim-keeps-zero-width, source: 'trim(''\uFEFFa\u200B'')', value: "\uFEFFa\u200B"}
  - {name: trim-keeps-separators, source: 'trim(''\u001Fa'')', value: "\u001Fa", note: Python's strip takes U+001F.}
  - {name: upper-grows, source: "upper('aßﬁ')", value: 'ASSFI'}
  - {name: lower-grows, source: "lower('İ')", value: "i\u0307"}
  - {name: lower-final-sigma, source: "lower('ΣΟΣ')", value: 'σος'}
