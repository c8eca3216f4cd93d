section: Semantics 3.5.2 String Functions
level: open
rule: >-
  Beyond the listed subset, a pattern means what it does to ECMAScript's RegExp, read by code points. A back-reference
  is an error.
ruling: FEL-R42
defaults:
  diagnostics: false
cases:
  - {name: dot-takes-an-astral, source: "matches('😀', '^.$')", value: true}
  - {name: dot-takes-the-last-code-point, source: 'matches(''\uDBFF\uDFFF'', ''^.$'')', value: true}
  - {name: escaped-pair, source: 'matches(''😀'', ''^\\uD83D\\uDE00$'')', value: true}
  - {name: escaped-half, source: 'matches(''😀'', ''^\\uD83D.?$'')', value: false}
  - {name: named-group, source: "matches('ab', '^(?<head>a)(?<_2nd>b)$')", value: true}
  - {name: name-starts-with-a-digit, source: "matches('a', '^(?<1st>a)$')", value: null, diagnostics: true}
  - {name: name-with-a-hyphen, source: "matches('a', '^(?<a-b>a)$')", value: null, diagnostics: true}
  - {name: name-twice, source: "matches('ab', '^(?<n>a)(?<n>b)$')", value: null, diagnostics: true}
  - {name: python-named-group, source: "matches('a', '^(?P<n>a)$')", value: null, diagnostics: true}
  - {name: inline-flag, source: "matches('A', '(?i)^a$')", value: null, diagnostics: true}
  - {name: back-reference, source: 'matches(''aa'', ''^(a)\\1$'')', value: null, diagnostics: true}
  - name: numbered-reference-to-a-named-group
    source: 'matches(''aa'', ''^(?<n>a)\\1$'')'
    value: null
    diagnostics: true
  - {name: named-back-reference, source: 'matches(''aa'', ''^(?<n>a)\\k<n>$'')', value: null, diagnostics: true}
  - {name: k-without-names, source: 'matches(''k'', ''^\\k$'')', value: true}
  - {name: other-escape-beside-a-name, source: 'matches(''a1'', ''^(?<n>a)\\d$'')', value: true}
  - {name: number-past-the-groups, source: 'matches(''a\u0002'', ''^(a)\\2$'')', value: true}
  - {name: nul, source: 'matches(''\u0000'', ''^\\0$'')', value: true}
  - {name: octal, source: 'matches(''A1'', ''^\\1011$'')', value: true}
  - {name: octal-stays-below-256, source: 'matches('' 0'', ''^\\400$'')', value: true}
  - {name: control-letter, source: 'matches(''\n\n'', ''^\\cJ\\cj$'')', value: true}
  - {name: control-digit-in-a-class, source: 'matches(''\u0011'', ''^[\\c1]$'')', value: true}
  - {name: control-digit-outside, source: 'matches(''\\c1'', ''^\\c1$'')', value: true}
  - name: python-anchors
    source: 'matches(''AZ'', ''^\\A\\Z$'')'
    value: true
    note: Python and Rust have anchors of this kind.
  - {name: property-class, source: 'matches(''a'', ''^\\p{L}$'')', value: false}
  - {name: short-hex-escape, source: 'matches(''x4'', ''^\\x4$'')', value: true}
  - {name: count-without-a-least, source: "matches('a{,2}', '^a{,2}$')", value: true, note: Python reads it as a count.}
  - {name: posix-class, source: "matches('b', '^[[:alpha:]]$')", value: false}
  - {name: hyphen-beside-a-set, source: 'matches(''-'', ''^[\\d-x]$'')', value: true}
  - {name: count-past-1000, source: "matches('a note', '^.{0,2000}$')", value: true, note: RE2 refuses it.}
  - {name: long-count-of-a-class, source: "matches('a note', '^[a-z0-9 ]{0,8000}$')", value: true}
  - name: possessive-quantifier
    source: "matches('a', '^a++$')"
    value: null
    diagnostics: true
    note: Python and Java have it.
