section: Execution Pipeline
level: must
rule: The three phases run for each node on its own, and what happens at a node does not affect those below it.
defaults:
  tree:
    id: top
    state: [enabled]
    children:
      - {id: z, state: [enabled], children: [{id: z2, role: button, state: [focusable]}, {id: z1, role: slider, state: [checked]}]}
      - {id: a, role: button, state: [enabled, checked]}
cases:
  - name: pre-order
    source: 'rule "r" on any { ensure: false report: "m" }'
    value: [{rule: r, node: top, message: m}, {rule: r, node: z, message: m}, {rule: r, node: z2, message: m}, {rule: r, node: z1, message: m}, {rule: r, node: a, message: m}]
    note: Walks by level or sorts by id
  - name: below-an-unselected-node
    source: 'rule "r" on role(button) { ensure: false report: "m" }'
    value: [{rule: r, node: z2, message: m}, {rule: r, node: a, message: m}]
  - name: below-a-skipped-node
    source: 'rule "r" on any { when: checked ensure: false report: "m" }'
    value: [{rule: r, node: z1, message: m}, {rule: r, node: a, message: m}]
  - name: below-a-passing-node
    source: 'rule "r" on any { ensure: enabled report: "m" }'
    value: [{rule: r, node: z2, message: m}, {rule: r, node: z1, message: m}]
  - name: each-phase-drops-one
    source: 'rule "r" on role(button) || role(slider) { when: checked ensure: enabled report: "m" }'
    value: [{rule: r, node: z1, message: m}]
  - {name: ids-that-look-like-numbers, condition: 'false', tree: {id: '10', children: ['2', '1', '0']}, holds: false}
  - name: ids-named-like-host-members
    condition: 'siblings.length == 0'
    tree: {id: constructor, children: [__proto__, toString]}
    holds: [constructor]
  - name: twin-nodes
    condition: 'is_not_empty'
    tree: {id: a, label: Bar, children: [{id: b, role: button}, {id: c, role: button}]}
    holds: [a]
    note: Reports equal nodes once
  - {name: empty-id, condition: 'ancestors.length == 1', tree: {id: '', children: ['0']}, holds: ['0'], note: Takes a falsy id for none}
  - name: one-prop-under-two-nodes
    condition: 'prop("a") as int == 1'
    tree: {id: a, props: {a: 1}, children: [{id: b, props: {a: 2}}, c, {id: d, props: {a: 1}}]}
    holds: [a, d]
    note: Remembers a prop by its name alone
