section: Control Flow Semantics, Execution Order
level: must
rule: >-
  The number of statements, variables, parameters, arguments, functions, steps, elements or characters changes no
  rule.
defaults:
  returns: integer
  input: {objects: {ui: {log: null}}}
cases:
  - {name: statements, sizes: [65, 1001], body: '<<ui.log(); >>return 1', value: 1, calls: '<<ui.log()<|>; >>'}
  - name: variables
    sizes: [33, 257]
    body: '<<integer v#{i} = #{i}; >>return (v1 + v#{n-1}) + v#{n}'
    value: '#{2*n}'
  - {name: duplicate-far-apart, sizes: 257, body: '<<integer v#{i}; >>integer v1; return 1', error: [syntax, static]}
  - name: mismatch-at-the-end
    sizes: 257
    body: '<<ui.log(); >>if false { integer x = "a" } return 1'
    error: [syntax, static]
    calls: []
  - name: parameters
    sizes: [9, 65]
    program: 'integer f(<<integer p#{i}<|>, >>) { return p#{n} - p1 }'
    body: 'return f(<<#{i}<|>, >>)'
    value: '#{n-1}'
  - name: last-argument-misfits
    sizes: 33
    program: 'void f(<<integer p#{i}, >>integer last) { return }'
    body: 'if false { f(<<1, >>"a") } return 1'
    error: [syntax, static]
  - name: host-arguments
    sizes: 257
    body: 'ui.log(<<#{i}<|>, >>); return 1'
    one_of: [{value: 1, calls: 'ui.log(<<#{i}<|>, >>)'}, {error: limit}]
  - name: functions
    sizes: 257
    program: '<<integer f#{i}() { return #{i} } >>'
    body: 'return f#{n}() - f1()'
    value: '#{n-1}'
  - name: builder-steps
    sizes: 257
    returns: object
    body: 'return new A()<<.m(#{i})>>.build()'
    value: {$built: {type: A, calls: [{$each: {method: m, arguments: ['#{i}']}}, {method: build, arguments: []}]}}
  - name: iterations
    sizes: [33, 257, 1001]
    parameters: array xs
    body: 'integer n = 0; for x in xs { if x == (n + 1) { n = x } } return n'
    arguments: [[{$each: '#{i}'}]]
    value: '#{n}'
  - name: nested-iterations
    sizes: 101
    parameters: array xs
    body: 'integer n = 0; for x in xs { for y in xs { n = n + 1 } } return n'
    arguments: [[{$each: 0}]]
    one_of: [{value: 10201}, {error: limit}]
  - name: returns-from-blocks
    sizes: 1001
    program: 'integer f() { for x in [1] { if true { return x } } return 0 }'
    parameters: array xs
    body: 'integer n = 0; for x in xs { n = n + f() } return n'
    arguments: [[{$each: 0}]]
    value: '#{n}'
    note: a scope or a depth that an early return leaves behind
  - name: void-calls
    sizes: 1001
    program: 'void f(integer n) { ui.log(n) }'
    parameters: array xs
    body: 'for x in xs { f(x) } return 1'
    arguments: [[{$each: '#{i}'}]]
    value: 1
    calls: '<<ui.log(#{i})<|>; >>'
  - {name: array-literal, sizes: 1001, returns: array, body: 'return [<<#{i}<|>, >>]', value: [{$each: '#{i}'}]}
  - name: object-literal
    sizes: 257
    returns: object
    body: 'return {<<"k#{i}": #{i}<|>, >>}'
    value: {$each: {'k#{i}': '#{i}'}}
  - name: arrays-differ-at-the-end
    sizes: 1001
    returns: boolean
    body: 'return [<<0, >>1] == [<<0, >>2]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: string
    sizes: 22000
    returns: string
    body: 'return "<<漢>>"'
    value: '<<漢>>'
    note: a text of over 65,535 bytes
  - {name: strings-differ-at-the-end, sizes: 1001, returns: boolean, body: 'return "<<a>>b" == "<<a>>c"', value: false}
  - {name: names-differ-at-the-end, sizes: 257, body: 'integer <<a>>b = 1; integer <<a>>c = 2; return <<a>>b', value: 1}
