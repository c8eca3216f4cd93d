section: Grammar (EBNF)
level: must
ruling: FAQL-R3.line-comments
rule: A comment starts at `//` outside a string, and ends with its line or with the source.
cases:
  - {name: ends-with-the-source, source: 'rule "r" on any { ensure: false report: "m" } // done', value: [{rule: r, node: it, message: m}]}
  - {name: empty-at-the-end, source: 'rule "r" on any { ensure: false report: "m" }//', value: [{rule: r, node: it, message: m}]}
  - {name: empty, source: "rule \"r\" on any {//\nensure: false report: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - {name: hides-an-operand, source: "rule \"r\" on any { ensure: false // || true\nreport: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - {name: expression-goes-on-after-it, source: "rule \"r\" on any { ensure: false // or\n|| true report: \"m\" }", value: []}
  - {name: is-no-division, source: "rule \"r\" on any { ensure: 8 == 8 //2\nreport: \"m\" }", value: [], note: Reads the floor division of Python}
  - {name: after-a-division-sign, source: "rule \"r\" on any { ensure: 8 / // by\n2 == 4 report: \"m\" }", value: []}
  - {name: three-slashes, source: "/// About the rule\nrule \"r\" on any { ensure: false report: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - {name: holds-a-quote, source: "rule \"r\" on any { // a 5\" screen\nensure: false report: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - {name: holds-a-brace, source: "rule \"r\" on any { // }\nensure: false report: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - name: holds-a-rule
    source: "// rule \"old\" on any { ensure: false report: \"m\" }\nrule \"r\" on any { ensure: false report: \"m\" }"
    value: [{rule: r, node: it, message: m}]
  - name: holds-any-text
    source: "// \u00E9\t\U0001F600 /* \nrule \"r\" on any { ensure: false report: \"m\" }"
    value: [{rule: r, node: it, message: m}]
  - name: backslash-does-not-continue-it
    source: "// C:\\\nrule \"r\" on any { ensure: false report: \"m\" }"
    value: [{rule: r, node: it, message: m}]
  - {name: ends-at-crlf, source: "// one\r\nrule \"r\" on any { ensure: false report: \"m\" }", value: [{rule: r, node: it, message: m}]}
  - {name: hides-the-closing-brace, source: 'rule "r" on any { ensure: false report: "m" // }', accepted: false}
  - name: not-inside-a-message
    source: 'rule "r" on any { ensure: false report: "see a//b" }'
    value: [{rule: r, node: it, message: see a//b}]
    note: Strips comments before it reads strings
  - name: not-after-a-blank-inside-a-message
    source: 'rule "r" on any { ensure: false report: "this // that" } // note'
    value: [{rule: r, node: it, message: this // that}]
    note: Strips comments first, and spares only the slashes of a URL
  - {name: not-inside-an-operand, condition: '"a//b" == "a//c"', holds: false}
  - {name: splits-a-word, source: "ru// x\nle \"r\" on any { ensure: false report: \"m\" }", accepted: false}
  - {name: one-slash, source: "/ note\nrule \"r\" on any { ensure: false report: \"m\" }", accepted: false}
  - name: block-comment
    source: '/* note */ rule "r" on any { ensure: false report: "m" }'
    accepted: false
    ruling: FAQL-R3.block-comments
    readings: {accepted: {accepted: true}}
  - name: block-comment-in-an-expression
    condition: 'true /* note */ && true'
    accepted: false
    ruling: FAQL-R3.block-comments
    readings: {accepted: {accepted: true}}
  - {name: hash-comment, source: "# note\nrule \"r\" on any { ensure: false report: \"m\" }", accepted: false}
  - name: ends-at-a-carriage-return
    condition: "false // or\r|| true\n"
    holds: true
    ruling: FAQL-R3.line-end
    readings: {line-feed-only: {holds: false}}
  - name: outlasts-other-separators
    condition: "false // \u000C|| true\u0085|| true\u2028|| true\n"
    holds: false
    ruling: FAQL-R3.line-end
    readings: {unicode: {one_of: [{holds: true}, {error: syntax}]}}
