section: Control Flow Semantics, Short-Circuit Evaluation
level: must
ruling: [QONTINUI-R11.null-literal, QONTINUI-R26.with-null]
rule: '`==` compares an object with the literal null.'
defaults:
  returns: boolean
  parameters: object o
cases:
  - {name: object-is-null, body: 'return o == null', arguments: [null], value: true}
  - {name: object-is-not-null, body: 'return o == null', arguments: [{k: 1}], value: false}
  - {name: null-on-the-left, body: 'return null == o', arguments: [{k: 1}], value: false}
  - {name: empty-object-is-not-null, body: 'return o == null', arguments: [{}], value: false}
  - name: two-null-objects
    parameters: 'object a, object b'
    body: 'return a == b'
    arguments: [null, null]
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
