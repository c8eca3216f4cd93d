section: Selectors
level: must
ruling: FAQL-R14.table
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
  - name: action
    selector: 'kind(action)'
    selects: [save, bold, undo]
    level: open
    ruling: FAQL-R14.action
    readings: {absent: {one_of: [{selects: []}, {error: [syntax, static, runtime]}]}}
  - {name: both-defaults, selector: 'kind(action) || kind(input)', selects: [save, name, volume, wifi, bold, undo], premises: [FAQL-R14.action]}
  - {name: unknown, selector: 'kind(media)', selects: [], ruling: FAQL-R14.unknown-kind, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: role-as-kind
    selector: 'kind(button)'
    selects: []
    ruling: FAQL-R14.unknown-kind
    readings: {refused: {error: [syntax, static, runtime]}, role: {selects: [save, undo]}}
  - {name: another-case, selector: 'kind(Input)', selects: [], ruling: FAQL-R14.unknown-kind, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: host-object-member
    selector: 'kind(constructor)'
    selects: []
    ruling: FAQL-R14.unknown-kind
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Keeps the table in a JavaScript object
  - {name: new-kind, selector: 'kind(range)', input: {kinds: {range: [toggle, slider]}}, selects: [volume, bold]}
  - {name: second-of-two-kinds, selector: 'kind(text)', input: {kinds: {range: [slider], text: [textField]}}, selects: [name]}
  - {name: redefined, selector: 'kind(input)', input: {kinds: {input: [button]}}, selects: [save, undo]}
  - name: defaults-are-gone
    selector: 'kind(action)'
    input: {kinds: {input: [button]}}
    selects: []
    ruling: FAQL-R14.unknown-kind
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Merges the tables
  - name: empty-table
    selector: 'kind(input)'
    input: {kinds: {}}
    selects: []
    ruling: FAQL-R14.unknown-kind
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Takes an empty table for none
  - {name: empty-kind, selector: 'kind(input)', input: {kinds: {input: []}}, selects: []}
  - {name: members-are-not-types, selector: 'kind(ink)', input: {kinds: {ink: [InkWell]}}, selects: []}
  - {name: members-are-not-kinds, selector: 'kind(outer)', input: {kinds: {outer: [inner], inner: [button]}}, selects: []}
  - {name: member-listed-twice, selector: 'kind(range)', input: {kinds: {range: [slider, slider]}}, selects: [volume]}
  - name: action-is-a-group-of-roles
    selector: 'kind(action)'
    tree: {id: a, children: [{id: b, role: button}]}
    selects: [b]
    ruling: FAQL-R14.action
    readings: {absent: {one_of: [{selects: []}, {error: [syntax, static, runtime]}]}}
  - name: action-leaves-other-roles
    selector: 'kind(action)'
    tree:
      id: a
      children:
        - {id: link, role: link}
        - {id: checkbox, role: checkbox}
        - {id: radio, role: radio}
        - {id: image, role: image}
        - {id: header, role: header}
    selects: []
    level: open
    ruling: FAQL-R14.action
    readings: {absent: {error: [syntax, static, runtime]}}
  - name: input-is-gone
    selector: 'kind(input)'
    input: {kinds: {range: [slider]}}
    selects: []
    ruling: FAQL-R14.unknown-kind
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Merges the tables
  - name: input-and-its-near-misses
    selector: 'kind(input)'
    tree:
      id: a
      children:
        - {id: input, role: input}
        - {id: text, role: text}
        - {id: textfield, role: textfield}
        - {id: checkbox, role: checkbox}
        - {id: switch, role: switch}
    selects: [switch]
    note: Also keeps the table of an earlier request
  - {name: kind-named-like-a-host-member, selector: 'kind(constructor)', input: {kinds: {constructor: [switch]}}, selects: [wifi]}
