section: Example
level: must
rule: A guard on `.is_resolved` keeps an assertion to the nodes whose property is a constant.
cases:
  - name: right-constant
    source: 'rule "r" on any { when: prop("maxLines").is_resolved ensure: prop("maxLines") as int == 2 report: "m" }'
    props: {maxLines: 2}
    value: []
  - name: wrong-constant
    source: 'rule "r" on any { when: prop("maxLines").is_resolved ensure: prop("maxLines") as int == 2 report: "m" }'
    props: {maxLines: 3}
    value: [{rule: r, node: it, message: m}]
  - name: not-a-constant
    source: 'rule "r" on any { when: prop("maxLines").is_resolved ensure: prop("maxLines") as int == 2 report: "m" }'
    props: {maxLines: {$unresolved: lines}}
    value: []
  - {name: missing, source: 'rule "r" on any { when: prop("maxLines").is_resolved ensure: prop("maxLines") as int == 2 report: "m" }', value: []}
