section: Sets and Maps
level: open
ruling: FLOWSPEC-R4
rule: A string is one line in double quotes, with the escapes `\"`, `\\`, `\n`, `\r` and `\t` and no others.
cases:
  - {name: plain, expr: '"a b"', value: a b, level: must, ruling: FLOWSPEC-R4}
  - {name: empty, expr: '""', value: '', level: must}
  - {name: beyond-ascii, expr: "\"\u00E9\U0001F600\"", value: "\u00E9\U0001F600"}
  - {name: quote, expr: '"a\"b"', value: 'a"b'}
  - {name: backslash, expr: '"a\\"', value: 'a\'}
  - {name: line-feed, expr: '"a\nb"', value: "a\nb"}
  - {name: carriage-return, expr: '"a\rb"', value: "a\rb"}
  - {name: tab, expr: '"a\tb"', value: "a\tb"}
  - {name: backslash-then-n, expr: '"\\n"', value: '\n'}
  - {name: raw-tab, expr: "\"a\tb\"", value: "a\tb"}
  - {name: keeps-its-blanks, expr: '" a "', value: ' a ', level: must}
  - {name: unknown-escape, expr: '"\b"', accepted: false}
  - {name: unicode-escape, expr: '"\u0041"', accepted: false}
  - {name: escaped-apostrophe, expr: '"\''"', accepted: false}
  - {name: raw-line-feed, expr: "\"a\nb\"", accepted: false}
  - {name: raw-carriage-return, expr: "\"a\rb\"", accepted: false}
  - {name: unclosed, expr: '"a', accepted: false, level: must, ruling: FLOWSPEC-R4}
  - {name: escaped-quote-does-not-close, expr: '"a\"', accepted: false}
  - {name: single-quotes, expr: '''a''', accepted: false}
