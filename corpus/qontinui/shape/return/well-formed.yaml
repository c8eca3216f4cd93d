section: Statement Types, Return Statement
level: must
ruling: QONTINUI-R5
rule: A `return` whose `value` is null has no value.
cases:
  - name: value-null
    body: 'if true { return } ui.log(1)'
    at: /automation_functions/0/statements/0/thenStatements/0
    set: {value: null}
    input: {objects: {ui: {log: null}}}
    value: null
    calls: []
