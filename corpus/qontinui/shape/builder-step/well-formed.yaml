section: Expression Types, Builder Expression
level: must
ruling: [QONTINUI-R4, QONTINUI-R5]
rule: A step of a builder needs only `method`. An optional field may be absent or null.
defaults:
  body: 'object o = new Area.Builder().width(5).build()'
  at: /automation_functions/0/statements/0/initialValue/methodCalls/0
  accepted: true
cases:
  - {name: all-fields}
  - {name: arguments-absent, drop: arguments}
  - {name: arguments-null, set: {arguments: null}}
