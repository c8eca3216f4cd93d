section: Grammar (EBNF)
level: open
ruling: FAQL-R4
rule: Unicode White_Space and U+FEFF may stand between any two tokens, and are needed only between two words.
cases:
  - name: line-feeds
    source: "\nrule \"r\"\non any\n{\n\nensure:\nfalse\nreport:\n\"m\"\n}\n\n"
    value: [{rule: r, node: it, message: m}]
    level: must
    ruling: FAQL-R4
  - name: crlf-and-tabs
    source: "rule \"r\" on any {\r\n\tensure: false\r\n\treport: \"m\"\r\n}\r\n"
    value: [{rule: r, node: it, message: m}]
    level: must
    ruling: FAQL-R4
  - name: none-around-operators
    condition: '1+2*3-4/2==5&&1<2&&2>1&&1<=1&&1>=1&&1!=2&&"a"~="a"||false'
    holds: true
    level: must
    ruling: FAQL-R4
  - name: none-in-a-rule
    source: 'rule"r"on role(a)||any{meta{k:"v"l:"w"}when:(true)ensure:""=="a"report:"m"}'
    value: [{rule: r, node: it, message: m}]
  - {name: none-before-as, condition: 'prop("a")as int==1', props: {a: 1}, holds: true, level: must, ruling: []}
  - name: none-between-a-number-and-a-label
    source: 'rule "r" on any { ensure: 1 == 2report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: in-selector-terms, selector: 'role ( a ) || type ( b ) || kind ( input )', tree: {role: slider}, selects: [it]}
  - name: before-a-meta-colon
    source: 'rule "r" on any { meta { k : "v" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: around-the-dot-of-length, condition: 'children . length == 0', holds: true}
  - {name: in-an-aggregator, condition: 'children . none ( true )', holds: true}
  - {name: in-a-prop, condition: 'prop ( "a" ) .is_resolved', props: {a: 1}, holds: true, level: must, ruling: []}
  - {name: after-prefixes, condition: '! ( - 1 == 1 )', holds: true, level: must, ruling: []}
  - name: byte-order-mark-first
    source: "\uFEFFrule \"r\" on any { ensure: false report: \"m\" }"
    value: [{rule: r, node: it, message: m}]
  - {name: inside-a-number, condition: '1 0 == 10', accepted: false, level: must, ruling: FAQL-R4}
  - {name: vertical-tab, condition: "1\u000B== 1", holds: true}
  - {name: form-feed, condition: "1\u000C== 1", holds: true}
  - {name: next-line, condition: "1\u0085== 1", holds: true}
  - {name: no-break-space, condition: "1\u00A0== 1", holds: true}
  - {name: ogham-space, condition: "1\u1680== 1", holds: true}
  - {name: en-quad, condition: "1\u2000== 1", holds: true}
  - {name: hair-space, condition: "1\u200A== 1", holds: true}
  - {name: line-separator, condition: "1\u2028== 1", holds: true}
  - {name: paragraph-separator, condition: "1\u2029== 1", holds: true}
  - {name: narrow-no-break-space, condition: "1\u202F== 1", holds: true}
  - {name: mathematical-space, condition: "1\u205F== 1", holds: true}
  - {name: ideographic-space, condition: "1\u3000== 1", holds: true}
  - {name: byte-order-mark, condition: "1\uFEFF== 1", holds: true}
  - {name: nul-is-none, condition: "1\u0000== 1", accepted: false}
  - {name: backspace-is-none, condition: "1\u0008== 1", accepted: false}
  - {name: shift-out-is-none, condition: "1\u000E== 1", accepted: false}
  - {name: unit-separator-is-none, condition: "1\u001F== 1", accepted: false, note: Uses isspace of Python}
  - {name: mongolian-separator-is-none, condition: "1\u180E== 1", accepted: false}
  - {name: zero-width-space-is-none, condition: "1\u200B== 1", accepted: false}
