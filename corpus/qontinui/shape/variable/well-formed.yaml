section: Expression Types, Variable Expression
level: must
rule: A variable expression needs only `name`.
cases:
  - name: with-a-name
    parameters: integer x
    body: 'ui.log(x)'
    at: /automation_functions/0/statements/0/arguments/0
    arguments: [5]
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(5)'
