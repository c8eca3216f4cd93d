section: Grammar (EBNF)
level: open
ruling: FAQL-R7
rule: >-
  A string is in double quotes and may span lines. `\"`, `\\`, `\n`, `\t` and `\r` are escapes; any other backslash
  stays, with the character after it.
cases:
  - {name: quote, condition: '"a\"b" == prop("a") as string', props: {a: 'a"b'}, holds: true}
  - {name: backslash, condition: '"a\\b" == prop("a") as string', props: {a: 'a\b'}, holds: true}
  - {name: line-feed, condition: '"a\nb" == prop("a") as string', props: {a: "a\nb"}, holds: true}
  - {name: tab, condition: '"a\tb" == prop("a") as string', props: {a: "a\tb"}, holds: true}
  - {name: carriage-return, condition: '"a\rb" == prop("a") as string', props: {a: "a\rb"}, holds: true}
  - {name: backslash-last, condition: '"a\\" == prop("a") as string', props: {a: 'a\'}, holds: true}
  - {name: backslash-then-n, condition: '"\\n" == prop("a") as string', props: {a: '\n'}, holds: true}
  - {name: backslash-then-quote, condition: '"\\\"" == prop("a") as string', props: {a: '\"'}, holds: true}
  - {name: b-is-kept, condition: '"\b" == prop("a") as string', props: {a: '\b'}, holds: true}
  - {name: u-is-kept, condition: '"\u0041" == prop("a") as string', props: {a: '\u0041'}, holds: true}
  - {name: zero-is-kept, condition: '"\0" == prop("a") as string', props: {a: '\0'}, holds: true}
  - {name: apostrophe-is-kept, condition: '"\''" == prop("a") as string', props: {a: '\'''}, holds: true}
  - {name: capital-n-is-kept, condition: '"\N" == prop("a") as string', props: {a: '\N'}, holds: true}
  - {name: astral-is-kept, condition: "\"\\\U0001F600\" == prop(\"a\") as string", props: {a: "\\\U0001F600"}, holds: true}
  - {name: raw-line-feed, condition: "\"a\nb\" == prop(\"a\") as string", props: {a: "a\nb"}, holds: true}
  - {name: raw-crlf, condition: "\"a\r\nb\" == prop(\"a\") as string", props: {a: "a\r\nb"}, holds: true}
  - {name: backslash-before-a-line-feed, condition: "\"a\\\nb\" == prop(\"a\") as string", props: {a: "a\\\nb"}, holds: true}
  - {name: no-interpolation, condition: '"${role}" == prop("a") as string', props: {a: '${role}'}, holds: true}
  - name: in-a-name-and-a-message
    source: 'rule "a\tb" on any { ensure: false report: "say \"hi\"\n" }'
    value: [{rule: "a\tb", node: it, message: "say \"hi\"\n"}]
  - {name: in-a-prop-name, condition: 'prop("a\"b") as int == 1', props: {'a"b': 1}, holds: true}
  - {name: in-meta, source: 'rule "r" on any { meta { k: "\"}" } ensure: false report: "m" }', value: [{rule: r, node: it, message: m}]}
  - {name: escaped-quote-does-not-close, source: 'rule "r" on any { ensure: false report: "m\" }', accepted: false}
  - {name: single-quotes, condition: '''a'' == "a"', accepted: false}
  - {name: curly-quotes, condition: "\u201Ca\u201D == \"a\"", accepted: false}
  - {name: doubled-quote, condition: '"a""b" == "a"', accepted: false}
