section: Complete Grammar Specification, Parameters
level: must
rule: A parameter needs only `name` and `type`.
cases:
  - name: both-fields
    parameters: integer n
    body: 'return'
    at: /automation_functions/0/parameters/0
    arguments: [1]
    value: null
