section: Selectors
level: open
ruling: FAQL-R14
rule: >-
  The default kinds are `input` and `action`. A request may replace the whole table, and an unknown kind picks nothing.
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
  - {name: action, selector: 'kind(action)', selects: [save, bold, undo]}
  - {name: both-defaults, selector: 'kind(action) || kind(input)', selects: [save, name, volume, wifi, bold, undo]}
  - {name: unknown, selector: 'kind(media)', selects: []}
  - {name: role-as-kind, selector: 'kind(button)', selects: []}
  - {name: another-case, selector: 'kind(Input)', selects: []}
  - {name: host-object-member, selector: 'kind(constructor)', selects: [], note: Keeps the table in a JavaScript object}
  - {name: new-kind, selector: 'kind(range)', input: {kinds: {range: [toggle, slider]}}, selects: [volume, bold]}
  - {name: second-of-two-kinds, selector: 'kind(text)', input: {kinds: {range: [slider], text: [textField]}}, selects: [name]}
  - {name: redefined, selector: 'kind(input)', input: {kinds: {input: [button]}}, selects: [save, undo]}
  - {name: defaults-are-gone, selector: 'kind(action)', input: {kinds: {input: [button]}}, selects: [], note: Merges the tables}
  - {name: empty-table, selector: 'kind(input)', input: {kinds: {}}, selects: [], note: Takes an empty table for none}
  - {name: empty-kind, selector: 'kind(input)', input: {kinds: {input: []}}, selects: []}
  - {name: members-are-not-types, selector: 'kind(ink)', input: {kinds: {ink: [InkWell]}}, selects: []}
  - {name: members-are-not-kinds, selector: 'kind(outer)', input: {kinds: {outer: [inner], inner: [button]}}, selects: []}
  - {name: member-listed-twice, selector: 'kind(range)', input: {kinds: {range: [slider, slider]}}, selects: [volume]}
