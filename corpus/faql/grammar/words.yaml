section: Grammar (EBNF)
level: open
ruling: FAQL-R4
rule: >-
  A word is an ASCII letter or underscore, then any number of those or digits. The longest one is taken, and case
  matters.
cases:
  - {name: lower-a, selector: 'type(a)', tree: {type: a}, selects: [it], level: must, ruling: []}
  - {name: lower-z, selector: 'type(z)', tree: {type: z}, selects: [it], level: must, ruling: []}
  - {name: upper-a, selector: 'type(A)', tree: {type: A}, selects: [it], level: must, ruling: []}
  - {name: upper-z, selector: 'type(Z)', tree: {type: Z}, selects: [it], level: must, ruling: []}
  - {name: underscore, selector: 'type(_)', tree: {type: _}, selects: [it]}
  - name: every-later-character
    selector: 'type(xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_)'
    tree: {type: xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_}
    selects: [it]
  - {name: private-class, selector: 'type(_Chip2)', tree: {type: _Chip2}, selects: [it]}
  - {name: starts-with-digit, selector: 'type(2d)', accepted: false}
  - {name: hyphen, selector: 'type(text-field)', accepted: false}
  - {name: dollar, selector: 'type($Chip)', accepted: false}
  - {name: later-dollar, selector: 'type(Chip$1)', accepted: false}
  - {name: accent-first, selector: "type(\u00E9tat)", accepted: false}
  - {name: accent-later, selector: "type(caf\u00E9)", accepted: false}
  - {name: arabic-digit, selector: "type(a\u0663)", accepted: false}
  - {name: at-sign, selector: 'type(a@)', accepted: false}
  - {name: square-bracket, selector: 'type(a[)', accepted: false}
  - {name: backtick, selector: 'type(a`)', accepted: false}
  - {name: brace, selector: 'type(a{)', accepted: false}
  - {name: slash, selector: 'type(a/)', accepted: false}
  - {name: colon, selector: 'type(a:)', accepted: false}
  - {name: caret-first, selector: 'type(^a)', accepted: false}
  - {name: inner-blank, selector: 'type(text field)', accepted: false, level: must, ruling: []}
  - name: meta-key-with-digit-and-underscore
    source: 'rule "r" on any { meta { _wcag_21: "a" } ensure: false report: "m" }'
    accepted: true
  - {name: meta-key-with-hyphen, source: 'rule "r" on any { meta { help-url: "a" } ensure: false report: "m" }', accepted: false}
  - {name: on-joined-to-any, source: 'rule "r" onany { ensure: false report: "m" }', accepted: false}
  - {name: on-joined-to-role, source: 'rule "r" onrole(button) { ensure: false report: "m" }', accepted: false}
  - {name: rule-as-a-prefix, source: 'rules "r" on any { ensure: false report: "m" }', accepted: false, level: must, ruling: []}
  - {name: any-as-a-prefix, selector: 'anything', accepted: false, level: must, ruling: []}
  - {name: role-as-a-prefix, selector: 'roles(button)', accepted: false, level: must, ruling: []}
  - {name: meta-as-a-prefix, source: 'rule "r" on any { metadata { } ensure: false report: "m" }', accepted: false, level: must, ruling: []}
  - {name: true-joined-to-report, source: 'rule "r" on any { ensure: truereport: "m" }', accepted: false}
  - {name: state-joined-to-ensure, source: 'rule "r" on any { when: enabledensure: false report: "m" }', accepted: false}
  - {name: length-joined-to-report, source: 'rule "r" on any { ensure: 0 == children.lengthreport: "m" }', accepted: false}
  - {name: resolved-joined-to-report, source: 'rule "r" on any { ensure: prop("a").is_resolvedreport: "m" }', accepted: false}
  - {name: bool-joined-to-report, source: 'rule "r" on any { ensure: prop("a") as boolreport: "m" }', accepted: false}
  - {name: int-joined-to-report, source: 'rule "r" on any { ensure: 1 == prop("a") as intreport: "m" }', accepted: false}
  - {name: string-joined-to-report, source: 'rule "r" on any { ensure: "" == prop("a") as stringreport: "m" }', accepted: false}
  - {name: as-joined-to-int, condition: 'prop("a") asint == 1', accepted: false}
  - {name: as-joined-to-string, condition: 'prop("a") asstring == ""', accepted: false}
  - {name: as-joined-to-bool, condition: 'prop("a") asbool', accepted: false}
  - {name: relation-as-a-prefix, condition: 'children2.length == 0', accepted: false}
  - {name: aggregator-as-a-prefix, condition: 'children.anyone(true)', accepted: false}
  - {name: longer-word-trueish, condition: 'trueish == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-false, condition: 'false_ == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-null0, condition: 'null0 == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-nullz, condition: 'nullZ == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-truez, condition: 'truez == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-falsea, condition: 'falseA == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-null9, condition: 'null9 == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-property, condition: 'property == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-enabled2, condition: 'enabled2 == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-roles, condition: 'roles == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-children, condition: 'children_ == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: longer-word-isempty, condition: 'is_empty_ == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: capital-true, condition: 'True == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: capital-false, condition: 'FALSE == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: capital-null, condition: 'Null == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: capital-enabled, condition: 'Enabled == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - {name: capital-role, condition: 'Role == true', error: static, ruling: [FAQL-R4, FAQL-R5]}
  - name: every-keyword-in-lower-case
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: true
    level: must
    ruling: []
  - name: capital-keyword-rule
    source: 'Rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-on
    source: 'rule "r" On any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-any
    source: 'rule "r" on Any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-role
    source: 'rule "r" on any || Role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-type
    source: 'rule "r" on any || role(a) || Type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-kind
    source: 'rule "r" on any || role(a) || type(b) || Kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-meta
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { Meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-when
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } When: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-ensure
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true Ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-report
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").is_resolved) Report: "m" }'
    accepted: false
  - name: capital-keyword-children
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: Children.length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-length
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.Length == prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-prop
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == Prop("a") as int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-as
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") As int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-int
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as Int && siblings.all(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-all
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.All(prop("a").is_resolved) report: "m" }'
    accepted: false
  - name: capital-keyword-is-resolved
    source: 'rule "r" on any || role(a) || type(b) || kind(c) { meta { } when: true ensure: children.length == prop("a") as int && siblings.all(prop("a").Is_resolved) report: "m" }'
    accepted: false
