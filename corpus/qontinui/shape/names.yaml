section: Best Practices, Naming Conventions
level: open
ruling: QONTINUI-R9
rule: A name is any text but the empty one. No word is reserved, and the conventions bind nobody.
cases:
  - {name: with-a-space, returns: integer, body: "integer 'a b' = 4; return 'a b'", value: 4}
  - {name: only-a-space, returns: integer, body: "integer ' ' = 4; return ' '", value: 4}
  - {name: digits, returns: integer, body: "integer '12' = 4; return '12'", value: 4}
  - {name: with-a-dot, returns: integer, body: "integer 'a.b' = 4; return 'a.b'", value: 4}
  - {name: not-ascii, returns: integer, body: 'integer größe = 4; return größe', value: 4}
  - {name: keyword, returns: integer, body: "integer 'return' = 4; return 'return'", value: 4}
  - name: prototype
    returns: integer
    body: 'integer __proto__ = 4; return __proto__'
    value: 4
    note: a scope kept in a plain JavaScript object
  - name: capitals-are-no-constant
    returns: integer
    body: 'integer MAX_TRIES = 1; MAX_TRIES = 4; return MAX_TRIES'
    value: 4
  - name: function
    program: "integer 'log in!'() { return 4 }"
    returns: integer
    body: "return 'log in!'()"
    value: 4
  - {name: empty-function, program: "void ''() { return }", accepted: false}
  - {name: empty-parameter, program: "void main(integer '') { return }", accepted: false}
  - {name: empty-declaration, body: "integer ''", accepted: false}
  - {name: empty-assignment, body: "'' = 1", accepted: false}
  - {name: empty-loop-variable, body: "for '' in xs { return }", accepted: false}
  - {name: empty-variable, body: "return ''", accepted: false}
  - {name: empty-receiver, body: "''.log()", accepted: false, note: an empty text taken for an absent one}
  - {name: empty-method, body: "ui.''()", accepted: false}
  - name: empty-builder-type
    body: 'return new A().build()'
    at: /automation_functions/0/statements/0/value
    set: {builderType: ''}
    accepted: false
  - {name: empty-builder-step, body: "return new A().''()", accepted: false}
