section: Resolution & Casting
level: must
ruling: FAQL-R25
rule: A `prop` with no cast parses, and is refused before running.
defaults:
  props: {a: true}
cases:
  - {name: parses, condition: 'prop("a") == 1', accepted: true, ruling: FAQL-R22.while-parsing, readings: {refused: {error: [syntax, static]}}}
  - name: as-the-assertion
    condition: 'prop("a")'
    error: [syntax, static]
    readings: {own-type: {holds: true}, while-running: {error: runtime}, as-null: {holds: false}}
  - name: as-the-guard
    source: 'rule "r" on any { when: prop("a") ensure: false report: "m" }'
    error: [syntax, static]
    ruling: []
    premises: [FAQL-R25]
  - name: left-of-equal
    condition: 'prop("a") == true'
    error: [syntax, static]
    readings: {own-type: {holds: true}, while-running: {error: runtime}, as-null: {holds: false}}
  - name: right-of-unequal
    condition: 'null != prop("a")'
    error: [syntax, static]
    tolerates: [FAQL-R6.null]
    readings: {own-type: {holds: true}, while-running: {error: runtime}, as-null: {holds: false}}
  - name: left-of-loose
    condition: 'prop("a") ~= "a"'
    error: [syntax, static]
    readings: {own-type: {holds: false}, while-running: {error: runtime}}
  - {name: ordered, condition: 'prop("a") > 1', error: [syntax, static], ruling: [], premises: [FAQL-R25]}
  - {name: in-a-sum, condition: '1 + prop("a") == 2', error: [syntax, static], ruling: [], premises: [FAQL-R25]}
  - {name: under-not, condition: '!prop("a")', error: [syntax, static], ruling: [], premises: [FAQL-R25]}
  - {name: never-reached, condition: 'true || prop("a")', error: [syntax, static], readings: {own-type: {holds: true}}}
  - {name: in-a-body, condition: 'children.any(prop("a"))', error: [syntax, static], ruling: [], premises: [FAQL-R25]}
  - name: with-the-other-features
    condition: 'prop("a")'
    features: [widget_type, text_ops]
    error: [syntax, static]
    ruling: []
    premises: [FAQL-R25]
  - name: is-not-truthy
    condition: 'prop("a")'
    props: {a: 'false'}
    error: [syntax, static]
    readings: {own-type: {holds: false}, while-running: {error: runtime}}
