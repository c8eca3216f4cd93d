section: Grammar (EBNF)
level: must
rule: >-
  `meta` holds any number of `word: "text"` entries in braces, with nothing between them.
cases:
  - {name: empty, source: 'rule "r" on any { meta { } ensure: false report: "m" }', accepted: true}
  - {name: two-entries, source: 'rule "r" on any { meta { severity: "error" owner: "ui" } ensure: false report: "m" }', accepted: true}
  - name: three-entries-on-lines
    source: "rule \"r\" on any { meta {\n a: \"1\"\n b: \"2\"\n c: \"3\"\n } ensure: false report: \"m\" }"
    accepted: true
  - {name: comma-between, source: 'rule "r" on any { meta { a: "1", b: "2" } ensure: false report: "m" }', accepted: false}
  - {name: quoted-key, source: 'rule "r" on any { meta { "a": "1" } ensure: false report: "m" }', accepted: false}
  - {name: number-value, source: 'rule "r" on any { meta { a: 1 } ensure: false report: "m" }', accepted: false}
  - {name: word-value, source: 'rule "r" on any { meta { a: error } ensure: false report: "m" }', accepted: false}
  - {name: no-value, source: 'rule "r" on any { meta { a: } ensure: false report: "m" }', accepted: false}
  - {name: no-key, source: 'rule "r" on any { meta { : "1" } ensure: false report: "m" }', accepted: false}
  - {name: no-colon, source: 'rule "r" on any { meta { a "1" } ensure: false report: "m" }', accepted: false}
  - {name: equals-for-colon, source: 'rule "r" on any { meta { a = "1" } ensure: false report: "m" }', accepted: false}
  - {name: no-braces, source: 'rule "r" on any { meta a: "1" ensure: false report: "m" }', accepted: false}
  - {name: unclosed, source: 'rule "r" on any { meta { a: "1" ensure: false report: "m" }', accepted: false}
  - {name: colon-after-meta, source: 'rule "r" on any { meta: { a: "1" } ensure: false report: "m" }', accepted: false}
  - {name: no-keyword, source: 'rule "r" on any { { a: "1" } ensure: false report: "m" }', accepted: false}
