section: Grammar (EBNF)
level: open
ruling: FAQL-R5
rule: >-
  The relations and aggregators are those listed. Any other word in an expression parses, and is refused before running.
cases:
  - {name: unknown-relation, condition: 'descendants.length == 0', accepted: false}
  - {name: parent-is-no-relation, condition: 'parent.any(enabled)', accepted: false}
  - {name: unknown-aggregator, condition: 'children.count(enabled) == 0', accepted: false}
  - {name: unknown-member, condition: 'children.size == 0', accepted: false}
  - {name: state-of-a-relation, condition: 'next_focus.enabled', accepted: false}
  - {name: member-of-this, condition: 'this.enabled', accepted: false}
  - {name: length-of-role, condition: 'role.length == 0', accepted: false}
  - {name: unknown-name-parses, condition: 'selected', accepted: true}
  - {name: unknown-name, condition: 'selected', error: static, note: Reads an unknown name as false}
  - {name: this-parses, condition: 'this', accepted: true}
  - {name: this, condition: 'this == this', error: static}
  - {name: label, condition: 'label == "Save"', error: static}
  - {name: flutter-name-of-a-state, condition: 'isEnabled', error: static}
  - {name: name-in-the-state-list, condition: 'selected', tree: {state: [selected]}, error: static}
  - {name: name-of-a-prop, condition: 'dense', props: {dense: true}, error: static}
  - {name: host-object-member, condition: 'constructor == constructor', error: static, note: Looks names up in a JavaScript object}
  - {name: bare-relation-parses, condition: 'children', accepted: true}
  - {name: unknown-left-of-equal, condition: 'selected == true', error: static}
  - {name: unknown-right-of-equal, condition: 'true == selected', error: static}
  - {name: unknown-left-of-loose, condition: 'selected ~= "a"', error: static}
  - {name: unknown-right-of-loose, condition: '"a" ~= selected', error: static}
  - {name: unknown-under-not, condition: '!selected', error: static}
  - {name: unknown-under-minus, condition: '-depth == 0', error: static}
  - {name: unknown-in-a-sum, condition: '1 + depth == 1', error: static}
  - {name: unknown-never-reached, condition: 'true || selected', error: static}
  - {name: unknown-in-a-body, condition: 'children.any(selected)', error: static}
  - {name: unknown-in-the-guard, source: 'rule "r" on any { when: selected ensure: false report: "m" }', error: static}
  - {name: keyword-as-role, selector: 'role(rule)', tree: {role: rule}, selects: [it]}
  - {name: any-as-role, selector: 'role(any)', tree: {role: button}, selects: []}
  - {name: literal-as-type, selector: 'type(true)', tree: {type: 'true'}, selects: [it]}
  - {name: keyword-as-kind, selector: 'kind(on)', accepted: true}
  - name: keywords-as-meta-keys
    source: 'rule "r" on any { meta { when: "a" ensure: "b" report: "c" meta: "d" rule: "e" null: "f" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: bare-children, condition: 'children == children', error: static}
  - {name: bare-siblings, condition: 'siblings == siblings', error: static}
  - {name: bare-ancestors, condition: 'ancestors == ancestors', error: static}
  - {name: bare-next-focus, condition: 'next_focus == next_focus', error: static}
  - {name: bare-prev-focus, condition: 'prev_focus == prev_focus', error: static}
  - {name: length-alone-is-a-name, condition: '(length)', error: static}
  - {name: any-alone-is-a-name, condition: '(any)', error: static}
  - {name: prop-alone-is-a-name, condition: '(prop)', error: static}
  - {name: as-alone-is-a-name, condition: '(as)', error: static}
  - {name: int-alone-is-a-name, condition: '(int)', error: static}
