section: Grammar (EBNF)
level: must
ruling: FAQL-R4.tokens
rule: >-
  A word is an ASCII letter or underscore, then any number of those or digits. The longest one is taken, and case
  matters.
cases:
  - {name: lower-a, selector: 'type(a)', tree: {type: a}, selects: [it]}
  - {name: lower-z, selector: 'type(z)', tree: {type: z}, selects: [it]}
  - {name: upper-a, selector: 'type(A)', tree: {type: A}, selects: [it]}
  - {name: upper-z, selector: 'type(Z)', tree: {type: Z}, selects: [it]}
  - {name: underscore, selector: 'type(_)', tree: {type: _}, selects: [it], ruling: FAQL-R4.letters, readings: {narrower: {error: [syntax, static]}}}
  - name: every-later-character
    selector: 'type(xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_)'
    tree: {type: xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_}
    selects: [it]
  - name: private-class
    selector: 'type(_Chip2)'
    tree: {type: _Chip2}
    selects: [it]
    ruling: FAQL-R4.letters
    readings: {narrower: {error: [syntax, static]}}
  - {name: starts-with-digit, selector: 'type(2d)', accepted: false}
  - {name: hyphen, selector: 'type(text-field)', accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: dollar, selector: 'type($Chip)', accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: later-dollar, selector: 'type(Chip$1)', accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: accent-first, selector: "type(\u00E9tat)", accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: accent-later, selector: "type(caf\u00E9)", accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: arabic-digit, selector: "type(a\u0663)", accepted: false, ruling: FAQL-R4.letters, readings: {wider: {accepted: true}}}
  - {name: at-sign, selector: 'type(a@)', accepted: false}
  - {name: square-bracket, selector: 'type(a[)', accepted: false}
  - {name: backtick, selector: 'type(a`)', accepted: false}
  - {name: brace, selector: 'type(a{)', accepted: false}
  - {name: slash, selector: 'type(a/)', accepted: false}
  - {name: colon, selector: 'type(a:)', accepted: false}
  - {name: caret-first, selector: 'type(^a)', accepted: false}
  - {name: inner-blank, selector: 'type(text field)', accepted: false}
  - {name: meta-key-with-digit-and-underscore, source: 'rule "r" on any { meta { wcag_21: "a" } ensure: false report: "m" }', accepted: true}
  - name: meta-key-with-hyphen
    source: 'rule "r" on any { meta { help-url: "a" } ensure: false report: "m" }'
    accepted: false
    ruling: FAQL-R4.letters
    readings: {wider: {accepted: true}}
  - name: on-joined-to-any
    source: 'rule "r" onany { ensure: false report: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: on-joined-to-role
    source: 'rule "r" onrole(button) { ensure: false report: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - {name: rule-as-a-prefix, source: 'rules "r" on any { ensure: false report: "m" }', accepted: false}
  - {name: any-as-a-prefix, selector: 'anything', accepted: false}
  - {name: role-as-a-prefix, selector: 'roles(button)', accepted: false}
  - {name: meta-as-a-prefix, source: 'rule "r" on any { metadata { } ensure: false report: "m" }', accepted: false}
  - name: true-joined-to-report
    source: 'rule "r" on any { ensure: truereport: "m" }'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: state-joined-to-ensure
    source: 'rule "r" on any { when: enabledensure: false report: "m" }'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: length-joined-to-report
    source: 'rule "r" on any { ensure: 0 == children.lengthreport: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    tolerates: [FAQL-R5.members]
    readings: {none: {accepted: true}}
  - name: resolved-joined-to-report
    source: 'rule "r" on any { ensure: prop("a").is_resolvedreport: "m" }'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: bool-joined-to-report
    source: 'rule "r" on any { ensure: prop("a") as boolreport: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: int-joined-to-report
    source: 'rule "r" on any { ensure: 1 == prop("a") as intreport: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: string-joined-to-report
    source: 'rule "r" on any { ensure: "" == prop("a") as stringreport: "m" }'
    accepted: false
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: as-joined-to-int
    condition: 'prop("a") asint == 1'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: as-joined-to-string
    condition: 'prop("a") asstring == ""'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: as-joined-to-bool
    condition: 'prop("a") asbool'
    op: parse
    error: [syntax, static]
    ruling: FAQL-R4.boundaries
    readings: {none: {accepted: true}}
  - name: relation-as-a-prefix
    condition: 'children2.length == 0'
    error: [syntax, static, runtime]
    tolerates: [FAQL-R5.members, FAQL-R4.boundaries]
  - {name: aggregator-as-a-prefix, condition: 'children.anyone(true)', error: [syntax, static, runtime], tolerates: [FAQL-R5.members]}
  - {name: longer-word-trueish, condition: 'trueish == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-false, condition: 'false_ == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-null0, condition: 'null0 == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-nullz, condition: 'nullZ == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-truez, condition: 'truez == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-falsea, condition: 'falseA == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-null9, condition: 'null9 == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-property, condition: 'property == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-enabled2, condition: 'enabled2 == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-roles, condition: 'roles == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-children, condition: 'children_ == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: longer-word-isempty, condition: 'is_empty_ == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: capital-true
    condition: 'True == true'
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: capital-false, condition: 'FALSE == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: capital-null, condition: 'Null == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: capital-enabled
    condition: 'Enabled == true'
    tree: {state: [enabled]}
    error: [syntax, static]
    ruling: FAQL-R5.unknown-name
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: capital-role, condition: 'Role == true', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - name: every-keyword-in-lower-case
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: true
  - name: capital-keyword-rule
    source: 'Rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-on
    source: 'rule "r" On any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-any
    source: 'rule "r" on Any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-role
    source: 'rule "r" on any || Role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-type
    source: 'rule "r" on any || role(button) || Type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-kind
    source: 'rule "r" on any || role(button) || type(b) || Kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-meta
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { Meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-when
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } When: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-ensure
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true Ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-report
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) Report: "m" }'
    accepted: false
  - name: capital-keyword-children
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: Children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    error: [syntax, static, runtime]
    tolerates: [FAQL-R5.members]
  - name: capital-keyword-length
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.Length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    error: [syntax, static, runtime]
    tolerates: [FAQL-R5.members]
  - name: capital-keyword-prop
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == Prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    op: parse
    error: [syntax, static]
  - name: capital-keyword-as
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") As int && siblings.all(prop("a").is_resolved) report: "m" }'
    op: parse
    error: [syntax, static]
  - name: capital-keyword-int
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as Int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-all
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.All(prop("a").is_resolved) report: "m" }'
    error: [syntax, static, runtime]
    tolerates: [FAQL-R5.members]
  - name: capital-keyword-is-resolved
    source: 'rule "r" on any || role(button) || type(b) || kind(input) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").Is_resolved) report: "m" }'
    op: parse
    error: [syntax, static]
  - name: types-that-start-with-keywords
    selector: 'type(anyone) || type(ruler) || type(online) || type(trueColor) || type(asset) || type(property)'
    tree: {id: a, type: anyone, children: [{id: b, type: any}, {id: c, type: asset}]}
    selects: [a, c]
  - name: meta-keys-that-start-with-keywords
    source: 'rule "r" on any { meta { whenever: "a" ensured: "b" reporter: "c" metadata: "d" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - name: meta-keys-that-end-with-labels
    source: 'rule "r" on any { meta { fix_when: "a" bug_report: "b" } ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
    note: Searches the text for its labels
