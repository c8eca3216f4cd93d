section: Expressions
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  The size of an expression does not change its meaning. Past a depth that the text does not give, it may be refused.
cases:
  - {name: long-difference, sizes: [33, 65], expr: '#{2*n}<< - 1>>', value: '#{n}'}
  - {name: long-sum, sizes: [256, 1001, 20000], expr: '0<< + 1>>', one_of: [{value: '#{n}'}, {error: [limit, syntax, runtime]}]}
  - {name: long-and, sizes: [65, 1001], expr: '<<true && >>false', one_of: [{value: false}, {error: [limit, syntax, runtime]}]}
  - {name: long-union, sizes: [33, 65], expr: '{}<< \/ {#{i}}>>', gives: '{<<#{i}<|>, >>}'}
  - {name: large-set, sizes: [33, 65, 256, 1001], expr: '{<<#{i}<|>, >>, 1, #{n}}', gives: '{<<#{i}<|>, >>}'}
  - {name: large-intersection, sizes: [65, 1001], expr: '{<<#{i}<|>, >>} /\ {<<#{i+1}<|>, >>} == {<<#{i}<|>, >>} \ {1}', value: true}
  - name: large-sets-differ-in-one
    sizes: [65, 256]
    expr: '({<<#{i}, >>0} == {<<#{i}, >>-1}, {<<#{i}, >>5000} == {<<#{i}, >>5001}, #{n} in {<<#{i}<|>, >>})'
    gives: '(false, false, true)'
  - name: large-map
    sizes: [33, 256, 1001]
    expr: '{k |-> v + 1 | (k |-> v) <- {<<"k#{i}" |-> #{i}<|>, >>}}'
    gives: '{<<k#{i} |-> #{i+1}<|>, >>}'
  - name: wide-term
    sizes: [33, 256]
    expr: 'match A(<<#{i}, >>0) with | A(<<_, >>z) => (z, A(<<#{i}, >>0) == A(<<#{i}, >>1))'
    gives: '(0, false)'
  - {name: many-arms, sizes: [33, 256], expr: 'match C#{n}() with << | C#{i}() => #{i}>>', value: '#{n}'}
  - {name: many-conditions, sizes: [33, 65], expr: '{x | x <- {0, 1, #{n}}<<, x != #{i}>>}', gives: '{0}'}
  - {name: deep-terms-differ-innermost, sizes: 40, expr: '<<S(>>A()<<)>> == <<S(>>B()<<)>>', one_of: [{value: false}, {error: limit}]}
  - {name: deep-brackets, sizes: [256, 20000], expr: '<<(>>1<<)>>', one_of: [{value: 1}, {error: [limit, syntax, runtime]}]}
  - {name: deep-prefixes, sizes: 20000, expr: '<<!!>>true', one_of: [{value: true}, {error: [limit, syntax, runtime]}]}
  - {name: deep-braces, sizes: 5000, expr: '<<{>>1<<}>> == {}', one_of: [{value: false}, {error: [limit, syntax, runtime]}]}
  - {name: deep-pattern, sizes: 5000, module: 'control-flow rules node <<S(>>_<<)>>', one_of: [{accepted: true}, {error: [limit, syntax]}]}
  - name: chains-inside-nesting
    sizes: 60
    expr: '<<(1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 - 9 + >>0<<)>>'
    one_of: [{value: '#{n}'}, {error: [limit, syntax, runtime]}]
  - name: value-nested-by-recursion
    module: 'functions wrap(n: int) = if n == 0 then Z() else S(wrap(n - 1))'
    expr: 'wrap(3000) == wrap(3001)'
    one_of: [{value: false}, {error: [limit, syntax, runtime]}]
