section: Relations
level: must
ruling: FAQL-R33.given
rule: A `focus_order` decides the neighbours, whatever the shape of the tree.
defaults:
  tree:
    id: top
    role: button
    state: [focusable, enabled]
    props: {id: top}
    children:
      - id: a
        state: [focusable, enabled]
        props: {id: a}
        children:
          - {id: a1, role: button, state: [focusable, enabled], props: {id: a1}}
          - {id: a2, state: [focusable, enabled], props: {id: a2}}
      - {id: b, role: button, state: [focusable, enabled], props: {id: b}}
  input: {focus_order: [a2, b, top, a1, a]}
cases:
  - name: next-climbs
    source: 'rule "r" on role(button) { ensure: next_focus.none(prop("id") as string == "top") report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - name: next-descends
    source: 'rule "r" on role(button) { ensure: next_focus.none(prop("id") as string == "a1") report: "m" }'
    value: [{rule: r, node: top, message: m}]
  - name: prev-crosses-branches
    source: 'rule "r" on role(button) { ensure: prev_focus.none(prop("id") as string == "a2") report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - name: prev-is-a-later-node
    source: 'rule "r" on role(button) { ensure: prev_focus.none(prop("id") as string == "b") report: "m" }'
    value: [{rule: r, node: top, message: m}]
  - name: one-node-each-way
    source: 'rule "r" on role(button) { ensure: next_focus.length == 1 && prev_focus.length == 1 report: "m" }'
    value: []
    note: Lists all the nodes that follow
  - name: relations-of-the-neighbour
    source: 'rule "r" on role(button) { ensure: next_focus.none(children.length == 2) report: "m" }'
    value: [{rule: r, node: a1, message: m}, {rule: r, node: b, message: m}]
  - name: ids-of-any-kind
    source: 'rule "r" on role(button) { ensure: next_focus.any(prop("id") as string == "1") && prev_focus.any(prop("id") as string == "__proto__") report: "m" }'
    tree:
      id: '1'
      state: [focusable, enabled]
      props: {id: '1'}
      children:
        - {id: '2', role: button, state: [focusable, enabled], props: {id: '2'}}
        - {id: __proto__, state: [focusable, enabled], props: {id: __proto__}}
    input: {focus_order: [__proto__, '2', '1']}
    value: []
    note: Keeps the order as the keys of a JavaScript object
