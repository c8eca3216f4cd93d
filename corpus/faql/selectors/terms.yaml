section: Selectors
level: must
rule: >-
  `any` picks every node, `role` and `type` those with that role or widget class, `kind` a group of roles, and `||` what
  any term picks.
defaults:
  tree:
    id: form
    type: Form
    children:
      - {id: save, role: button, type: TextButton}
      - {id: name, role: textField, type: TextField}
      - {id: row, type: Row, children: [{id: volume, role: slider, type: Slider}, {id: wifi, role: switch}]}
      - {id: bold, role: toggle, type: TextButton}
      - {id: undo, role: button, type: InkWell}
      - plain
cases:
  - {name: any, selector: 'any', selects: [form, save, name, row, volume, wifi, bold, undo, plain]}
  - {name: role-twice-in-the-tree, selector: 'role(button)', selects: [save, undo]}
  - {name: role-in-camel-case, selector: 'role(textField)', selects: [name]}
  - {name: role-deep-down, selector: 'role(slider)', selects: [volume]}
  - name: role-that-no-node-has
    selector: 'role(image)'
    selects: []
    ruling: FAQL-R13.unknown-role
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: type-across-roles, selector: 'type(TextButton)', selects: [save, bold]}
  - {name: type-of-the-root, selector: 'type(Form)', selects: [form]}
  - {name: type-is-not-passed-down, selector: 'type(Row)', selects: [row]}
  - {name: type-that-no-node-has, selector: 'type(Chip)', selects: []}
  - {name: input-kind, selector: 'kind(input)', selects: [name, volume, wifi], ruling: FAQL-R14.table}
  - {name: two-roles, selector: 'role(slider) || role(button)', selects: [save, volume, undo], note: Reports term by term}
  - {name: role-and-type, selector: 'role(textField) || type(InkWell)', selects: [name, undo]}
  - {name: three-terms, selector: 'type(Form) || kind(input) || role(button)', selects: [form, save, name, volume, wifi, undo]}
  - {name: only-the-last-term-matches, selector: 'type(Chip) || type(Card) || type(Row)', selects: [row]}
  - {name: known-role-that-no-node-has, selector: 'role(slider)', tree: {id: a, role: button}, selects: []}
