section: Complex Traversal
level: must
ruling: FAQL-R12.name
rule: >-
  `role` is the name of the role of the current node, as a String.
cases:
  - {name: equal, condition: 'role == "button"', tree: {role: button}, holds: true}
  - {name: another-role, condition: 'role == "button"', tree: {role: slider}, holds: false}
  - {name: on-the-right, condition: '"textField" == role', tree: {role: textField}, holds: true}
  - {name: unequal, condition: 'role != "button"', tree: {role: slider}, holds: true}
  - {name: case-matters, condition: 'role == "textfield"', tree: {role: textField}, holds: false}
  - {name: loosely, condition: 'role ~= "TEXTFIELD"', tree: {role: textField}, holds: true}
  - {name: not-the-type, condition: 'role == "InkWell"', tree: {role: button, type: InkWell}, holds: false}
  - name: nested-sliders
    source: "rule \"r\" on role(slider) {\n  // One inside another\n  ensure: ancestors.none( role == \"slider\" )\n  report: \"m\"\n}"
    tree: {id: a, role: slider, children: [{id: b, role: image, children: [{id: c, role: slider}]}]}
    value: [{rule: r, node: c, message: m}]
  - {name: absent-equals-no-name, condition: 'role == "button"', holds: false}
  - {name: absent-is-null, condition: 'role == prop("gone") as string', holds: true, ruling: FAQL-R12.absent, readings: {text: {holds: false}}}
  - {name: absent-is-not-empty, condition: 'role == ""', holds: false, ruling: FAQL-R12.absent, readings: {text: {holds: true}}}
  - {name: absent-does-not-match-loosely, condition: 'role ~= role', holds: false, ruling: FAQL-R12.absent, readings: {text: {holds: true}}}
  - {name: not-inherited, condition: 'role == "button"', tree: {id: a, role: button, children: [b]}, holds: [a]}
  - {name: absent-differs-from-a-name, condition: 'role != "button"', holds: true}
