section: Grammar (EBNF)
level: must
ruling: FAQL-R4.labels
rule: >-
  `when:`, `ensure:`, `report:` and `.is_resolved` are single tokens, or a word and a mark. No blank need follow a label.
cases:
  - {name: blank-in-when, source: 'rule "r" on any { when : true ensure: false report: "m" }', accepted: false, readings: {apart: {accepted: true}}}
  - {name: blank-in-ensure, source: 'rule "r" on any { ensure : false report: "m" }', accepted: false, readings: {apart: {accepted: true}}}
  - {name: blank-in-report, source: 'rule "r" on any { ensure: false report : "m" }', accepted: false, readings: {apart: {accepted: true}}}
  - {name: blank-in-is-resolved, condition: 'prop("a"). is_resolved', op: parse, error: [syntax, static], readings: {apart: {accepted: true}}}
  - {name: comment-in-ensure, source: "rule \"r\" on any { ensure// why\n: false report: \"m\" }", accepted: false, readings: {apart: {accepted: true}}}
  - {name: no-blank-after-labels, ruling: FAQL-R4.tokens, source: 'rule "r" on any { when:true ensure:false report:"m" }', value: [{rule: r, node: it, message: m}]}
