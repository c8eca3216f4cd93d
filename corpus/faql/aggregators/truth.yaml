section: Aggregators
level: must
rule: >-
  `any` needs at least one node to satisfy its body, `all` every node, and `none` no node.
cases:
  - name: any-of-one-true
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}]}
    value: []
  - name: any-of-one-false
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [a]}
    value: [{rule: r, node: it, message: m}]
  - name: any-of-two-true
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}]}
    value: []
  - name: any-of-three-false
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [a, b, c]}
    value: [{rule: r, node: it, message: m}]
  - name: any-of-only-the-first-true
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, c]}
    value: []
  - name: any-of-only-the-last-true
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [a, b, {id: c, state: [checked]}]}
    value: []
  - name: any-of-only-the-first-false
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [a, {id: b, state: [checked]}, {id: c, state: [checked]}]}
    value: []
  - name: any-of-only-the-middle-false
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, {id: c, state: [checked]}]}
    value: []
  - name: any-of-only-the-last-false
    source: 'rule "r" on type(Row) { ensure: children.any(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}, c]}
    value: []
  - name: all-of-one-true
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}]}
    value: []
  - name: all-of-one-false
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [a]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-two-true
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}]}
    value: []
  - name: all-of-three-false
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [a, b, c]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-only-the-first-true
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, c]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-only-the-last-true
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [a, b, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-only-the-first-false
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [a, {id: b, state: [checked]}, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-only-the-middle-false
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: all-of-only-the-last-false
    source: 'rule "r" on type(Row) { ensure: children.all(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}, c]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-one-true
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-one-false
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [a]}
    value: []
  - name: none-of-two-true
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-three-false
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [a, b, c]}
    value: []
  - name: none-of-only-the-first-true
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, c]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-only-the-last-true
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [a, b, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-only-the-first-false
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [a, {id: b, state: [checked]}, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-only-the-middle-false
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, b, {id: c, state: [checked]}]}
    value: [{rule: r, node: it, message: m}]
  - name: none-of-only-the-last-false
    source: 'rule "r" on type(Row) { ensure: children.none(checked) report: "m" }'
    tree: {type: Row, children: [{id: a, state: [checked]}, {id: b, state: [checked]}, c]}
    value: [{rule: r, node: it, message: m}]
