section: Sets and Maps
level: must
ruling: FLOWSPEC-R4.plain
rule: A string is the text between double quotes. Ours stay on one line, and have five escapes.
cases:
  - {name: plain, expr: '"a b"', value: a b}
  - {name: empty, expr: '""', value: ''}
  - {name: beyond-ascii, expr: "\"\u00E9\U0001F600\"", value: "\u00E9\U0001F600"}
  - name: quote
    expr: '"a\"b"'
    one_of: [{value: 'a"b'}, {value: 'a\"b'}, {error: syntax}]
    tolerates: [FLOWSPEC-R4.escapes]
  - name: backslash
    expr: '"a\\"'
    one_of: [{value: 'a\'}, {value: 'a\\'}, {error: syntax}]
    tolerates: [FLOWSPEC-R4.escapes]
  - name: line-feed
    expr: '"a\nb"'
    one_of: [{value: "a\nb"}, {value: 'a\nb'}, {value: anb}, {error: syntax}]
    tolerates: [FLOWSPEC-R4.escapes]
  - name: carriage-return
    expr: '"a\rb"'
    value: "a\rb"
    ruling: FLOWSPEC-R4.escapes
    readings: {verbatim: {value: 'a\rb'}, next-character: {value: arb}, refused: {error: syntax}}
  - name: tab
    expr: '"a\tb"'
    one_of: [{value: "a\tb"}, {value: 'a\tb'}, {value: atb}, {error: syntax}]
    tolerates: [FLOWSPEC-R4.escapes]
  - name: backslash-then-n
    expr: '"\\n"'
    one_of: [{value: '\n'}, {value: '\\n'}, {error: syntax}]
    tolerates: [FLOWSPEC-R4.escapes]
  - name: the-commoner-escapes
    expr: '"\"\\\n\t\\n"'
    value: "\"\\\n\t\\n"
    premises: [FLOWSPEC-R4.escapes]
    note: Has the rarest of the five escapes, but not all the others
  - {name: raw-tab, expr: "\"a\tb\"", value: "a\tb", ruling: FLOWSPEC-R4.line-break, readings: {refused: {error: syntax}}}
  - {name: keeps-its-blanks, expr: '" a "', value: ' a '}
  - name: unknown-escape
    expr: '"\b"'
    error: syntax
    ruling: FLOWSPEC-R4.other-escapes
    readings: {verbatim: {value: '\b'}, next-character: {value: b}, more: {value: "\u0008"}}
  - name: unicode-escape
    expr: '"\u0041"'
    error: syntax
    ruling: FLOWSPEC-R4.other-escapes
    readings: {verbatim: {value: '\u0041'}, next-character: {value: u0041}, more: {value: A}}
  - name: escaped-apostrophe
    expr: '"\''"'
    error: syntax
    ruling: FLOWSPEC-R4.other-escapes
    readings: {verbatim: {value: '\'''}, next-character: {value: ''''}}
  - {name: raw-line-feed, expr: "\"a\nb\"", error: syntax, ruling: FLOWSPEC-R4.line-break, readings: {allowed: {value: "a\nb"}}}
  - {name: raw-carriage-return, expr: "\"a\rb\"", error: syntax, ruling: FLOWSPEC-R4.line-break, readings: {allowed: {value: "a\rb"}}}
  - {name: unclosed, expr: '"a', accepted: false}
  - {name: escaped-quote-does-not-close, expr: '"a\"', accepted: false, premises: [FLOWSPEC-R4.escapes]}
  - {name: single-quotes, expr: '''a''', accepted: false}
  - {name: long, sizes: [256, 1001], expr: '("<<a>>x" == "<<a>>y", "<<ab>>")', gives: '(false, "<<ab>>")'}
