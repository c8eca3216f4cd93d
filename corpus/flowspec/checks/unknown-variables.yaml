section: Variables and References
level: open
ruling: FLOWSPEC-R14
rule: A variable that nothing binds is refused before running, wherever it stands.
defaults:
  expr: '0'
cases:
  - {name: alone, module: 'functions f(x: int) = u', error: static}
  - {name: under-not, module: 'functions f(x: int) = !u', error: static}
  - {name: under-minus, module: 'functions f(x: int) = -u', error: static}
  - {name: left-operand, module: 'functions f(x: int) = u + 1', error: static}
  - {name: right-operand, module: 'functions f(x: int) = 1 + u', error: static}
  - {name: third-operand, module: 'functions f(x: int) = 1 + 1 + u', error: static}
  - {name: right-of-and, module: 'functions f(x: int) = false && u', error: static}
  - {name: right-of-or, module: 'functions f(x: int) = true || u', error: static}
  - {name: condition, module: 'functions f(x: int) = if u then 1 else 2', error: static}
  - {name: then-branch, module: 'functions f(x: int) = if false then u else 2', error: static}
  - {name: else-branch, module: 'functions f(x: int) = if true then 1 else u', error: static}
  - {name: constructor-argument, module: 'functions f(x: int) = A(1, u)', error: static}
  - {name: tuple-member, module: 'functions f(x: int) = (1, u)', error: static}
  - {name: set-member, module: 'functions f(x: int) = {1, u}', error: static}
  - {name: map-key, module: 'functions f(x: int) = {1 |-> 1, u |-> 1}', error: static}
  - {name: map-value, module: 'functions f(x: int) = {1 |-> 1, 2 |-> u}', error: static}
  - {name: call-argument, module: 'functions f(x: int) = f(u)', error: static}
  - {name: lattice-argument, module: 'functions f(x: int) = MaySet.lub({}, u)', error: static}
  - {name: position-argument, module: 'functions f(x: int) = position(u)', error: static}
  - {name: match-subject, module: 'functions f(x: int) = match u with | _ => 1', error: static}
  - {name: later-arm, module: 'functions f(x: int) = match 1 with | _ => 1 | _ => u', error: static}
  - {name: bound-by-another-arm, module: 'functions f(x: int) = match 1 with | u => 1 | _ => u', error: static}
  - {name: after-its-arm, module: 'functions f(x: int) = (match 1 with | u => 1, u)', error: static}
  - {name: own-subject, module: 'functions f(x: int) = match u with | u => 1', error: static}
  - {name: comprehension-head, module: 'functions f(x: int) = {u | a <- {}}', error: static}
  - {name: comprehension-key, module: 'functions f(x: int) = {u |-> a | a <- {}}', error: static}
  - {name: comprehension-value, module: 'functions f(x: int) = {a |-> u | a <- {}}', error: static}
  - {name: generator-source, module: 'functions f(x: int) = {a | a <- u}', error: static}
  - {name: map-generator-source, module: 'functions f(x: int) = {a | (a |-> b) <- u}', error: static}
  - {name: own-source, module: 'functions f(x: int) = {u | u <- u}', error: static}
  - {name: comprehension-condition, module: 'functions f(x: int) = {a | a <- {}, u}', error: static}
  - {name: before-its-generator, module: 'functions f(x: int) = {1 | u > 0, u <- {}}', error: static}
  - {name: after-its-comprehension, module: 'functions f(x: int) = ({u | u <- {}}, u)', error: static}
  - {name: match-clause-subject, module: 'functions f(x: int) = {a | a <- {}, match u with | _}', error: static}
  - {name: in-the-expression, module: 'types', expr: if true then 1 else u, error: static}
  - {name: parameter-of-another-function, module: 'functions f(u: int) = 1  g(x: int) = u', error: static}
  - {name: in-top, module: 'lattices L where type = int top = u bottom = 0 lub(a, b) = a', error: static}
  - {name: in-bottom, module: 'lattices L where type = int top = 1 lub(a, b) = a bottom = a', error: static}
  - {name: in-lub, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = u', error: static}
  - {name: in-glb, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a glb(c, d) = a', error: static}
  - {name: in-a-forward-rule, module: 'properties p: MaySet property rules p(prev -> A(x)) = u', error: static}
  - {name: in-a-backward-rule, module: 'properties p: MaySet property rules p(A(x) -> next) = u', error: static}
  - {name: in-a-start-rule, module: 'properties p: MaySet property rules p(_.start) = u', error: static}
  - {name: in-an-end-rule, module: 'properties p: MaySet property rules p(A(u).end) = u  p(_.end) = u', error: static}
  - {name: in-a-chain, module: 'control-flow rules A(x) = entry -> u -> exit', error: static}
  - {name: after-node-in-a-chain, module: 'control-flow rules A(x) = entry -> node u -> exit', error: static}
  - {name: in-a-later-chain, module: 'control-flow rules A(x) = entry -> exit, u', error: static}
  - {name: in-a-root-chain, module: 'control-flow rules node B(u) root A(x) = start -> u -> end', error: static}
  - {name: this-outside-a-chain, module: 'properties p: MaySet property rules p(prev -> _) = {this}', error: static}
  - {name: host-object-member, module: 'functions f(x: int) = constructor', error: static}
