section: Syntax
level: must
ruling: FAQL-R29.fields
rule: >-
  `prop` reads the entry of `props` with exactly that key, and nothing else about the node.
cases:
  - name: not-the-label-field
    condition: 'prop("label") as string == prop("gone") as string'
    tree: {label: Send, role: button, type: Chip, state: [enabled]}
    holds: true
    readings: {fields: {holds: false}}
  - name: not-the-role-field
    condition: 'prop("role") as string == prop("gone") as string'
    tree: {label: Send, role: button, type: Chip, state: [enabled]}
    holds: true
    readings: {fields: {holds: false}}
  - name: not-the-type-field
    condition: 'prop("type") as string == prop("gone") as string'
    tree: {label: Send, role: button, type: Chip, state: [enabled]}
    holds: true
    readings: {fields: {holds: false}}
  - name: not-the-id-field
    condition: 'prop("id") as string == prop("gone") as string'
    tree: {label: Send, role: button, type: Chip, state: [enabled]}
    holds: true
    readings: {fields: {holds: false}}
  - name: not-the-enabled-field
    condition: 'prop("enabled") as bool == prop("gone") as bool'
    tree: {label: Send, role: button, type: Chip, state: [enabled]}
    holds: true
    readings: {fields: {holds: false}}
  - name: prop-beside-the-field
    condition: 'prop("label") as string == "own"'
    tree: {label: Send, props: {label: own}}
    holds: true
    readings: {fields: {holds: false}}
  - {name: case-matters, condition: 'prop("Min").is_resolved', props: {min: 1}, holds: false, ruling: FAQL-R29.exact-key}
  - {name: not-trimmed, condition: 'prop(" min").is_resolved', props: {min: 1}, holds: false, ruling: FAQL-R29.exact-key}
  - {name: dot-is-no-path, condition: 'prop("a.b") as int == 1', props: {a.b: 1, a: {b: 2}}, holds: true, ruling: FAQL-R29.exact-key}
  - {name: empty-key, condition: 'prop("") as int == 1', props: {'': 1}, holds: true, ruling: FAQL-R29.exact-key}
  - name: nothing-is-computed
    condition: 'prop("childrenCount") as int == prop("gone") as int'
    tree: {children: [a]}
    holds: true
    readings: {fields: {holds: false}}
  - name: host-object-member
    condition: 'prop("toString").is_resolved'
    props: {a: 1}
    holds: false
    ruling: FAQL-R29.exact-key
    note: Looks keys up in a JavaScript object
  - {name: not-inherited, condition: 'prop("a").is_resolved', tree: {id: t, props: {a: 1}, children: [u]}, holds: [t], ruling: FAQL-R29.exact-key}
