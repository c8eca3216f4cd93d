section: Basic Attribute Check
level: open
ruling: FAQL-R11
rule: >-
  `is_not_empty` says that the node has a label of at least one character, and `is_empty` says the opposite.
cases:
  - name: labelled-button-passes
    source: 'rule "r" on role(button) { meta { severity: "warning" } ensure: is_not_empty report: "m" }'
    tree: {role: button, label: Send}
    value: []
    level: must
    ruling: FAQL-R11
    tolerates: [FAQL-R11]
  - name: unlabelled-button-is-reported
    source: 'rule "r" on role(button) { meta { severity: "warning" } ensure: is_not_empty report: "m" }'
    tree: {role: button}
    value: [{rule: r, node: it, message: m}]
    level: must
    ruling: FAQL-R11
    tolerates: [FAQL-R11]
  - {name: empty-label, condition: 'is_not_empty', tree: {label: ''}, holds: false}
  - {name: blank-label, condition: 'is_not_empty', tree: {label: ' '}, holds: true}
  - {name: label-zero, condition: 'is_not_empty', tree: {label: '0'}, holds: true, level: must, ruling: []}
  - {name: absent-is-false-and-not-null, condition: 'is_not_empty == false', holds: true}
  - name: label-of-a-child
    condition: 'is_not_empty'
    tree: {id: a, state: [merges_descendants], children: [{id: b, label: Send}]}
    holds: [b]
  - {name: label-prop, condition: 'is_not_empty', props: {label: Send}, holds: false}
  - {name: in-a-body, condition: 'children.any(is_not_empty)', tree: {id: a, children: [{id: b, label: Send}]}, holds: [a], level: must, ruling: []}
  - {name: is-empty-with-a-label, condition: 'is_empty', tree: {label: Send}, holds: false}
  - {name: is-empty-without-a-label, condition: 'is_empty', holds: true}
  - {name: is-empty-with-an-empty-label, condition: 'is_empty', tree: {label: ''}, holds: true}
  - {name: is-empty-with-a-blank-label, condition: 'is_empty', tree: {label: ' '}, holds: false}
