section: Statement Types, ForEach Statement
level: must
rule: A `forEach` needs only `variableName`, `collection` and `statements`.
cases:
  - name: all-fields
    parameters: array xs
    body: 'for x in xs { ui.log(0) }'
    at: /automation_functions/0/statements/0
    arguments: [[1]]
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(0)'
