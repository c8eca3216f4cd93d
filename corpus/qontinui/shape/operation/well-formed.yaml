section: Expression Types, Binary Operation Expression
level: must
rule: An operation needs only `operator`, `left` and `right`.
cases:
  - name: all-fields
    body: 'ui.log(true && true)'
    at: /automation_functions/0/statements/0/arguments/0
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(true)'
