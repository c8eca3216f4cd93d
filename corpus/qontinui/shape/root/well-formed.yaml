section: Complete Grammar Specification, Root Structure
level: must
rule: A document needs only `automation_functions`.
cases:
  - {name: one-function, body: 'integer unused = 1', at: /, value: null}
