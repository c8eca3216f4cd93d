section: Semantics 3.5.2 String Functions
level: must
rule: substring counts code points. What happens outside the text, to an empty search and to rare characters is open.
ruling: FEL-R42.end
defaults:
  diagnostics: false
  readings: {error: {value: null, diagnostics: true}}
cases:
  - name: substring-after-an-astral
    source: "substring('😀ab', 2, 1)"
    value: 'a'
    ruling: FEL-R42.code-points
    readings: {}
    note: UTF-16 units were counted.
  - name: substring-of-an-astral
    source: "substring('a😀b', 2, 1)"
    value: '😀'
    ruling: FEL-R42.code-points
    readings: {}
  - name: substring-from-zero
    source: "substring('harbour', 0, 2)"
    value: 'ha'
    ruling: FEL-R42.start
    readings:
      error: {value: null, diagnostics: true}
      nothing: {value: '', diagnostics: false}
      window: {value: h, diagnostics: false}
  - name: substring-from-negative
    source: "substring('harbour', -2)"
    value: 'harbour'
    ruling: FEL-R42.start
    readings:
      error: {value: null, diagnostics: true}
      nothing: {value: '', diagnostics: false}
      from-the-end: {one_of: [{value: ur, diagnostics: false}, {value: our, diagnostics: false}]}
    note: Python counts from the end.
  - {name: substring-just-past-the-end, source: "substring('abc', 4)", value: ''}
  - {name: substring-far-past-the-end, source: "substring('abc', 1e20, 1)", value: ''}
  - {name: substring-too-long, source: "substring('abc', 2, 3)", value: 'bc'}
  - {name: substring-far-too-long, source: "substring('abc', 2, 1e20)", value: 'bc'}
  - {name: substring-negative-length, source: "substring('abc', 2, -1)", value: ''}
  - {name: substring-of-empty, source: "substring('', 1, 1)", value: ''}
  - name: replace-empty-pattern
    source: "replace('ab', '', '-')"
    value: '-a-b-'
    ruling: FEL-R42.empty-search
    readings:
      error: {value: null, diagnostics: true}
      unchanged: {value: ab, diagnostics: false}
      between: {value: a-b, diagnostics: false}
  - name: replace-empty-in-empty
    source: "replace('', '', '-')"
    value: '-'
    ruling: FEL-R42.empty-search
    readings: {error: {value: null, diagnostics: true}, unchanged: {value: '', diagnostics: false}}
  - name: replace-empty-around-an-astral
    source: "replace('😀', '', '-')"
    value: '-😀-'
    ruling: FEL-R42.empty-search
    readings: {error: {value: null, diagnostics: true}, unchanged: {value: '😀', diagnostics: false}}
  - name: trim-no-break-space
    source: 'trim(''\u00A0a\u2003'')'
    value: 'a'
    ruling: FEL-R42.blanks
    readings: {another-set: {value: "\u00A0a\u2003", diagnostics: false}}
  - name: trim-next-line
    source: 'trim(''\u0085a\u3000'')'
    value: 'a'
    ruling: FEL-R42.blanks
    readings:
      another-set: {one_of: [{value: "\u0085a\u3000", diagnostics: false}, {value: "\u0085a", diagnostics: false}]}
  - name: trim-keeps-zero-width
    source: 'trim(''\uFEFFa\u200B'')'
    value: "\uFEFFa\u200B"
    ruling: FEL-R42.blanks
    readings: {another-set: {value: "a\u200B", diagnostics: false}}
  - name: trim-keeps-separators
    source: 'trim(''\u001Fa'')'
    value: "\u001Fa"
    ruling: FEL-R42.blanks
    readings: {another-set: {value: a, diagnostics: false}}
    note: Python's strip takes U+001F.
  - name: upper-grows
    source: "upper('aßﬁ')"
    value: 'ASSFI'
    ruling: FEL-R42.case
    readings: {one-to-one: {one_of: [{value: Aßﬁ, diagnostics: false}, {value: Aẞﬁ, diagnostics: false}]}}
  - name: lower-grows
    source: "lower('İ')"
    value: "i\u0307"
    ruling: FEL-R42.case
    readings: {one-to-one: {one_of: [{value: i, diagnostics: false}, {value: İ, diagnostics: false}]}}
  - name: lower-final-sigma
    source: "lower('ΣΟΣ')"
    value: 'σος'
    ruling: FEL-R42.case
    readings: {one-to-one: {value: σοσ, diagnostics: false}}
  - name: trim-form-feed
    source: 'trim(''\u000Ba\u000C'')'
    value: a
    ruling: FEL-R42.blanks
    readings:
      another-set: {one_of: [{value: "\u000Ba\u000C", diagnostics: false}, {value: "\u000Ba", diagnostics: false}]}
  - {name: substring-start-wraps-32-bits, source: "substring('abc', 4294967298)", value: ''}
  - {name: substring-length-wraps-32-bits, source: "substring('abc', 1, 4294967297)", value: abc}
  - name: substring-end-overflows-64-bits
    source: "substring('abc', 3, 9223372036854775807)"
    value: c
    tolerates: [FEL-R29.digits]
  - {name: substring-very-negative-length, source: "substring('abc', 1, -4294967295)", value: ''}
  - name: substring-lowest-start
    source: "substring('abc', -9223372036854775808)"
    value: abc
    ruling: FEL-R42.start
    readings: {error: {value: null, diagnostics: true}, nothing: {value: '', diagnostics: false}}
    tolerates: [FEL-R29.digits]
