section: Grammar (EBNF)
level: must
ruling: FAQL-R7.plain
rule: >-
  A string is in double quotes and may span lines. `\"`, `\\`, `\n`, `\t` and `\r` are escapes; any other backslash
  stays, with the character after it.
cases:
  - name: quote
    expression: '"a\"b"'
    among: ['a"b', 'a\"b']
    gives: 'a"b'
    ruling: FAQL-R7.escapes
    readings: {fewer: {one_of: [{gives: 'a\"b'}, {error: syntax}]}}
  - name: backslash
    expression: '"a\\b"'
    among: ['a\b', 'a\\b']
    gives: 'a\b'
    ruling: FAQL-R7.escapes
    readings: {fewer: {one_of: [{gives: 'a\\b'}, {error: syntax}]}}
  - name: line-feed
    expression: '"a\nb"'
    among: ["a\nb", 'a\nb', anb]
    gives: "a\nb"
    ruling: FAQL-R7.escapes
    readings: {fewer: {one_of: [{gives: 'a\nb'}, {error: syntax}]}, next-character: {gives: anb}}
  - name: tab
    expression: '"a\tb"'
    among: ["a\tb", 'a\tb', atb]
    gives: "a\tb"
    ruling: FAQL-R7.escapes
    readings: {fewer: {one_of: [{gives: 'a\tb'}, {error: syntax}]}, next-character: {gives: atb}}
  - name: carriage-return
    expression: '"a\rb"'
    among: ["a\rb", 'a\rb', arb]
    gives: "a\rb"
    ruling: FAQL-R7.escapes
    readings: {fewer: {one_of: [{gives: 'a\rb'}, {error: syntax}]}, next-character: {gives: arb}}
  - {name: backslash-last, condition: '"a\\" == prop("a") as string', props: {a: 'a\'}, holds: true, premises: [FAQL-R7.escapes]}
  - {name: backslash-then-n, condition: '"\\n" == prop("a") as string', props: {a: '\n'}, holds: true, premises: [FAQL-R7.escapes]}
  - {name: backslash-then-quote, condition: '"\\\"" == prop("a") as string', props: {a: '\"'}, holds: true, premises: [FAQL-R7.escapes]}
  - name: b-is-kept
    expression: '"\b"'
    among: ['\b', b, "\u0008"]
    gives: '\b'
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: b}, decoded: {gives: "\u0008"}, refused: {error: syntax}}
  - name: u-is-kept
    expression: '"\u0041"'
    among: ['\u0041', u0041, A]
    gives: '\u0041'
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: u0041}, decoded: {gives: A}, refused: {error: syntax}}
  - name: zero-is-kept
    expression: '"\0"'
    among: ['\0', '0', "\u0000"]
    gives: '\0'
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: '0'}, decoded: {gives: "\u0000"}, refused: {error: syntax}}
  - name: apostrophe-is-kept
    expression: '"\''"'
    among: ['\''', '''']
    gives: '\'''
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: ''''}, refused: {error: syntax}}
  - name: capital-n-is-kept
    expression: '"\N"'
    among: ['\N', N]
    gives: '\N'
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: N}, refused: {error: syntax}}
  - name: astral-is-kept
    expression: "\"\\\U0001F600\""
    among: ["\\\U0001F600", "\U0001F600"]
    gives: "\\\U0001F600"
    ruling: FAQL-R7.other-escapes
    readings: {dropped: {gives: "\U0001F600"}, refused: {error: syntax}}
  - {name: raw-line-feed, expression: "\"a\nb\"", among: ["a\nb"], gives: "a\nb", ruling: FAQL-R7.line-breaks, readings: {refused: {error: syntax}}}
  - name: raw-crlf
    expression: "\"a\r\nb\""
    among: ["a\r\nb", "a\nb"]
    gives: "a\r\nb"
    ruling: FAQL-R7.line-breaks
    readings: {normalised: {gives: "a\nb"}, refused: {error: syntax}}
  - name: backslash-before-a-line-feed
    expression: "\"a\\\nb\""
    among: ["a\\\nb", "a\nb", ab]
    gives: "a\\\nb"
    ruling: FAQL-R7.other-escapes
    premises: [FAQL-R7.line-breaks]
    readings: {dropped: {gives: "a\nb"}, decoded: {gives: ab}, refused: {error: syntax}}
  - {name: no-interpolation, condition: '"${role}" == prop("a") as string', props: {a: '${role}'}, holds: true}
  - name: in-a-name-and-a-message
    source: 'rule "a\tb" on any { ensure: false report: "say \"hi\"\n" }'
    value: [{rule: "a\tb", node: it, message: "say \"hi\"\n"}]
    premises: [FAQL-R7.escapes]
  - {name: in-a-prop-name, condition: 'prop("a\"b") as int == 1', props: {'a"b': 1}, holds: true, premises: [FAQL-R7.escapes]}
  - name: in-meta
    source: 'rule "r" on any { meta { k: "\"}" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    premises: [FAQL-R7.escapes]
  - {name: escaped-quote-does-not-close, source: 'rule "r" on any { ensure: false report: "m\" }', accepted: false, premises: [FAQL-R7.escapes]}
  - {name: single-quotes, condition: '''a'' == "a"', accepted: false, ruling: FAQL-R7.single-quotes, readings: {accepted: {accepted: true}}}
  - {name: curly-quotes, condition: "\u201Ca\u201D == \"a\"", error: [syntax, static]}
  - {name: doubled-quote, condition: '("a""b" == "a")', accepted: false, ruling: FAQL-R7.escapes, readings: {doubled-quote: {accepted: true}}}
  - {name: raw-tab, expression: "\"a\tb\"", among: ["a\tb"], gives: "a\tb", ruling: FAQL-R7.line-breaks, readings: {refused: {error: syntax}}}
  - name: two-of-a-kind
    condition: '"\t\t\"\"" == prop("a") as string'
    props: {a: "\t\t\"\""}
    holds: true
    premises: [FAQL-R7.escapes]
    note: Replaces only the first
  - {name: slashes-after-an-escaped-quote, condition: '"\"//" == prop("a") as string', props: {a: '"//'}, holds: true, premises: [FAQL-R7.escapes]}
