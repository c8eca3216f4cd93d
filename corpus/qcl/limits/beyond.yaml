section: Grammar
level: must
rule: A deeper expression gives its result or is refused. It never ends the process.
ruling: QCL-R31.no-crash
defaults:
  tolerates: [QCL-R31.depth]
cases:
  - name: parentheses
    sizes: 20000
    source: '<<(>>1<<)>>'
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - {name: unclosed-lists, sizes: 20000, source: '<<[>>', one_of: [{error: syntax}, {error: limit}]}
  - {name: nots, sizes: 20000, source: '<<!>>true', one_of: [{value: true}, {error: [syntax, static, runtime, limit]}]}
  - name: postfix-segments
    sizes: 40000
    source: 'nil<<.a>>'
    one_of: [{value: null}, {error: [syntax, static, runtime, limit]}]
  - {name: sums, sizes: 20000, source: '0<<+1>>', one_of: [{value: 20000}, {error: [syntax, static, runtime, limit]}]}
  - name: comments
    sizes: 10000
    source: '<</*>><<*/>>1'
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: negations
    sizes: 20000
    source: '<<->>@n'
    input: {n: 1}
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: lists
    sizes: 20000
    source: '<<[>><<]>> == nil'
    one_of: [{value: false}, {error: [syntax, static, runtime, limit]}]
  - name: maps
    sizes: 10000
    source: '<<{a:>>1<<}>> == nil'
    one_of: [{value: false}, {error: [syntax, static, runtime, limit]}]
  - name: last-branches
    sizes: 10000
    source: '<<@f?0:>>1'
    input: {f: false}
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: first-branches
    sizes: 10000
    source: '<<@t?>>1<<:0>>'
    input: {t: true}
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: path-segments
    sizes: 20000
    source: '@a<<.a>>'
    one_of: [{value: null}, {error: [syntax, static, runtime, limit]}]
  - name: inner-paths
    sizes: 20000
    source: '@a<<.@a>>'
    one_of: [{value: null}, {error: [syntax, static, runtime, limit]}]
    tolerates: [QCL-R31.depth, QCL-R13]
  - name: computed-segments
    sizes: 10000
    source: '<<@(>>a<<)>>'
    input: {a: a}
    one_of: [{value: a}, {error: [syntax, static, runtime, limit]}]
  - name: ors
    sizes: 10000
    source: '<<@f||>>true'
    input: {f: false}
    one_of: [{value: true}, {error: [syntax, static, runtime, limit]}]
  - name: coalesces
    sizes: 10000
    source: '<<@x??>>1'
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: comparisons
    sizes: 10000
    source: '@t<<==@t>>'
    input: {t: true}
    one_of: [{value: true}, {error: [syntax, static, runtime, limit]}]
  - name: products
    sizes: 20000
    source: '@n<<*1>>'
    input: {n: 1}
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
  - name: comments-in-a-row
    sizes: 10000
    source: '<</**/>>1'
    one_of: [{value: 1}, {error: [syntax, static, runtime, limit]}]
    note: A tokeniser that calls itself after each comment.
  - name: chains-in-parentheses
    sizes: 120
    source: '<<(>>@n<<+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1)>>'
    input: {n: 1}
    one_of: [{value: 4801}, {error: [syntax, static, runtime, limit]}]
    note: Each chain and the nesting are within the usual bounds, and the tree is not.
