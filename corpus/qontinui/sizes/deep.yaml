section: Control Flow Semantics, Scoping Rules
level: must
rule: Nesting changes no rule. Past its bound an implementation reports an error, and does not crash.
defaults:
  tolerates: [QONTINUI-R39.depth]
cases:
  - name: ten-blocks
    sizes: 10
    returns: integer
    body: 'integer x = 0; <<if true { integer v#{i} = #{i}; x = x + v1; >><< }>> return x'
    value: 10
    tolerates: []
  - {name: twenty-operations, sizes: 20, returns: integer, body: 'return <<(#{i} - >>0<<)>>', value: -10, tolerates: []}
  - name: blocks
    sizes: [33, 65]
    returns: integer
    body: 'integer x = 0; <<if true { x = x + 1; >><< }>> return x'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, static, runtime]}]
  - name: hidden-in-each-loop
    sizes: 33
    returns: integer
    body: 'integer x = 0; <<for x in [#{i}] { >>return x<< }>> return 0'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, static, runtime]}]
  - name: else-chain
    sizes: 65
    returns: integer
    body: 'integer x = #{n}; <<if x == #{i} { return #{i} } else { >>x = 0<< }>> return x'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, static, runtime]}]
  - name: left-operations
    sizes: 129
    returns: integer
    body: 'return <<(>>0<< + 1)>>'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, static, runtime]}]
  - name: nested-calls
    sizes: 65
    program: 'integer f(integer n) { return n + 1 }'
    returns: integer
    body: 'return <<f(>>0<<)>>'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, static, runtime]}]
  - name: operations-in-each-call
    sizes: 20
    program: 'integer f(integer n) { if n == 0 { return 0 } return <<(>>f(n - 1)<< + 1)>> }'
    returns: integer
    body: 'return f(400)'
    one_of: [{value: 8000}, {error: [limit, syntax, static, runtime]}]
    note: a bound on calls that leaves the stack of each call out
  - name: operations
    sizes: [400, 1100]
    source: '{"automation_functions":[{"id":1,"name":"main","return_type":"integer","parameters":[{"name":"n","type":"integer"}],"statements":[{"statementType":"return","value":<<{"expressionType":"binaryOperation","operator":"+","left":>>{"expressionType":"variable","name":"n"}<<,"right":{"expressionType":"variable","name":"n"}}>>}]}]}'
    arguments: [1]
    one_of: [{value: '#{n+1}'}, {error: [limit, syntax, static, runtime]}]
  - name: lists
    sizes: 40000
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"variableDeclaration","variableName":"x","variableType":"array","initialValue":{"expressionType":"literal","valueType":"array","value":<<[>><<]>>}}]}]}'
    one_of: [{value: null}, {error: [limit, syntax, static, runtime]}]
  - {name: unclosed-lists, sizes: 90000, source: '<<[>>', op: parse, error: [limit, syntax]}
