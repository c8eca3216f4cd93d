section: Context State (Variables)
level: must
ruling: FAQL-R36
rule: >-
  With `widget_type` the names `widgetType` and `type` give the widget class of the node: a String, or null.
defaults:
  features: [widget_type]
  tree: {id: top, type: Row, children: [{id: a, type: Chip}, {id: b, role: button}]}
cases:
  - {name: long-name, condition: 'widgetType == "Chip"', holds: [a]}
  - {name: short-name, condition: 'type == "Chip"', holds: [a]}
  - {name: absent-is-null, condition: 'widgetType == prop("gone") as string', holds: [b]}
  - {name: short-name-absent-is-null, condition: 'type == prop("gone") as string', holds: [b]}
  - {name: loosely, condition: 'type ~= "row"', holds: [top]}
  - {name: in-a-body, condition: 'ancestors.any(widgetType == "Row")', holds: [a, b]}
  - {name: is-no-bool, condition: 'widgetType', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: is-no-int, condition: 'type > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: no-snake-case, condition: 'widget_type == "Chip"', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: selector-is-unchanged, source: 'rule "r" on type(Chip) { ensure: type != "Chip" report: "m" }', value: [{rule: r, node: a, message: m}]}
  - name: long-name-when-off
    condition: 'widgetType == "Chip"'
    features: []
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: [a]}}
  - name: short-name-when-off
    condition: 'type == "Chip"'
    features: []
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: [a]}}
  - name: with-the-other-features
    condition: 'type == "Chip"'
    features: [bare_props, text_ops]
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: [a]}}
