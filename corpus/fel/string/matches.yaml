section: Semantics 3.5.2 String Functions
level: must
rule: matches takes an ECMA-262 pattern with classes, quantifiers, anchors, alternation and groups.
in_edition:
  '2026-05':
    rule: >-
      matches takes a pattern with classes, quantifiers, anchors, alternation and groups, as the host's engine reads it.
defaults:
  diagnostics: false
cases:
  - {name: literal, source: "matches('abc', '^abc$')", value: true}
  - {name: literal-differs, source: "matches('abd', '^abc$')", value: false}
  - {name: case-matters, source: "matches('ABC', '^abc$')", value: false}
  - {name: argument-order, source: "matches('^a+$', 'aa')", value: false}
  - {name: start-anchor, source: "matches('xab', '^ab$')", value: false}
  - {name: end-anchor, source: "matches('abx', '^ab$')", value: false}
  - name: end-anchor-before-a-newline
    source: 'matches(''ab\n'', ''^ab$'')'
    value: false
    note: "Python's $ also matches before a final line feed."
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: not-multi-line, source: 'matches(''x\nab'', ''^ab$'')', value: false}
  - {name: range, source: "matches('c7', '^[a-f][0-9]$')", value: true}
  - {name: range-misses, source: "matches('g7', '^[a-f][0-9]$')", value: false}
  - {name: negated-class, source: "matches('x', '^[^a-f]$')", value: true}
  - {name: negated-class-misses, source: "matches('a', '^[^a-f]$')", value: false}
  - {name: dot-in-a-class, source: "matches('x', '^[.]$')", value: false}
  - {name: dot-after-a-class, source: "matches('ax', '^[a].$')", value: true}
  - {name: escaped-bracket-in-a-class, source: 'matches('']'', ''^[a\\]]$'')', value: true}
  - name: ampersands-in-a-class
    source: "matches('&', '^[a&&b]$')"
    value: true
    note: Rust's regex would intersect.
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: tildes-in-a-class
    source: "matches('~', '^[a~~b]$')"
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: hyphen-last-in-a-class, source: "matches('-', '^[a-]$')", value: true}
  - {name: caret-inside-a-class, source: "matches('^', '^[a^]$')", value: true}
  - {name: star-of-none, source: "matches('ac', '^ab*c$')", value: true}
  - {name: plus-of-none, source: "matches('ac', '^ab+c$')", value: false}
  - {name: plus-of-many, source: "matches('abbbc', '^ab+c$')", value: true}
  - {name: optional-twice, source: "matches('abbc', '^ab?c$')", value: false}
  - {name: exact-count, source: "matches('aaa', '^a{3}$')", value: true}
  - {name: count-range, source: "matches('aaaa', '^a{2,3}$')", value: false}
  - {name: open-count, source: "matches('aaaa', '^a{2,}$')", value: true}
  - {name: lazy-quantifier, source: "matches('aab', '^a+?b$')", value: true}
  - {name: alternation, source: "matches('dog', '^(cat|dog)$')", value: true}
  - {name: alternation-misses, source: "matches('cog', '^(cat|dog)$')", value: false}
  - {name: repeated-group, source: "matches('ababab', '^(ab)+$')", value: true}
  - {name: non-capturing-group, source: "matches('abab', '^(?:ab){2}$')", value: true}
  - {name: dot, source: "matches('aéc', '^a.c$')", value: true, in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}}
  - name: dot-and-line-feed
    source: 'matches(''\n'', ''^.$'')'
    value: false
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - name: dot-and-carriage-return
    source: 'matches(''\r'', ''^.$'')'
    value: false
    note: Most engines but ECMAScript's let a dot match it.
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: dot-and-line-separator
    source: 'matches(''\u2028'', ''^.$'')'
    value: false
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: escaped-dot, source: 'matches(''a.c'', ''^a\\.c$'')', value: true}
  - {name: escaped-dot-misses, source: 'matches(''abc'', ''^a\\.c$'')', value: false}
  - {name: escaped-backslash, source: 'matches(''\\d'', ''^\\\\d$'')', value: true}
  - {name: escaped-slash, source: 'matches(''a/b'', ''^a\\/b$'')', value: true}
  - name: control-escapes
    source: 'matches(''\t\n'', ''^\\t\\n$'')'
    value: true
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - {name: unicode-escape, source: 'matches(''é'', ''^\\u00e9$'')', value: true}
  - {name: hex-escape, source: 'matches(''A'', ''^\\x41$'')', value: true}
  - {name: digits, source: 'matches(''0459'', ''^\\d+$'')', value: true}
  - name: digits-are-ascii
    source: 'matches(''٣'', ''^\\d$'')'
    value: false
    note: 'Python''s and Rust''s \d take Unicode digits.'
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: digits-in-a-class-are-ascii
    source: 'matches(''٣'', ''^[\\d]$'')'
    value: false
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: digits-in-a-class, source: 'matches(''0x9'', ''^[\\dx]+$'')', value: true}
  - name: non-digit
    source: 'matches(''٣'', ''^\\D$'')'
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: non-digit-misses, source: 'matches(''5'', ''^\\D$'')', value: false}
  - {name: non-digit-in-a-class, source: 'matches(''x'', ''^[\\D]$'')', value: true}
  - {name: word, source: 'matches(''azAZ09_'', ''^\\w+$'')', value: true}
  - name: word-is-ascii
    source: 'matches(''é'', ''^\\w$'')'
    value: false
    note: 'Python''s and Rust''s \w take Unicode letters.'
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: non-word
    source: 'matches(''é-'', ''^\\W+$'')'
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: non-word-misses, source: 'matches(''_'', ''^\\W$'')', value: false}
  - name: space
    source: 'matches('' \t\n\r\u000B\u000C\u00A0\u2003'', ''^\\s+$'')'
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: space-takes-the-byte-order-mark
    source: 'matches(''\uFEFF'', ''^\\s$'')'
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - name: space-leaves-next-line
    source: 'matches(''\u0085'', ''^\\s$'')'
    value: false
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: non-space, source: 'matches(''a'', ''^\\S$'')', value: true}
  - {name: non-space-misses, source: 'matches('' '', ''^\\S$'')', value: false}
  - {name: boundary, source: 'matches(''a b'', ''^a\\b b$'')', value: true}
  - {name: boundary-misses, source: 'matches(''ab'', ''^a\\bb$'')', value: false}
  - name: boundary-is-ascii
    source: 'matches(''aé'', ''^a\\bé$'')'
    value: true
    in_edition:
      '2026-05': {value: true, readings: {host-engine: {value: false, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: non-boundary, source: 'matches(''ab'', ''^a\\Bb$'')', value: true}
  - name: non-boundary-is-ascii
    source: 'matches(''aé'', ''^a\\Bé$'')'
    value: false
    in_edition:
      '2026-05': {value: false, readings: {host-engine: {value: true, diagnostics: false}}, ruling: FEL-R42.dialect}
  - {name: empty-text, source: "matches('', '^$')", value: true, note: Truthiness.}
  - {name: rarer-control-escapes, source: 'matches(''\r\u000B\u000C'', ''^\\r\\v\\f$'')', value: true}
  - {name: empty-group, source: "matches('a', '^a()$')", value: true}
  - {name: overlapping-ranges, source: "matches('d', '^[^a-eb-c]$')", value: false}
  - {name: negated-class-from-nul, source: 'matches(''a'', ''^[^\\x00-\\x1Fb]$'')', value: true}
  - {name: class-with-nul-and-more, source: 'matches(''\u0000'', ''^[\\x00a]$'')', value: true}
  - name: long-text
    sizes: [256, 5000]
    source: "[matches($s, '^a*$'), matches($s & 'b', '^a*$')]"
    input: {data: {s: '<<a>>'}}
    value: [true, false]
  - name: many-patterns
    sizes: 300
    source: "countWhere([<<#{i}<|>, >>], matches(string($), '^' & string($) & '$'))"
    value: '#{n}'
    note: A cache of patterns went wrong once it was full.
  - {name: backtracks, source: "matches('aaab', '^a*ab$')", value: true}
  - {name: later-alternative, source: "matches('abc', '^(a|ab)c$')", value: true}
  - {name: count-below-the-least, source: "matches('a', '^a{2,3}$')", value: false}
  - {name: count-at-the-most, source: "matches('aaa', '^a{2,3}$')", value: true}
