section: Grammar 3.4 String Literals
level: must
rule: >-
  A string stands between two single or two double quotes, and holds any character but its own quote and a bare
  backslash.
cases:
  - {name: single-empty, source: "''", accepted: true}
  - {name: double-empty, source: '""', accepted: true}
  - {name: single-one, source: "'a'", accepted: true}
  - {name: double-one, source: '"a"', accepted: true}
  - {name: double-inside-single, source: '''say "a"''', accepted: true}
  - {name: single-inside-double, source: '"it''s"', accepted: true}
  - {name: raw-line-feed-single, source: "'a\nb'", accepted: true, ruling: FEL-R11.parses}
  - {name: raw-line-feed-double, source: "\"a\nb\"", accepted: true, ruling: FEL-R11.parses}
  - {name: raw-control, source: "'a\u0001b'", accepted: true}
  - {name: single-unclosed, source: "'a", accepted: false}
  - {name: double-unclosed, source: '"a', accepted: false}
  - {name: lone-quote, source: "'", accepted: false}
  - {name: single-closed-by-double, source: '''a"', accepted: false}
  - {name: double-closed-by-single, source: '"a''', accepted: false}
  - {name: single-closer-escaped, source: '''a\''', accepted: false}
  - {name: double-closer-escaped, source: '"a\"', accepted: false}
  - {name: backslash-at-end-of-source, source: '''a\', accepted: false}
  - {name: doubled-single-quote, source: "'it''s'", accepted: false, note: SQL's way to escape a quote.}
  - {name: doubled-double-quote, source: '"a""b"', accepted: false}
  - {name: adjacent, source: "'a' 'b'", accepted: false, note: Python joins adjacent strings.}
  - {name: backticks, source: '`a`', accepted: false}
  - {name: typographic-quotes, source: '‘a’', accepted: false}
  - {name: non-ascii-in-double, source: '"é日😀"', accepted: true}
