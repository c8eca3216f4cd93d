section: Grammar (EBNF)
level: must
ruling: FAQL-R10.overrides
rule: The entries of `meta` change nothing about a violation, and a key may repeat.
cases:
  - name: message-key
    source: 'rule "r" on any { meta { message: "other" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    readings: {overrides: {value: [{rule: r, node: it, message: other}]}}
  - name: code-key
    source: 'rule "r" on any { meta { code: "other" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    readings: {overrides: {value: [{rule: other, node: it, message: m}]}}
  - name: severity-off
    source: 'rule "r" on any { meta { severity: "off" disabled: "true" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R10.inert
  - name: repeated-key
    source: 'rule "r" on any { meta { tag: "a" tag: "b" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R10.repeated-key
    readings: {refused: {error: [syntax, static]}}
  - name: name-key
    source: 'rule "r" on any { meta { name: "other" id: "other" node: "other" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R10.inert
    note: Spreads the entries over the violation
