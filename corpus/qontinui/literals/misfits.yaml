section: Expression Types, Literal Expression
level: must
ruling: QONTINUI-R13.misfit
rule: A literal whose value is not of its `valueType` is refused before the run.
defaults:
  input: {objects: {ui: {log: null}}}
  error: [syntax, static]
cases:
  - {name: boolean-holding-string, body: 'ui.log(boolean:"1")'}
  - {name: boolean-holding-integer, body: 'ui.log(boolean:1)'}
  - {name: boolean-holding-fraction, body: 'ui.log(boolean:1.5)'}
  - {name: boolean-holding-list, body: 'ui.log(boolean:[1])'}
  - {name: boolean-holding-map, body: 'ui.log(boolean:{"k": 1})'}
  - {name: string-holding-boolean, body: 'ui.log(string:true)'}
  - {name: string-holding-integer, body: 'ui.log(string:1)'}
  - {name: string-holding-fraction, body: 'ui.log(string:1.5)'}
  - {name: string-holding-list, body: 'ui.log(string:[1])'}
  - {name: string-holding-map, body: 'ui.log(string:{"k": 1})'}
  - {name: integer-holding-boolean, body: 'ui.log(integer:true)'}
  - {name: integer-holding-string, body: 'ui.log(integer:"1")'}
  - {name: integer-holding-fraction, body: 'ui.log(integer:1.5)'}
  - {name: integer-holding-list, body: 'ui.log(integer:[1])'}
  - {name: integer-holding-map, body: 'ui.log(integer:{"k": 1})'}
  - {name: double-holding-boolean, body: 'ui.log(double:true)'}
  - {name: double-holding-string, body: 'ui.log(double:"1")'}
  - {name: double-holding-list, body: 'ui.log(double:[1])'}
  - {name: double-holding-map, body: 'ui.log(double:{"k": 1})'}
  - {name: null-holding-boolean, body: 'ui.log(null:true)'}
  - {name: null-holding-string, body: 'ui.log(null:"1")'}
  - {name: null-holding-integer, body: 'ui.log(null:1)'}
  - {name: null-holding-fraction, body: 'ui.log(null:1.5)'}
  - {name: null-holding-list, body: 'ui.log(null:[1])'}
  - {name: null-holding-map, body: 'ui.log(null:{"k": 1})'}
