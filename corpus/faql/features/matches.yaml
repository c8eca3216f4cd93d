section: Comparison Operators
level: open
ruling: FAQL-R38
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
  - {name: end-is-the-very-end, condition: '"image\n" matches "image$"', holds: false, note: Python matches before a last line feed}
  - {name: start-is-the-very-start, condition: '"an\nimage" matches "^image"', holds: false}
  - {name: case-matters, condition: '"Image" matches "image"', holds: false}
  - {name: ignoring-case, condition: '"IMage" matches "(?i)imAGE"', holds: true}
  - {name: ignoring-case-in-every-branch, condition: '"ICON" matches "(?i)image|icon"', holds: true}
  - {name: ignoring-case-in-a-class, condition: '"Q" matches "(?i)^[a-z]$"', holds: true}
  - {name: ignoring-case-beyond-ascii, condition: "\"\u00C9\" matches \"(?i)\u00E9\"", holds: true}
  - {name: group-and-branches, condition: '"a.jpg" matches "\.(png|jpg)$"', holds: true}
  - {name: escaped-dot, condition: '"ajpg" matches "\.jpg"', holds: false}
  - {name: group-without-capture, condition: '"abab" matches "^(?:ab)+$"', holds: true}
  - {name: star-and-option, condition: '"ac" matches "^ab*x?c$"', holds: true}
  - {name: counted, condition: '"aaa" matches "^a{2,3}$"', holds: true}
  - {name: counted-too-many, condition: '"aaaa" matches "^a{2,3}$"', holds: false}
  - {name: lazy, condition: '"aab" matches "^a+?b$"', holds: true}
  - {name: negated-class, condition: '"abc" matches "[^a-c]"', holds: false}
  - {name: dot, condition: '"a-b" matches "a.b"', holds: true}
  - {name: dot-stops-at-a-line-feed, condition: '"a\nb" matches "a.b"', holds: false}
  - {name: dot-stops-at-a-carriage-return, condition: '"a\rb" matches "a.b"', holds: false}
  - {name: dot-in-a-class-is-plain, condition: '"a" matches "[.]"', holds: false}
  - {name: dot-after-a-class, condition: '"a-" matches "^[a].$"', holds: true}
  - {name: digits, condition: '"09" matches "^\d\d$"', holds: true}
  - {name: doubled-backslash, condition: '"7" matches "\\d"', holds: true}
  - {name: escaped-backslash-then-d, condition: '"\\d" matches "^\\\\d$"', holds: true}
  - {name: digit-is-ascii, condition: "\"\u0663\" matches \"\\d\"", holds: false}
  - {name: non-digit, condition: "\"\u0663\" matches \"^\\D$\"", holds: true}
  - {name: non-digit-refuses-a-digit, condition: '"5" matches "\D"', holds: false}
  - {name: digit-in-a-class, condition: '"7x" matches "^[\dx]+$"', holds: true}
  - {name: digit-in-a-class-is-ascii, condition: "\"\u0663\" matches \"[\\d]\"", holds: false}
  - {name: word-characters, condition: '"azAZ09_" matches "^\w+$"', holds: true}
  - {name: word-character-is-ascii, condition: "\"\u00E9\" matches \"\\w\"", holds: false}
  - {name: non-word-character, condition: "\"\u00E9\" matches \"^\\W$\"", holds: true}
  - {name: boundary, condition: '"an icon" matches "\bicon\b"', holds: true}
  - {name: no-boundary, condition: '"silicon" matches "\bicon"', holds: false}
  - {name: boundary-is-ascii, condition: "\"\u00E9icon\" matches \"\\bicon\"", holds: true}
  - {name: non-boundary, condition: '"silicon" matches "\Bicon"', holds: true}
  - {name: non-boundary-is-ascii, condition: "\"\u00E9icon\" matches \"\\Bicon\"", holds: false}
  - {name: blanks, condition: "\" \\t\u00A0\uFEFF\" matches \"^\\s+$\"", holds: true}
  - {name: non-blank, condition: '" " matches "\S"', holds: false}
  - {name: hexadecimal-escapes, condition: '"AB" matches "^\x41\u0042$"', holds: true}
  - {name: opening-bracket-in-a-class, condition: '"[" matches "^[[]$"', holds: true}
  - {name: ampersands-in-a-class, condition: '"&" matches "^[a&&b]$"', holds: true}
  - {name: escaped-bracket-in-a-class, condition: '"]" matches "^[\]]$"', holds: true}
  - {name: null-left, condition: '(prop("gone") as string matches "") == false', holds: true}
  - {name: int-left, condition: '12 matches "1"', holds: false}
  - {name: bool-left, condition: 'true matches "t"', holds: false}
  - {name: two-patterns-keep-apart, condition: '"a" matches "a" && !("a" matches "b")', holds: true}
  - {name: bad-pattern-parses, condition: '"a" matches "("', accepted: true}
  - {name: unclosed-group, condition: '"a" matches "(a"', error: static}
  - {name: unopened-group, condition: '"a" matches "a)"', error: static}
  - {name: unclosed-class, condition: '"a" matches "[a"', error: static}
  - {name: nothing-to-repeat, condition: '"a" matches "*a"', error: static}
  - {name: backward-range, condition: '"a" matches "[z-a]"', error: static}
  - {name: backward-count, condition: '"a" matches "a{3,2}"', error: static}
  - {name: backslash-last, condition: '"a" matches "a\\"', error: static}
  - {name: flag-not-at-the-start, condition: '"ab" matches "a(?i)b"', error: static}
  - {name: another-flag, condition: '"a" matches "(?s)a"', error: static}
  - {name: bad-pattern-never-reached, condition: 'true || "a" matches "["', error: static}
  - {name: pattern-from-a-prop, condition: '"a" matches prop("p") as string', props: {p: a}, error: static}
  - {name: pattern-from-role, condition: '"a" matches role', error: static}
  - {name: int-for-a-pattern, condition: '"1" matches 1', error: static}
  - {name: null-for-a-pattern, condition: '"a" matches null', error: static}
  - {name: left-is-checked, condition: 'selected matches "a"', error: static}
  - {name: gives-a-bool, condition: '("a" matches "a") > 0', error: static}
  - name: ignoring-case-never-reaches-ascii
    condition: "\"\u017f\" matches \"(?i)s\" || \"\u212a\" matches \"(?i)k\" || \"I\" matches \"(?i)\u0131\""
    holds: false
