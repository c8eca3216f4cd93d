section: Complete Grammar Specification, Type System
level: must
ruling: QONTINUI-R11.elsewhere
rule: '`null` names a type only in a literal, and `void` only as the result of a function.'
defaults:
  error: [syntax, static]
  readings: {allowed: {one_of: [{value: null}, {error: runtime}]}}
cases:
  - {name: null-variable, body: 'null x'}
  - {name: null-parameter, parameters: null x, body: 'return', arguments: [null]}
  - {name: null-result, returns: 'null', body: 'return null'}
  - {name: void-variable, body: 'void x'}
  - {name: void-parameter, parameters: void x, body: 'return', arguments: [null]}
  - {name: void-literal, body: 'ui.log(void:null)', input: {objects: {ui: {log: null}}}}
  - {name: void-holds-no-value, body: 'void x = 1', ruling: [], readings: {}, tolerates: [QONTINUI-R11.elsewhere]}
