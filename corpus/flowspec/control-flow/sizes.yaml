section: Control Flow Rules
level: must
ruling: FLOWSPEC-R33.elements
rule: The width and depth of a program do not change how its graph is built.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
cases:
  - name: wide-sequence
    sizes: [12, 33, 65]
    module: 'control-flow rules W(<<x#{i}<|>, >>) = entry -> <<x#{i} -> >>exit'
    ast: 'Main(W(<<N()<|>, >>))'
    edges: 'start -> <</0/#{i-1} -> >>end'
  - name: wide-choice
    sizes: [3, 65, 256]
    module: 'control-flow rules W(<<x#{i}<|>, >>) = <<entry -> x#{i} -> exit<|>, >>'
    ast: 'Main(W(<<N()<|>, >>))'
    edges: '<<start -> /0/#{i-1} -> end<|>, >>'
  - name: node-under-many-junctions
    sizes: [33, 65]
    module: 'control-flow rules Wrap(x) = entry -> x -> exit'
    ast: 'Main(<<Wrap(>>N()<<)>>)'
    edges: 'start -> /0<</0>> -> end'
  - name: deep
    sizes: [256, 1001, 20000]
    module: 'control-flow rules Wrap(x) = entry -> x -> exit'
    ast: 'Main(<<Wrap(>>N()<<)>>)'
    one_of: [{edges: 'start -> /0<</0>> -> end'}, {error: [limit, runtime]}]
  - name: many-empty-choices
    sizes: 40
    module: 'control-flow rules Skip() = entry -> exit Or(a, b) = entry -> a -> exit, entry -> b -> exit Then(a, b) = entry -> a -> b -> exit'
    ast: 'Main(<<Then(Or(Skip(), Skip()), >>N()<<)>>)'
    one_of: [{edges: 'start -> /0<</1>> -> end'}, {error: limit}]
    note: Follows every path through the junctions
  - {name: deep-root, sizes: 65, ast: '<<Unit(>>Main(N())<<)>>', edges: '<</0>>:start -> <</0>>/0 -> <</0>>:end'}
