section: Execution Pipeline
level: must
ruling: FAQL-R34
rule: Every node needs an id of its own, and a focus order lists ids of the tree, each once.
defaults:
  readings: {unchecked: {value: []}}
cases:
  - {name: root-without-id, condition: 'true', input: {tree: {role: button}}, error: request}
  - {name: child-without-id, condition: 'true', input: {tree: {id: a, children: [{role: button}]}}, error: request}
  - {name: siblings-share-an-id, condition: 'true', tree: {id: a, children: [b, b]}, error: request}
  - {name: grandchild-repeats-the-root, condition: 'true', tree: {id: a, children: [{id: b, children: [a]}]}, error: request}
  - {name: unknown-id-in-focus-order, condition: 'true', tree: {id: a}, input: {focus_order: [a, b]}, error: request}
  - {name: repeated-id-in-focus-order, condition: 'true', tree: {id: a, children: [b]}, input: {focus_order: [a, b, a]}, error: request}
