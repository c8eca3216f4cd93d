section: Context State (Variables)
level: open
ruling: FAQL-R36
rule: >-
  With `widget_type` the names `widgetType` and `type` give the widget class of the node: a String, or null.
defaults:
  features: [widget_type]
  tree: {id: top, type: Row, children: [{id: a, type: Chip}, {id: b, role: button}]}
cases:
  - {name: long-name, condition: 'widgetType == "Chip"', holds: [a]}
  - {name: short-name, condition: 'type == "Chip"', holds: [a]}
  - {name: absent-is-null, condition: 'widgetType == null', holds: [b]}
  - {name: short-name-absent-is-null, condition: 'type == null', holds: [b]}
  - {name: loosely, condition: 'type ~= "row"', holds: [top]}
  - {name: in-a-body, condition: 'ancestors.any(widgetType == "Row")', holds: [a, b]}
  - {name: is-no-bool, condition: 'widgetType', error: static}
  - {name: is-no-int, condition: 'type > 0', error: static}
  - {name: no-snake-case, condition: 'widget_type == "Chip"', error: static}
  - name: selector-is-unchanged
    source: 'rule "r" on type(Chip) { ensure: type != "Chip" report: "m" }'
    value: [{rule: r, node: a, message: m}]
  - {name: long-name-when-off, condition: 'widgetType == "Chip"', features: [], error: static}
  - {name: short-name-when-off, condition: 'type == "Chip"', features: [], error: static}
  - {name: with-the-other-features, condition: 'type == "Chip"', features: [bare_props, text_ops], error: static}
