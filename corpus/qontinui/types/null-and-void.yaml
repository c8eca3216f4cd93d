section: Complete Grammar Specification, Type System
level: open
ruling: QONTINUI-R11
rule: '`null` names a type only in a literal, and `void` only as the result of a function.'
defaults:
  accepted: false
cases:
  - {name: null-variable, body: 'null x'}
  - {name: null-parameter, parameters: null x, body: 'return'}
  - {name: null-result, returns: 'null', body: 'return null'}
  - {name: void-variable, body: 'void x'}
  - {name: void-parameter, parameters: void x, body: 'return'}
  - {name: void-literal, body: 'ui.log(void:null)'}
