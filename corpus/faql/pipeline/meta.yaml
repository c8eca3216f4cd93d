section: Grammar (EBNF)
level: open
ruling: FAQL-R10
rule: The entries of `meta` change nothing about a violation, and a key may repeat.
cases:
  - name: message-key
    source: 'rule "r" on any { meta { message: "other" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - name: code-key
    source: 'rule "r" on any { meta { code: "other" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - name: severity-off
    source: 'rule "r" on any { meta { severity: "off" enabled: "false" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - name: repeated-key
    source: 'rule "r" on any { meta { tag: "a" tag: "b" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
