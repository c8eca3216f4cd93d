section: Grammar (EBNF)
level: must
ruling: FAQL-R9.several
rule: A source holds one or more rules with nothing between them. All run, and a fault in any refuses the source.
defaults:
  tree: {id: p, children: [q]}
cases:
  - name: two
    source: "rule \"z\" on any { ensure: false report: \"m\" }\nrule \"a\" on any { ensure: false report: \"m\" }"
    value: [{rule: z, node: p, message: m}, {rule: z, node: q, message: m}, {rule: a, node: p, message: m}, {rule: a, node: q, message: m}]
    note: Orders by node first or sorts by name
  - name: three
    source: 'rule "a" on any { ensure: false report: "m" } rule "b" on any { ensure: true report: "m" } rule "c" on any { ensure: false report: "m" }'
    value: [{rule: a, node: p, message: m}, {rule: a, node: q, message: m}, {rule: c, node: p, message: m}, {rule: c, node: q, message: m}]
  - {name: touching, source: 'rule "a" on any { ensure: false report: "m" }rule "b" on any { ensure: false report: "m" }', accepted: true}
  - name: comment-between
    source: "rule \"a\" on any { ensure: false report: \"m\" } // first\n// second\nrule \"b\" on any { ensure: false report: \"m\" }"
    accepted: true
  - name: equal-names
    source: 'rule "r" on any { ensure: false report: "one" } rule "r" on any { ensure: false report: "two" }'
    value: [{rule: r, node: p, message: one}, {rule: r, node: q, message: one}, {rule: r, node: p, message: two}, {rule: r, node: q, message: two}]
    ruling: FAQL-R9.equal-names
    readings: {refused: {error: [syntax, static]}}
    note: Keeps rules in a map by name
  - name: identical-rules
    source: 'rule "r" on any { ensure: false report: "m" } rule "r" on any { ensure: false report: "m" }'
    value: [{rule: r, node: p, message: m}, {rule: r, node: q, message: m}, {rule: r, node: p, message: m}, {rule: r, node: q, message: m}]
    ruling: FAQL-R9.equal-names
    readings: {refused: {error: [syntax, static]}}
  - name: guard-does-not-carry-over
    source: 'rule "a" on any { when: false ensure: false report: "m" } rule "b" on any { ensure: false report: "m" }'
    value: [{rule: b, node: p, message: m}, {rule: b, node: q, message: m}]
  - name: alike-aggregators-keep-apart
    source: 'rule "a" on any { ensure: children.any(true) report: "m" } rule "b" on any { ensure: children.any(false) report: "m" }'
    value: [{rule: a, node: q, message: m}, {rule: b, node: p, message: m}, {rule: b, node: q, message: m}]
    note: Remembers an aggregator by its place in a rule
  - {name: comma-between, source: 'rule "q" on any { ensure: false report: "m" }, rule "r" on any { ensure: false report: "m" }', accepted: false}
  - {name: semicolon-between, source: 'rule "q" on any { ensure: false report: "m" }; rule "r" on any { ensure: false report: "m" }', accepted: false}
  - {name: second-is-malformed, source: 'rule "q" on any { ensure: false report: "m" } rule "r" on any { ensure: false }', accepted: false}
  - name: first-is-ill-typed
    source: 'rule "q" on any { ensure: 1 report: "m" } rule "r" on any { ensure: false report: "m" }'
    error: [syntax, static]
    premises: [FAQL-R22.non-bool]
  - name: second-is-ill-typed
    source: 'rule "q" on any { ensure: false report: "m" } rule "r" on any { ensure: 1 report: "m" }'
    error: [syntax, static]
    premises: [FAQL-R22.non-bool]
  - {name: syntax-comes-before-types, source: 'rule "q" on any { ensure: 1 report: "m" } rule "r" on any {', error: [syntax, static]}
  - {name: none, source: '', accepted: false}
  - {name: only-blanks, source: " \n", accepted: false}
  - {name: only-a-comment, source: "// nothing here\n", accepted: false}
  - name: names-that-look-like-numbers
    source: 'rule "2" on any { ensure: false report: "m" } rule "1" on any { ensure: false report: "m" }'
    value: [{rule: '2', node: p, message: m}, {rule: '2', node: q, message: m}, {rule: '1', node: p, message: m}, {rule: '1', node: q, message: m}]
  - name: selector-does-not-carry-over
    source: 'rule "a" on type(Row) { ensure: false report: "m" } rule "b" on type(Chip) { ensure: false report: "m" }'
    tree: {id: p, type: Chip, children: [{id: q, type: Row}]}
    value: [{rule: a, node: q, message: m}, {rule: b, node: p, message: m}]
  - name: names-of-host-members
    source: 'rule "constructor" on any { ensure: false report: "m" } rule "__proto__" on any { ensure: false report: "m" }'
    tree: {id: p}
    value: [{rule: constructor, node: p, message: m}, {rule: __proto__, node: p, message: m}]
