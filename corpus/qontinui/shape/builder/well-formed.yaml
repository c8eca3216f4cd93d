section: Expression Types, Builder Expression
level: must
rule: A builder needs only `builderType` and `methodCalls`.
cases:
  - name: both-fields
    body: 'object o = new Area.Builder().build()'
    at: /automation_functions/0/statements/0/initialValue
    accepted: true
