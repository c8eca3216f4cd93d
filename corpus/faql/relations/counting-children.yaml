section: List Validation
level: must
rule: A rule can bound the number of children from both sides.
cases:
  - name: none
    source: 'rule "r" on type(TabBar) { ensure: children.length >= 3 && children.length <= 4 report: "m" }'
    tree: {type: TabBar, children: []}
    value: [{rule: r, node: it, message: m}]
  - name: one-too-few
    source: 'rule "r" on type(TabBar) { ensure: children.length >= 3 && children.length <= 4 report: "m" }'
    tree: {type: TabBar, children: [a, b]}
    value: [{rule: r, node: it, message: m}]
  - name: fewest
    source: 'rule "r" on type(TabBar) { ensure: children.length >= 3 && children.length <= 4 report: "m" }'
    tree: {type: TabBar, children: [a, b, c]}
    value: []
  - name: most
    source: 'rule "r" on type(TabBar) { ensure: children.length >= 3 && children.length <= 4 report: "m" }'
    tree: {type: TabBar, children: [a, b, c, d]}
    value: []
  - name: one-too-many
    source: 'rule "r" on type(TabBar) { ensure: children.length >= 3 && children.length <= 4 report: "m" }'
    tree: {type: TabBar, children: [a, b, c, d, e]}
    value: [{rule: r, node: it, message: m}]
