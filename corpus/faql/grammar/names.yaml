section: Grammar (EBNF)
level: must
rule: >-
  The relations and aggregators are those listed. Any other word in an expression parses, and is refused before running.
cases:
  - name: unknown-relation
    condition: 'descendants.length == 0'
    error: [syntax, static, runtime]
    ruling: FAQL-R5.relations
    tolerates: [FAQL-R5.members]
  - name: parent-is-no-relation
    condition: 'parent.any(enabled)'
    error: [syntax, static, runtime]
    ruling: FAQL-R5.relations
    tolerates: [FAQL-R5.members]
  - name: unknown-aggregator
    condition: 'children.count(enabled) == 0'
    error: [syntax, static, runtime]
    ruling: FAQL-R5.relations
    tolerates: [FAQL-R5.members]
  - {name: unknown-member, condition: 'children.size == 0', error: [syntax, static, runtime], ruling: FAQL-R5.relations, tolerates: [FAQL-R5.members]}
  - name: state-of-a-relation
    condition: 'next_focus.enabled'
    error: [syntax, static, runtime]
    ruling: FAQL-R5.relations
    tolerates: [FAQL-R5.members]
  - {name: member-of-this, condition: 'this.enabled', error: [syntax, static, runtime], ruling: FAQL-R5.relations, tolerates: [FAQL-R5.members]}
  - {name: length-of-role, condition: 'role.length == 0', error: [syntax, static, runtime], ruling: FAQL-R5.relations, tolerates: [FAQL-R5.members]}
  - {name: unknown-name-parses, condition: 'glowing', accepted: true, ruling: FAQL-R22.while-parsing, readings: {refused: {error: [syntax, static]}}}
  - name: unknown-name
    condition: 'glowing'
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
    note: Reads an unknown name as false
  - name: this-parses
    condition: 'this'
    accepted: true
    ruling: FAQL-R5.keywords
    premises: [FAQL-R22.while-parsing]
    readings: {reserved: {error: [syntax, static]}}
  - name: this
    condition: 'this == this'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: true}}
  - name: label
    condition: 'label == "Save"'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: false}}
  - name: flutter-name-of-a-state
    condition: 'isEnabled'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: false}}
  - name: name-in-the-state-list
    condition: 'selected'
    tree: {state: [selected]}
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {holds: true}}
  - name: name-of-a-prop
    condition: 'dense'
    props: {dense: true}
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - name: host-object-member
    condition: 'constructor == constructor'
    error: [syntax, static]
    premises: [FAQL-R5.unknown-name]
    note: Looks names up in a JavaScript object
  - name: bare-relation-parses
    condition: 'children'
    accepted: true
    ruling: FAQL-R5.keywords
    premises: [FAQL-R22.while-parsing]
    readings: {reserved: {error: [syntax, static]}}
  - name: unknown-left-of-equal
    condition: 'glowing == true'
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: unknown-right-of-equal, condition: 'true == glowing', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: unknown-left-of-loose, condition: 'glowing ~= "a"', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: unknown-right-of-loose, condition: '"a" ~= glowing', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: unknown-under-not, condition: '!glowing', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: unknown-under-minus, condition: '-glow == 0', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: unknown-in-a-sum, condition: '1 + glow == 1', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: unknown-never-reached
    condition: 'true || glowing'
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {holds: true}}
  - {name: unknown-in-a-body, condition: 'children.any(glowing)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: unknown-in-the-guard
    source: 'rule "r" on any { when: glowing ensure: false report: "m" }'
    error: [syntax, static]
    premises: [FAQL-R5.unknown-name]
  - name: keyword-as-role
    selector: 'role(rule)'
    tree: {role: rule}
    selects: [it]
    ruling: FAQL-R5.keywords
    premises: [FAQL-R13.unknown-role]
    readings: {reserved: {error: [syntax, static, runtime]}}
  - name: any-as-role
    selector: 'role(any)'
    tree: {role: button}
    selects: []
    ruling: FAQL-R5.keywords
    premises: [FAQL-R13.unknown-role]
    readings: {reserved: {error: [syntax, static, runtime]}}
  - name: literal-as-type
    selector: 'type(true)'
    tree: {type: 'true'}
    selects: [it]
    ruling: FAQL-R5.keywords
    readings: {reserved: {error: [syntax, static, runtime]}}
  - name: keyword-as-kind
    selector: 'kind(on)'
    accepted: true
    ruling: FAQL-R5.keywords
    premises: [FAQL-R14.unknown-kind]
    readings: {reserved: {error: [syntax, static]}}
  - name: keywords-as-meta-keys
    source: 'rule "r" on any { meta { when: "a" ensure: "b" report: "c" meta: "d" rule: "e" null: "f" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    ruling: FAQL-R5.keywords
    readings: {reserved: {error: [syntax, static, runtime]}}
  - name: bare-children
    condition: 'children == children'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {one_of: [{holds: true}, {holds: false}]}}
  - name: bare-siblings
    condition: 'siblings == siblings'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {one_of: [{holds: true}, {holds: false}]}}
  - name: bare-ancestors
    condition: 'ancestors == ancestors'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {one_of: [{holds: true}, {holds: false}]}}
  - name: bare-next-focus
    condition: 'next_focus == next_focus'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {one_of: [{holds: true}, {holds: false}]}}
  - name: bare-prev-focus
    condition: 'prev_focus == prev_focus'
    error: [syntax, static]
    ruling: FAQL-R5.more-names
    premises: [FAQL-R5.unknown-name]
    readings: {defined: {one_of: [{holds: true}, {holds: false}]}}
  - {name: length-alone-is-a-name, condition: '(length)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: any-alone-is-a-name, condition: '(any)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: prop-alone-is-a-name, condition: '(prop)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: as-alone-is-a-name, condition: '(as)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: int-alone-is-a-name, condition: '(int)', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: unknown-relation-does-not-parse
    condition: 'parent.length == 0'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R5.members
    readings: {checked-later: {accepted: true}}
  - name: unknown-aggregator-does-not-parse
    condition: 'children.some(true)'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R5.members
    readings: {checked-later: {accepted: true}}
  - name: prop-alone-parses
    condition: '(prop)'
    accepted: true
    ruling: FAQL-R5.keywords
    premises: [FAQL-R22.while-parsing]
    readings: {reserved: {error: [syntax, static]}}
