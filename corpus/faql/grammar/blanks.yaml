section: Grammar (EBNF)
level: must
ruling: FAQL-R4.other-blanks
rule: Unicode White_Space and U+FEFF may stand between any two tokens, and are needed only between two words.
cases:
  - name: line-feeds
    source: "\nrule \"r\"\non any\n{\n\nensure:\nfalse\nreport:\n\"m\"\n}\n\n"
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R4.tokens
  - name: crlf-and-tabs
    source: "rule \"r\" on any {\r\n\tensure: false\r\n\treport: \"m\"\r\n}\r\n"
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R4.tokens
  - {name: none-around-operators, condition: '1+2*3-4/2==5&&1<2&&2>1&&1<=1&&1>=1&&1!=2&&"a"~="a"||false', holds: true, ruling: FAQL-R4.tokens}
  - name: none-in-a-rule
    source: 'rule"r"on role(button)||any{meta{k:"v"l:"w"}when:(true)ensure:""=="a"report:"m"}'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R4.tokens
  - {name: none-before-as, condition: 'prop("a")as int==1', props: {a: 1}, holds: true, ruling: FAQL-R4.tokens}
  - name: none-between-a-number-and-a-label
    source: 'rule "r" on any { ensure: 1 == 2report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R4.boundaries
    readings: {after-digits: {error: syntax}}
  - name: in-selector-terms
    selector: 'role ( button ) || type ( b ) || kind ( input )'
    tree: {role: slider}
    selects: [it]
    ruling: FAQL-R4.tokens
  - name: before-a-meta-colon
    source: 'rule "r" on any { meta { k : "v" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R4.tokens
  - name: around-the-dot-of-length
    condition: 'children . length == 0'
    holds: true
    ruling: FAQL-R4.dot
    readings: {tight: {error: [syntax, static]}}
  - {name: in-an-aggregator, condition: 'children . none ( true )', holds: true, ruling: FAQL-R4.dot, readings: {tight: {error: [syntax, static]}}}
  - {name: in-a-prop, condition: 'prop ( "a" ) .is_resolved', props: {a: 1}, holds: true, ruling: FAQL-R4.tokens}
  - {name: after-prefixes, condition: '! ( - 1 == 1 )', holds: true, ruling: FAQL-R4.tokens}
  - name: byte-order-mark-first
    source: "\uFEFFrule \"r\" on any { ensure: false report: \"m\" }"
    value: [{rule: r, node: it, message: m}]
    readings: {fewer: {error: [syntax, static]}}
  - {name: inside-a-number, condition: '(1 0 == 10)', accepted: false, ruling: FAQL-R4.tokens}
  - {name: vertical-tab, condition: "1\u000B== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: form-feed, condition: "1\u000C== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: next-line, condition: "1\u0085== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: no-break-space, condition: "1\u00A0== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: ogham-space, condition: "1\u1680== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: en-quad, condition: "1\u2000== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: hair-space, condition: "1\u200A== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: line-separator, condition: "1\u2028== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: paragraph-separator, condition: "1\u2029== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: narrow-no-break-space, condition: "1\u202F== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: mathematical-space, condition: "1\u205F== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: ideographic-space, condition: "1\u3000== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: byte-order-mark, condition: "1\uFEFF== 1", holds: true, readings: {fewer: {error: [syntax, static]}}}
  - {name: nul-is-none, condition: "(1\u0000== 1)", accepted: false, readings: {more: {accepted: true}}}
  - {name: backspace-is-none, condition: "(1\u0008== 1)", accepted: false, readings: {more: {accepted: true}}}
  - {name: shift-out-is-none, condition: "(1\u000E== 1)", accepted: false, readings: {more: {accepted: true}}}
  - {name: unit-separator-is-none, condition: "(1\u001F== 1)", accepted: false, readings: {more: {accepted: true}}, note: Uses isspace of Python}
  - {name: mongolian-separator-is-none, condition: "(1\u180E== 1)", accepted: false, readings: {more: {accepted: true}}}
  - {name: zero-width-space-is-none, condition: "(1\u200B== 1)", accepted: false, ruling: FAQL-R4.tokens}
  - {name: stray-character, condition: 'true @', accepted: false, ruling: FAQL-R4.tokens, note: Skips what it does not know}
