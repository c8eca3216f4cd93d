section: Comparison Operators
level: must
ruling: FAQL-R38.search
rule: >-
  With `text_ops`, `matches` searches a string for an ECMAScript pattern, given as a string literal that may start with
  `(?i)`.
defaults:
  features: [text_ops]
cases:
  - {name: unanchored, condition: '"an image" matches "ima"', holds: true}
  - {name: absent, condition: '"an icon" matches "ima"', holds: false}
  - {name: empty-pattern, condition: '"a" matches ""', holds: true}
  - {name: start-anchor, condition: '"an image" matches "^image"', holds: false}
  - {name: both-anchors, condition: '"image" matches "^image$"', holds: true}
  - name: end-is-the-very-end
    condition: '"image\n" matches "image$"'
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
    note: Python matches before a last line feed
  - name: start-is-the-very-start
    condition: '"an\nimage" matches "^image"'
    holds: false
    premises: [FAQL-R7.escapes]
    tolerates: [FAQL-R38.dialect]
  - {name: case-matters, condition: '"Image" matches "image"', holds: false}
  - {name: ignoring-case, condition: '"IMage" matches "(?i)imAGE"', holds: true}
  - {name: ignoring-case-in-every-branch, condition: '"ICON" matches "(?i)image|icon"', holds: true}
  - {name: ignoring-case-in-a-class, condition: '"Q" matches "(?i)^[a-z]$"', holds: true}
  - {name: ignoring-case-beyond-ascii, condition: "\"\u00C9\" matches \"(?i)\u00E9\"", holds: true, tolerates: [FAQL-R38.dialect]}
  - {name: group-and-branches, condition: '"a.jpg" matches "\.(png|jpg)$"', holds: true, premises: [FAQL-R7.other-escapes]}
  - {name: escaped-dot, condition: '"ajpg" matches "\.jpg"', holds: false, premises: [FAQL-R7.other-escapes]}
  - {name: group-without-capture, condition: '"abab" matches "^(?:ab)+$"', holds: true}
  - {name: star-and-option, condition: '"ac" matches "^ab*x?c$"', holds: true}
  - {name: counted, condition: '"aaa" matches "^a{2,3}$"', holds: true}
  - {name: counted-too-many, condition: '"aaaa" matches "^a{2,3}$"', holds: false}
  - {name: lazy, condition: '"aab" matches "^a+?b$"', holds: true}
  - {name: negated-class, condition: '"abc" matches "[^a-c]"', holds: false}
  - {name: dot, condition: '"a-b" matches "a.b"', holds: true}
  - {name: dot-stops-at-a-line-feed, condition: '"a\nb" matches "a.b"', holds: false, premises: [FAQL-R7.escapes], tolerates: [FAQL-R38.dialect]}
  - name: dot-stops-at-a-carriage-return
    condition: '"a\rb" matches "a.b"'
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
  - {name: dot-in-a-class-is-plain, condition: '"a" matches "[.]"', holds: false}
  - {name: dot-after-a-class, condition: '"a-" matches "^[a].$"', holds: true}
  - {name: digits, condition: '"09" matches "^\d\d$"', holds: true, premises: [FAQL-R7.other-escapes]}
  - {name: doubled-backslash, condition: '"7" matches "\\d"', holds: true, premises: [FAQL-R7.escapes]}
  - {name: escaped-backslash-then-d, condition: '"\\d" matches "^\\\\d$"', holds: true, premises: [FAQL-R7.escapes]}
  - name: digit-is-ascii
    condition: "\"\u0663\" matches \"\\d\""
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
  - name: non-digit
    condition: "\"\u0663\" matches \"^\\D$\""
    holds: true
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - {name: non-digit-refuses-a-digit, condition: '"5" matches "\D"', holds: false, premises: [FAQL-R7.other-escapes]}
  - {name: digit-in-a-class, condition: '"7x" matches "^[\dx]+$"', holds: true, premises: [FAQL-R7.other-escapes]}
  - name: digit-in-a-class-is-ascii
    condition: "\"\u0663\" matches \"[\\d]\""
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
  - {name: word-characters, condition: '"azAZ09_" matches "^\w+$"', holds: true, premises: [FAQL-R7.other-escapes]}
  - name: word-character-is-ascii
    condition: "\"\u00E9\" matches \"\\w\""
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
  - name: non-word-character
    condition: "\"\u00E9\" matches \"^\\W$\""
    holds: true
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - {name: boundary, condition: '"an icon" matches "\bicon\b"', holds: true, premises: [FAQL-R7.other-escapes]}
  - {name: no-boundary, condition: '"silicon" matches "\bicon"', holds: false, premises: [FAQL-R7.other-escapes]}
  - name: boundary-is-ascii
    condition: "\"\u00E9icon\" matches \"\\bicon\""
    holds: true
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - {name: non-boundary, condition: '"silicon" matches "\Bicon"', holds: true, premises: [FAQL-R7.other-escapes]}
  - name: non-boundary-is-ascii
    condition: "\"\u00E9icon\" matches \"\\Bicon\""
    holds: false
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
  - name: blanks
    condition: "\" \\t\u00A0\uFEFF\" matches \"^\\s+$\""
    holds: true
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.escapes, FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - {name: non-blank, condition: '" " matches "\S"', holds: false, premises: [FAQL-R7.other-escapes]}
  - name: hexadecimal-escapes
    condition: '"AB" matches "^\x41\u0042$"'
    holds: true
    ruling: FAQL-R38.dialect
    premises: [FAQL-R7.other-escapes]
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - name: opening-bracket-in-a-class
    condition: '"[" matches "^[[]$"'
    holds: true
    ruling: FAQL-R38.dialect
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - name: ampersands-in-a-class
    condition: '"&" matches "^[a&&b]$"'
    holds: true
    ruling: FAQL-R38.dialect
    readings: {host: {one_of: [{holds: false}, {error: [syntax, static, runtime]}]}}
  - {name: escaped-bracket-in-a-class, condition: '"]" matches "^[\]]$"', holds: true, premises: [FAQL-R7.other-escapes]}
  - {name: null-left, condition: '(prop("gone") as string matches "") == false', holds: true}
  - {name: int-left, condition: '12 matches "1"', holds: false}
  - {name: bool-left, condition: 'true matches "t"', holds: false}
  - {name: two-patterns-keep-apart, condition: '"a" matches "a" && !("a" matches "b")', holds: true}
  - name: bad-pattern-parses
    condition: '"a" matches "("'
    accepted: true
    ruling: FAQL-R22.while-parsing
    readings: {refused: {error: [syntax, static]}}
  - name: unclosed-group
    condition: '"a" matches "(a"'
    error: [syntax, static]
    ruling: FAQL-R38.literal
    readings: {while-running: {one_of: [{error: runtime}, {holds: false}]}}
  - {name: unopened-group, condition: '"a" matches "a)"', error: [syntax, static], premises: [FAQL-R38.literal]}
  - {name: unclosed-class, condition: '"a" matches "[a"', error: [syntax, static], premises: [FAQL-R38.literal]}
  - {name: nothing-to-repeat, condition: '"a" matches "*a"', error: [syntax, static], premises: [FAQL-R38.literal]}
  - {name: backward-range, condition: '"a" matches "[z-a]"', error: [syntax, static], premises: [FAQL-R38.literal]}
  - {name: backward-count, condition: '"a" matches "a{3,2}"', error: [syntax, static], premises: [FAQL-R38.literal]}
  - {name: backslash-last, condition: '"a" matches "a\\"', error: [syntax, static], premises: [FAQL-R38.literal, FAQL-R7.escapes]}
  - name: flag-not-at-the-start
    condition: '"ab" matches "a(?i)b"'
    error: [syntax, static]
    ruling: FAQL-R38.dialect
    premises: [FAQL-R38.literal]
    readings: {host: {holds: true}}
  - name: another-flag
    condition: '"a" matches "(?s)a"'
    error: [syntax, static]
    ruling: FAQL-R38.dialect
    premises: [FAQL-R38.literal]
    readings: {host: {holds: true}}
  - name: bad-pattern-never-reached
    condition: 'true || "a" matches "["'
    error: [syntax, static]
    ruling: FAQL-R38.literal
    readings: {while-running: {holds: true}}
  - name: pattern-from-a-prop
    condition: '"a" matches prop("p") as string'
    props: {p: a}
    error: [syntax, static]
    ruling: FAQL-R38.literal
    readings: {while-running: {holds: true}}
  - {name: pattern-from-role, condition: '"a" matches role', error: [syntax, static], premises: [FAQL-R38.literal]}
  - name: int-for-a-pattern
    condition: '"1" matches 1'
    error: [syntax, static]
    ruling: FAQL-R38.literal
    readings: {while-running: {one_of: [{error: runtime}, {holds: false}]}}
  - {name: null-for-a-pattern, condition: '"a" matches null', error: [syntax, static], premises: [FAQL-R38.literal], tolerates: [FAQL-R6.null]}
  - {name: left-is-checked, condition: 'glowing matches "a"', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: gives-a-bool, condition: '("a" matches "a") > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: ignoring-case-never-reaches-ascii
    condition: "\"\u017F\" matches \"(?i)s\" || \"\u212A\" matches \"(?i)k\" || \"I\" matches \"(?i)\u0131\""
    holds: false
    ruling: FAQL-R38.dialect
    readings: {host: {one_of: [{holds: true}, {error: [syntax, static, runtime]}]}}
