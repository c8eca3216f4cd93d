section: Selectors
level: must
ruling: FAQL-R13.exact
rule: A node has one role and one type, each compared exactly. A node that several terms pick is reported once.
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
  - name: role-in-another-case
    selector: 'role(Button)'
    selects: []
    ruling: FAQL-R13.unknown-role
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: type-in-another-case, selector: 'type(inkwell)', selects: []}
  - name: start-of-a-role
    selector: 'role(text)'
    selects: []
    ruling: FAQL-R13.unknown-role
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: end-of-a-type, selector: 'type(Button)', selects: []}
  - {name: longer-than-the-type, selector: 'type(RowBar)', selects: []}
  - {name: superclass, selector: 'type(InkResponse)', selects: []}
  - name: type-as-role
    selector: 'role(InkWell)'
    selects: []
    ruling: FAQL-R13.unknown-role
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: role-as-type, selector: 'type(button)', selects: []}
  - {name: kind-as-role, selector: 'role(input)', selects: [], ruling: FAQL-R13.unknown-role, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: id-as-role, selector: 'role(save)', selects: [], ruling: FAQL-R13.unknown-role, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: null-is-not-an-absent-role
    selector: 'role(null)'
    selects: []
    ruling: FAQL-R5.keywords
    tolerates: [FAQL-R13.unknown-role]
    readings: {reserved: {error: [syntax, static, runtime]}}
  - name: null-is-not-an-absent-type
    selector: 'type(null)'
    selects: []
    ruling: FAQL-R5.keywords
    readings: {reserved: {error: [syntax, static, runtime]}}
  - {name: same-term-twice, selector: 'role(button) || role(button)', selects: [save, undo]}
  - {name: role-overlaps-type, selector: 'role(button) || type(TextButton)', selects: [save, bold, undo]}
  - {name: role-overlaps-kind, selector: 'kind(input) || role(slider)', selects: [name, volume, wifi]}
  - {name: any-last, selector: 'role(button) || any', selects: [form, save, name, row, volume, wifi, bold, undo, plain]}
  - {name: any-first, selector: 'any || role(button)', selects: [form, save, name, row, volume, wifi, bold, undo, plain]}
  - name: roles-that-hold-the-name
    selector: 'role(button)'
    tree:
      id: a
      children:
        - {id: buttonBar, role: buttonBar}
        - {id: radiobutton, role: radiobutton}
        - {id: Button, role: Button}
        - {id: butt, role: butt}
        - {id: button, role: button}
    selects: [button]
  - name: types-that-hold-the-name
    selector: 'type(Text)'
    tree: {id: a, children: [{id: TextField, type: TextField}, {id: RichText, type: RichText}, {id: Text, type: Text}]}
    selects: [Text]
  - {name: a-role-is-not-its-kind, selector: 'role(switch)', selects: [wifi]}
  - name: host-object-member
    selector: 'type(constructor) || type(undefined) || type(None)'
    selects: []
    note: Compares with the text of an absent type
