section: Lexical Rules
level: must
rule: A string stands between two double quotes or two single quotes.
cases:
  - {name: double, source: '"Ada"', value: "Ada"}
  - {name: single, source: "'Ada'", value: "Ada"}
  - {name: empty-double, source: '""', value: ""}
  - {name: empty-single, source: "''", value: ""}
  - {name: one-character, source: '["a", ''b'']', value: ["a", "b"]}
  - {name: single-inside-double, source: '"it''s"', value: "it's"}
  - {name: double-inside-single, source: '''say "hi"''', value: "say \"hi\""}
  - {name: both-are-one-type, source: '''a'' == "a"', value: true}
  - {name: non-ascii-double, source: '"é世😀"', value: "é世😀"}
  - {name: non-ascii-single, source: "'é世😀'", value: "é世😀"}
  - {name: punctuation, source: '" !#$%&()*+,-./:;<=>?@[]^_`{|}~"', value: " !#$%&()*+,-./:;<=>?@[]^_`{|}~"}
  - {name: no-interpolation, source: '"${a} {a} @a"', value: "${a} {a} @a"}
  - {name: keyword-inside, source: '["true", ''nil'', "in"]', value: ["true", "nil", "in"]}
  - {name: digits-inside, source: '"12"', value: "12"}
  - name: token-after-non-ascii
    source: '["😀é", 1]'
    value: ["😀é", 1]
    note: Byte, UTF-16 and character offsets mixed up.
  - {name: unclosed-double, source: '"Ada', accepted: false}
  - {name: unclosed-single, source: "'Ada", accepted: false}
  - {name: lone-quote, source: '"', accepted: false}
  - {name: double-closed-by-single, source: '"Ada''', accepted: false}
  - {name: single-closed-by-double, source: '''Ada"', accepted: false}
  - {name: doubled-quote, source: "'it''s'", accepted: false, note: SQL's escape.}
  - {name: backticks, source: '`Ada`', accepted: false}
