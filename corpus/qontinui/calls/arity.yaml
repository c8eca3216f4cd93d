section: Statement Types, Method Call Statement
level: must
rule: A function of the document takes exactly its parameters, and a void one gives no value.
defaults:
  program: 'void f() { return }'
  input: {objects: {ui: {log: null}}}
  error: [syntax, static]
cases:
  - name: too-few
    program: 'void f(integer a, integer b) { return }'
    body: 'f(1)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R38.count
    tolerates: [QONTINUI-R38.count-phase]
  - name: too-many
    program: 'void f(integer a) { return }'
    body: 'f(1, 2)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R38.count
    tolerates: [QONTINUI-R38.count-phase]
  - name: none-wanted
    body: 'if false { f(1) }'
    ruling: QONTINUI-R38.count-phase
    readings: {when-reached: {value: null}}
  - name: none-given
    program: 'integer f(object o) { return 1 }'
    body: 'integer x = f()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R38.count
    tolerates: [QONTINUI-R38.count-phase]
  - name: void-as-a-value
    body: 'object x = f()'
    ruling: QONTINUI-R38.void-result
    readings: {when-reached: {error: runtime}, gives-null: {value: null}}
  - name: void-as-an-argument
    body: 'ui.log(f())'
    ruling: QONTINUI-R38.void-result
    readings: {when-reached: {error: runtime}, gives-null: {value: null, calls: 'ui.log(null)'}}
  - name: void-as-an-operand
    body: 'ui.log(f() == null)'
    ruling: QONTINUI-R38.void-result
    readings: {when-reached: {error: runtime}, gives-null: {value: null, calls: 'ui.log(true)'}}
  - name: void-returned-from-void
    body: 'return f()'
    one_of: [{error: [syntax, static, runtime]}, {value: null}]
    tolerates: [QONTINUI-R36.value-in-void, QONTINUI-R38.void-result]
  - name: too-few-not-reached
    program: 'void f(integer a) { return }'
    body: 'if false { f() }'
    ruling: QONTINUI-R38.count-phase
    readings: {when-reached: {value: null}}
  - name: one-too-many
    body: 'f(1)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R38.count
    tolerates: [QONTINUI-R38.count-phase]
  - name: void-as-an-integer
    body: 'ui.log(f() + 1)'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R38.void-result]
