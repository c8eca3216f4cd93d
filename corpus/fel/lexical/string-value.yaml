section: Grammar 3.4 String Literals
level: must
rule: Each escape stands for one character, in either kind of quotes, and every other character stands for itself.
defaults:
  diagnostics: false
cases:
  - {name: empty, source: "''", value: ''}
  - {name: double-quoted, source: '"text"', value: 'text'}
  - {name: backslash, source: '''a\\b''', value: 'a\b'}
  - {name: single-quote, source: '''a\''b''', value: "a'b"}
  - {name: double-quote, source: '"a\"b"', value: 'a"b'}
  - {name: single-quote-in-double, source: '"a\''b"', value: "a'b"}
  - {name: double-quote-in-single, source: '''a\"b''', value: 'a"b'}
  - {name: line-feed, source: '''a\nb''', value: "a\nb"}
  - {name: carriage-return, source: '''a\rb''', value: "a\rb"}
  - {name: tab, source: '''a\tb''', value: "a\tb"}
  - {name: controls-in-double, source: '"\t\r\n\\"', value: "\t\r\n\\"}
  - {name: unicode, source: '''\u0041''', value: 'A'}
  - {name: unicode-lower-hex, source: '''\u00e9''', value: 'é'}
  - {name: unicode-upper-hex, source: '"\u20AC"', value: '€'}
  - {name: unicode-takes-four-digits, source: '''\u00411''', value: 'A1'}
  - {name: unicode-nul, source: '''a\u0000b''', value: "a\0b"}
  - {name: below-the-surrogates, source: '''\uD7FF''', value: "\uD7FF"}
  - {name: above-the-surrogates, source: '''\uE000''', value: "\uE000"}
  - {name: highest, source: '''\uFFFF''', value: "\uFFFF"}
  - name: escaped-backslash-then-n
    source: '''\\n'''
    value: '\n'
    note: Escapes were replaced one kind after another.
  - {name: escaped-backslash-then-u, source: '''\\u0041''', value: '\u0041'}
  - {name: unicode-backslash-is-not-read-again, source: '''\u005Cn''', value: '\n'}
  - {name: unicode-quote-does-not-close, source: '''a\u0027b''', value: "a'b"}
  - {name: ends-in-a-backslash, source: '''a\\''', value: 'a\'}
  - {name: non-ascii, source: "'é日😀'", value: 'é日😀'}
  - {name: raw-crlf-is-kept, source: "'a\r\nb'", value: "a\r\nb", ruling: FEL-R11.parses}
  - {name: raw-tab, source: "'a\tb'", value: "a\tb"}
  - {name: no-interpolation, source: '"${a} $a {0}"', value: '${a} $a {0}'}
