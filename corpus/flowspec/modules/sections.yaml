section: Modules
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  There are six kinds of section. Each holds any number of definitions of its own kind, and ends where the next begins.
cases:
  - {name: control-flow-empty, module: 'control-flow rules', accepted: true}
  - {name: control-flow-ends-the-imports, module: 'imports a control-flow rules node A()', one_of: [{accepted: true}, {error: static}]}
  - name: control-flow-before-the-others
    module: 'control-flow rules node A() properties p: MaySet property rules p(prev -> x@_) = {x} types T = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = b functions f(x: int) = x'
    accepted: true
  - {name: properties-empty, module: 'properties', accepted: true}
  - {name: properties-ends-the-imports, module: 'imports a properties p: MaySet', one_of: [{accepted: true}, {error: static}]}
  - name: properties-before-the-others
    module: 'properties p: MaySet control-flow rules node A() property rules p(prev -> x@_) = {x} types T = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = b functions f(x: int) = x'
    accepted: true
  - {name: property-rules-empty, module: 'property rules', accepted: true}
  - name: property-rules-ends-the-imports
    module: 'imports a property rules p(prev -> x@_) = {x}'
    one_of: [{accepted: true}, {error: static}]
  - name: property-rules-before-the-others
    module: 'property rules p(prev -> x@_) = {x} control-flow rules node A() properties p: MaySet types T = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = b functions f(x: int) = x'
    accepted: true
  - {name: types-empty, module: 'types', accepted: true}
  - {name: types-ends-the-imports, module: 'imports a types T = | A()', one_of: [{accepted: true}, {error: static}]}
  - name: types-before-the-others
    module: 'types T = | A() control-flow rules node A() properties p: MaySet property rules p(prev -> x@_) = {x} lattices L where type = int top = 1 bottom = 0 lub(a, b) = b functions f(x: int) = x'
    accepted: true
  - {name: lattices-empty, module: 'lattices', accepted: true}
  - name: lattices-ends-the-imports
    module: 'imports a lattices L where type = int top = 1 bottom = 0 lub(a, b) = b'
    one_of: [{accepted: true}, {error: static}]
  - name: lattices-before-the-others
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = b control-flow rules node A() properties p: MaySet property rules p(prev -> x@_) = {x} types T = | A() functions f(x: int) = x'
    accepted: true
  - {name: functions-empty, module: 'functions', accepted: true}
  - {name: functions-ends-the-imports, module: 'imports a functions f(x: int) = x', one_of: [{accepted: true}, {error: static}]}
  - name: functions-before-the-others
    module: 'functions f(x: int) = x control-flow rules node A() properties p: MaySet property rules p(prev -> x@_) = {x} types T = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = b'
    accepted: true
  - name: in-reverse-order
    module: 'functions f(x: int) = x lattices L where type = int top = 1 bottom = 0 lub(a, b) = b types T = | A() property rules p(prev -> x@_) = {x} properties p: MaySet control-flow rules node A()'
    accepted: true
  - {name: control-flow-after-an-expression, module: 'functions f(x: int) = x control-flow rules node A()', accepted: true}
  - {name: control-flow-after-a-chain, module: 'control-flow rules A(x) = entry -> x control-flow rules node B()', accepted: true}
  - {name: repeated, module: 'functions f(x: int) = x + 1 types functions g(x: int) = x * 2', expr: 'f(g(3))', value: 7}
  - {name: control-flow-without-rules, module: 'control-flow node A()', accepted: false}
  - {name: control-flow-without-hyphen, module: 'control flow rules', accepted: false}
  - {name: control-flow-with-blanks, module: 'control - flow rules', accepted: false}
  - {name: property-without-rules, module: 'property p: MaySet', accepted: false}
  - {name: properties-with-rules, module: 'properties rules p(_.end) = 1', accepted: false}
  - {name: rules-alone, module: 'rules', accepted: false}
  - {name: function-among-types, module: 'types f(x: int) = x', accepted: false}
  - {name: type-among-functions, module: 'functions T = | A()', accepted: false}
  - {name: declaration-among-rules, module: 'property rules p: MaySet', accepted: false}
  - {name: rule-among-declarations, module: 'properties p(_.end) = 1', accepted: false}
  - name: every-kind-repeated
    module: |
      control-flow rules root Main(a, b) = start -> a -> b -> end
      properties p: One
      property rules p(_.start) = 0  p(prev -> A()) = inc(p(prev))
      types T = | B(int)
      lattices One where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      functions inc(n: int) = n + 1
      control-flow rules node A() node C()
      properties q: Two
      property rules p(prev -> _) = p(prev)  q(_.end) = 1  q(C() -> next) = twice(q(next))  q(_ -> next) = q(next)
      types U = | D(T)
      lattices Two where type = int top = 9 bottom = 1 lub(a, b) = if a > b then a else b
      functions twice(n: int) = n * 2
    ast: 'Main(A(), C())'
    edges: 'start -> /0 -> /1 -> end'
    facts:
      p: {start: '0', /0: '0 => 1', /1 end: '1'}
      q: {start /0: '2', /1: '2 => 1', end: '1'}
    note: A later section replaces an earlier one of its kind
