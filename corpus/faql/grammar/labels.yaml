section: Grammar (EBNF)
level: must
ruling: FAQL-R4.tokens
rule: >-
  `when:`, `ensure:`, `report:` and `.is_resolved` are single tokens.
cases:
  - {name: blank-in-when, source: 'rule "r" on any { when : true ensure: false report: "m" }', accepted: false}
  - {name: blank-in-ensure, source: 'rule "r" on any { ensure : false report: "m" }', accepted: false}
  - {name: blank-in-report, source: 'rule "r" on any { ensure: false report : "m" }', accepted: false}
  - {name: blank-in-is-resolved, condition: 'prop("a"). is_resolved', op: parse, error: [syntax, static]}
  - {name: comment-in-ensure, source: "rule \"r\" on any { ensure// why\n: false report: \"m\" }", accepted: false}
  - {name: no-blank-after-labels, source: 'rule "r" on any { when:true ensure:false report:"m" }', value: [{rule: r, node: it, message: m}]}
