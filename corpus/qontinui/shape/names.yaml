section: Best Practices, Naming Conventions
level: must
rule: A name is any text but the empty one. No word is reserved, and the conventions bind nobody.
cases:
  - name: with-a-space
    returns: integer
    body: "integer 'a b' = 4; return 'a b'"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: only-a-space
    returns: integer
    body: "integer ' ' = 4; return ' '"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: digits
    returns: integer
    body: "integer '12' = 4; return '12'"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: with-a-dot
    returns: integer
    body: "integer 'a.b' = 4; return 'a.b'"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: not-ascii
    returns: integer
    body: 'integer größe = 4; return größe'
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: keyword
    returns: integer
    body: "integer 'return' = 4; return 'return'"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: prototype
    returns: integer
    body: 'integer __proto__ = 4; return __proto__'
    value: 4
    ruling: QONTINUI-R9.conventions
    note: a scope kept in a plain JavaScript object
  - name: capitals-are-no-constant
    returns: integer
    body: 'integer MAX_TRIES = 1; MAX_TRIES = 4; return MAX_TRIES'
    value: 4
    ruling: QONTINUI-R9.conventions
  - name: function
    program: "integer 'log in!'() { return 4 }"
    returns: integer
    body: "return 'log in!'()"
    value: 4
    ruling: QONTINUI-R9.other-text
    readings: {identifiers-only: {error: [syntax, static]}}
  - name: empty-function
    program: "void ''() { return }"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-parameter
    program: "void main(integer '') { return }"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-declaration
    body: "integer ''"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-assignment
    body: "'' = 1"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-loop-variable
    body: "for '' in xs { return }"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-variable
    body: "return ''"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-receiver
    body: "''.log()"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
    note: an empty text taken for an absent one
  - name: empty-method
    body: "ui.''()"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-builder-type
    body: 'return new A().build()'
    at: /automation_functions/0/statements/0/value
    set: {builderType: ''}
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
  - name: empty-builder-step
    body: "return new A().''()"
    accepted: false
    ruling: QONTINUI-R9.empty
    readings: {allowed: {one_of: [{accepted: true}, {error: static}]}}
    tolerates: [QONTINUI-R1.shape-phase]
