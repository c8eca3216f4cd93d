section: Semantics 3.5.2 String Functions
level: must
rule: >-
  Beyond the listed subset a pattern is refused, or means what it does to some engine. We follow ECMAScript's RegExp, by
  code points.
ruling: FEL-R42.syntax
defaults:
  diagnostics: false
  readings: {refused: {value: null, diagnostics: true}}
cases:
  - name: dot-takes-an-astral
    source: "matches('😀', '^.$')"
    value: true
    ruling: FEL-R42.astral
    readings: {code-units: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - name: dot-takes-the-last-code-point
    source: "matches($s, '^.$')"
    input: {data: {s: "\U0010FFFF"}}
    value: true
    ruling: FEL-R42.astral
    readings: {code-units: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - name: escaped-pair
    source: 'matches(''😀'', ''^\\uD83D\\uDE00$'')'
    value: true
    ruling: FEL-R42.astral
    readings: {refused: {value: null, diagnostics: true}}
    note: ECMAScript matches it by units and by code points.
    in_edition:
      '2026-05':
        value: true
        readings: {refused: {one_of: [{value: null, diagnostics: true}, {value: false, diagnostics: false}]}}
  - name: escaped-half
    source: 'matches(''😀'', ''^\\uD83D.?$'')'
    value: false
    ruling: FEL-R42.astral
    readings: {code-units: {value: true, diagnostics: false}, refused: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - {name: named-group, source: "matches('ab', '^(?<head>a)(?<_2nd>b)$')", value: true}
  - name: name-starts-with-a-digit
    source: "matches('a', '^(?<1st>a)$')"
    value: null
    diagnostics: true
    ruling: []
    readings: {}
    tolerates: [FEL-R42.syntax]
  - name: name-with-a-hyphen
    source: "matches('a', '^(?<a-b>a)$')"
    value: null
    diagnostics: true
    ruling: []
    readings: {}
    tolerates: [FEL-R42.syntax]
  - name: name-twice
    source: "matches('ab', '^(?<n>a)(?<n>b)$')"
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: python-named-group
    source: "matches('a', '^(?P<n>a)$')"
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: inline-flag
    source: "matches('A', '(?i)^a$')"
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: back-reference
    source: 'matches(''aa'', ''^(a)\\1$'')'
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: numbered-reference-to-a-named-group
    source: 'matches(''aa'', ''^(?<n>a)\\1$'')'
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - name: named-back-reference
    source: 'matches(''aa'', ''^(?<n>a)\\k<n>$'')'
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
  - {name: k-without-names, source: 'matches(''k'', ''^\\k$'')', value: true}
  - {name: other-escape-beside-a-name, source: 'matches(''a1'', ''^(?<n>a)\\d$'')', value: true}
  - {name: number-past-the-groups, source: 'matches(''a\u0002'', ''^(a)\\2$'')', value: true}
  - {name: nul, source: 'matches(''\u0000'', ''^\\0$'')', value: true}
  - {name: octal, source: 'matches(''A1'', ''^\\1011$'')', value: true}
  - name: octal-stays-below-256
    source: 'matches('' 0'', ''^\\400$'')'
    value: true
    in_edition:
      '2026-05':
        value: true
        readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
  - name: control-letter
    source: 'matches(''\n\n'', ''^\\cJ\\cj$'')'
    value: true
    in_edition:
      '2026-05':
        value: true
        readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
        tolerates: [FEL-R42.dialect]
  - name: control-digit-in-a-class
    source: 'matches(''\u0011'', ''^[\\c1]$'')'
    value: true
    in_edition:
      '2026-05':
        value: true
        readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
  - name: control-digit-outside
    source: 'matches(''\\c1'', ''^\\c1$'')'
    value: true
    in_edition:
      '2026-05':
        value: true
        readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
  - name: python-anchors
    source: 'matches(''AZ'', ''^\\A\\Z$'')'
    value: true
    readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
    note: Python and Rust have anchors of this kind.
  - name: property-class
    source: 'matches(''a'', ''^\\p{L}$'')'
    value: false
    readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: true, diagnostics: false}}
  - {name: short-hex-escape, source: 'matches(''x4'', ''^\\x4$'')', value: true}
  - name: count-without-a-least
    source: "matches('a{,2}', '^a{,2}$')"
    value: true
    readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: false, diagnostics: false}}
    note: Python reads it as a count.
  - name: posix-class
    source: "matches('b', '^[[:alpha:]]$')"
    value: false
    readings: {refused: {value: null, diagnostics: true}, larger-syntax: {value: true, diagnostics: false}}
  - {name: hyphen-beside-a-set, source: 'matches(''-'', ''^[\\d-x]$'')', value: true}
  - name: count-past-1000
    source: "matches('a note', '^.{0,2000}$')"
    value: true
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
    note: RE2 refuses it.
  - name: long-count-of-a-class
    source: "matches('a note', '^[a-z0-9 ]{0,8000}$')"
    value: true
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
  - name: possessive-quantifier
    source: "matches('a', '^a++$')"
    value: null
    diagnostics: true
    readings: {larger-syntax: {value: true, diagnostics: false}}
    note: Python and Java have it.
  - name: astral-literal
    source: "matches('a😀', '^a😀$')"
    value: true
    ruling: []
    readings: {}
    tolerates: [FEL-R42.astral]
  - {name: brace-for-itself, source: "matches('a{', '^a{$')", value: true}
