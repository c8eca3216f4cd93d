section: Basic Attribute Check
level: must
ruling: FAQL-R11.label
rule: >-
  `is_not_empty` says that the node has a label of at least one character, and `is_empty` says the opposite.
cases:
  - name: labelled-button-passes
    source: 'rule "r" on role(button) { meta { severity: "warning" } ensure: is_not_empty report: "m" }'
    tree: {role: button, label: Send}
    value: []
  - name: unlabelled-button-is-reported
    source: 'rule "r" on role(button) { meta { severity: "warning" } ensure: is_not_empty report: "m" }'
    tree: {role: button}
    value: [{rule: r, node: it, message: m}]
  - {name: empty-label, condition: 'is_not_empty', tree: {label: ''}, holds: false}
  - {name: blank-label, condition: 'is_not_empty', tree: {label: ' '}, holds: true, ruling: FAQL-R11.blank-label, readings: {trimmed: {holds: false}}}
  - {name: label-zero, condition: 'is_not_empty', tree: {label: '0'}, holds: true}
  - name: absent-is-false-and-not-null
    expression: 'is_not_empty'
    among: [true, false]
    gives: false
    ruling: FAQL-R11.absent-label
    readings: {'null': {gives: null}}
  - name: label-of-a-child
    condition: 'is_not_empty'
    tree: {id: a, state: [merges_descendants], children: [{id: b, label: Send}]}
    holds: [b]
    ruling: FAQL-R11.sources
    readings: {wider: {holds: true}}
  - {name: label-prop, condition: 'is_not_empty', props: {label: Send}, holds: false, ruling: FAQL-R11.sources, readings: {wider: {holds: true}}}
  - {name: in-a-body, condition: 'children.any(is_not_empty)', tree: {id: a, children: [{id: b, label: Send}]}, holds: [a]}
  - name: is-empty-with-a-label
    condition: 'is_empty'
    tree: {label: Send}
    holds: false
    ruling: FAQL-R11.is-empty
    readings: {unknown: {error: [syntax, static, runtime]}}
  - name: is-empty-without-a-label
    condition: 'is_empty'
    holds: true
    ruling: FAQL-R11.is-empty
    readings: {unknown: {one_of: [{error: [syntax, static, runtime]}, {holds: false}]}}
  - name: is-empty-with-an-empty-label
    condition: 'is_empty'
    tree: {label: ''}
    holds: true
    ruling: FAQL-R11.is-empty
    readings: {unknown: {one_of: [{error: [syntax, static, runtime]}, {holds: false}]}}
  - {name: is-empty-with-a-blank-label, condition: 'is_empty', tree: {label: ' '}, holds: false, premises: [FAQL-R11.is-empty, FAQL-R11.blank-label]}
  - name: other-texts
    condition: 'is_not_empty'
    props: {tooltip: Send, semanticLabel: Send, semanticsLabel: Send, value: Send, hint: Send}
    holds: false
    ruling: FAQL-R11.sources
    readings: {wider: {holds: true}}
  - name: label-of-an-unmerged-child
    condition: 'is_not_empty'
    tree: {id: a, children: [{id: b, label: Send}]}
    holds: [b]
    ruling: FAQL-R11.sources
    readings: {wider: {holds: true}}
  - {name: a-child-is-no-label, condition: 'is_not_empty', tree: {id: a, role: button, type: Chip, props: {max: 1}, children: [b]}, holds: false}
  - {name: label-is-not-passed-down, condition: 'is_not_empty', tree: {id: a, label: Send, children: [b]}, holds: [a]}
