section: Lexical Rules
level: must
rule: Both kinds of string take the escapes for a backslash, either quote, line feed, carriage return, tab and NUL.
cases:
  - {name: backslash, source: '"a\\b"', value: "a\\b"}
  - {name: double-quote, source: '"a\"b"', value: "a\"b"}
  - {name: single-quote, source: '"a\''b"', value: "a'b"}
  - {name: line-feed, source: '"a\nb"', value: "a\nb"}
  - {name: carriage-return, source: '"a\rb"', value: "a\rb"}
  - {name: tab, source: '"a\tb"', value: "a\tb"}
  - {name: nul, source: '"a\0b"', value: "a\0b"}
  - {name: backslash-in-single, source: '''a\\b''', value: "a\\b"}
  - {name: double-quote-in-single, source: '''a\"b''', value: "a\"b"}
  - {name: single-quote-in-single, source: '''a\''b''', value: "a'b"}
  - {name: controls-in-single, source: '''\n\r\t\0''', value: "\n\r\t\0", note: Single quotes taken as raw.}
  - {name: backslash-last, source: '"a\\"', value: "a\\"}
  - {name: backslash-then-n, source: '"\\n"', value: "\\n", note: Escapes replaced one kind after another.}
  - {name: backslash-then-u, source: '"\\u0041"', value: "\\u0041"}
  - {name: backslash-then-quote, source: '"\\\""', value: "\\\""}
  - {name: in-a-segment, source: '@"a\tb"', input: {"a\tb": 1}, value: 1}
  - {name: escaped-quote-does-not-close, source: '"a\"', accepted: false}
  - {name: escaped-single-quote-does-not-close, source: '''a\''', accepted: false}
  - {name: ends-in-a-backslash, source: '"a\', accepted: false}
  - {name: outside-a-string, source: 'a\nb', accepted: false}
  - name: beside-non-ascii
    source: '"é\n世\\😀"'
    value: "é\n世\\😀"
    note: Python's unicode_escape codec reads the rest as Latin-1.
