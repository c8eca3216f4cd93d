section: Statement Types, Assignment Statement
level: must
rule: An assignment needs only `variableName` and `value`.
cases:
  - {name: both-fields, body: 'boolean x; x = true', at: /automation_functions/0/statements/1, value: null}
