section: Aggregators
level: must
ruling: FAQL-R30
rule: Inside a body, names, props and relations belong to the element; after it, to the outer node again.
defaults:
  tree:
    id: top
    props: {id: top}
    children:
      - id: a
        props: {id: a}
        children:
          - {id: a1, props: {id: a1}}
          - {id: a2, props: {id: a2}, children: [{id: a21, props: {id: a21}}]}
      - {id: b, props: {id: b}}
      - {id: c, props: {id: c}, children: [{id: c1, props: {id: c1}}]}
cases:
  - {name: relation-of-the-element, condition: 'children.any(children.length == 2)', holds: [top]}
  - {name: grandchildren, condition: 'children.any(children.any(prop("id") as string == "a21"))', holds: [a]}
  - {name: three-deep, condition: 'children.any(children.any(children.any(true)))', holds: [top]}
  - {name: uncles, condition: 'ancestors.any(siblings.any(prop("id") as string == "b"))', holds: [a1, a2, a21, c1]}
  - {name: nephews, condition: 'siblings.any(children.any(prop("id") as string == "c1"))', holds: [a, b]}
  - {name: a-sibling-sees-the-outer-node, condition: 'siblings.any(siblings.any(prop("id") as string == "a1"))', holds: [a1]}
  - {name: a-child-sees-the-outer-node, condition: 'children.any(ancestors.any(prop("id") as string == "a"))', holds: [a, a2]}
  - {name: depth-of-the-element, condition: 'ancestors.any(ancestors.length == 2)', holds: [a21]}
  - name: outer-node-after-a-true-body
    condition: 'children.any(true) && prop("id") as string == "a"'
    holds: [a]
    note: The element leaks out of the body
  - name: outer-node-after-a-false-body
    condition: 'children.any(false) || prop("id") as string == "c"'
    holds: [c]
    note: The element leaks out of the body
  - {name: element-after-an-inner-body, condition: 'children.any(children.any(true) && prop("id") as string == "a2")', holds: [a]}
  - name: two-bodies-over-one-relation
    condition: 'children.any(prop("id") as string == "a") && children.none(prop("id") as string == "a1")'
    holds: [top]
    note: Remembers a result by relation and node alone
  - name: one-body-over-two-relations
    condition: 'children.any(prop("id") as string == "a") || siblings.any(prop("id") as string == "a") || ancestors.any(prop("id") as string == "a")'
    holds: [top, a1, a2, a21, b, c]
  - name: one-body-under-two-aggregators
    condition: 'siblings.any(prop("id") as string == "a") && !siblings.all(prop("id") as string == "a")'
    holds: [b, c]
  - {name: three-aggregators-nested, condition: 'children.any(siblings.length > 0 && siblings.all(children.none(true)))', holds: [a]}
  - {name: lengths-in-arithmetic, condition: 'children.length + siblings.length * ancestors.length == 3', holds: [top, a2, c]}
  - {name: outer-prop-is-out-of-reach, condition: 'children.any(prop("a") as int == 1)', tree: {props: {a: 1}, children: [b]}, holds: false}
  - {name: outer-state-is-out-of-reach, condition: 'children.any(checked)', tree: {state: [checked], children: [b]}, holds: false}
  - name: resolution-of-the-element
    condition: 'children.any(prop("a").is_resolved)'
    tree: {id: t, props: {a: {$unresolved: x}}, children: [{id: u, props: {a: 1}}]}
    holds: [t]
  - name: guard-and-assertion-keep-apart
    source: 'rule "r" on any { when: children.any(true) ensure: children.any(prop("id") as string == "a1") report: "m" }'
    value: [{rule: r, node: top, message: m}, {rule: r, node: a2, message: m}, {rule: r, node: c, message: m}]
