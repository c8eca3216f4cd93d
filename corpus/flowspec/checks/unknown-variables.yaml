section: Variables and References
level: must
premises: [FLOWSPEC-R14.unknown-variable]
rule: An implementation that refuses an unbound variable before running does so wherever it stands.
defaults:
  expr: '0'
cases:
  - {name: alone, module: 'functions f(x: int) = u', error: [syntax, static, runtime]}
  - {name: under-not, module: 'functions f(x: int) = !u', error: [syntax, static, runtime]}
  - {name: under-minus, module: 'functions f(x: int) = -u', error: [syntax, static, runtime]}
  - {name: left-operand, module: 'functions f(x: int) = u + 1', error: [syntax, static, runtime]}
  - {name: right-operand, module: 'functions f(x: int) = 1 + u', error: [syntax, static, runtime]}
  - {name: third-operand, module: 'functions f(x: int) = 1 + 1 + u', error: [syntax, static, runtime]}
  - {name: right-of-and, module: 'functions f(x: int) = false && u', error: [syntax, static, runtime]}
  - {name: right-of-or, module: 'functions f(x: int) = true || u', error: [syntax, static, runtime]}
  - {name: condition, module: 'functions f(x: int) = if u then 1 else 2', error: [syntax, static, runtime]}
  - {name: then-branch, module: 'functions f(x: int) = if false then u else 2', error: [syntax, static, runtime]}
  - {name: else-branch, module: 'functions f(x: int) = if true then 1 else u', error: [syntax, static, runtime]}
  - {name: constructor-argument, module: 'functions f(x: int) = A(1, u)', error: [syntax, static, runtime]}
  - {name: tuple-member, module: 'functions f(x: int) = (1, u)', error: [syntax, static, runtime]}
  - {name: set-member, module: 'functions f(x: int) = {1, u}', error: [syntax, static, runtime]}
  - {name: map-key, module: 'functions f(x: int) = {1 |-> 1, u |-> 1}', error: [syntax, static, runtime]}
  - {name: map-value, module: 'functions f(x: int) = {1 |-> 1, 2 |-> u}', error: [syntax, static, runtime]}
  - {name: call-argument, module: 'functions f(x: int) = f(u)', error: [syntax, static, runtime]}
  - {name: lattice-argument, module: 'functions f(x: int) = MaySet.lub({}, u)', error: [syntax, static, runtime]}
  - {name: position-argument, module: 'functions f(x: int) = position(u)', error: [syntax, static, runtime]}
  - {name: match-subject, module: 'functions f(x: int) = match u with | _ => 1', error: [syntax, static, runtime]}
  - {name: later-arm, module: 'functions f(x: int) = match 1 with | _ => 1 | _ => u', error: [syntax, static, runtime]}
  - {name: bound-by-another-arm, module: 'functions f(x: int) = match 1 with | u => 1 | _ => u', error: [syntax, static, runtime]}
  - {name: after-its-arm, module: 'functions f(x: int) = (match 1 with | u => 1, u)', error: [syntax, static, runtime]}
  - {name: own-subject, module: 'functions f(x: int) = match u with | u => 1', error: [syntax, static, runtime]}
  - {name: comprehension-head, module: 'functions f(x: int) = {u | a <- {}}', error: [syntax, static, runtime]}
  - {name: comprehension-key, module: 'functions f(x: int) = {u |-> a | (a |-> b) <- {}}', error: [syntax, static, runtime]}
  - {name: comprehension-value, module: 'functions f(x: int) = {a |-> u | (a |-> b) <- {}}', error: [syntax, static, runtime]}
  - {name: generator-source, module: 'functions f(x: int) = {a | a <- u}', error: [syntax, static, runtime]}
  - {name: map-generator-source, module: 'functions f(x: int) = {a |-> b | (a |-> b) <- u}', error: [syntax, static, runtime]}
  - {name: own-source, module: 'functions f(x: int) = {u | u <- u}', error: [syntax, static, runtime]}
  - {name: comprehension-condition, module: 'functions f(x: int) = {a | a <- {}, u}', error: [syntax, static, runtime]}
  - name: before-its-generator
    module: 'functions f(x: int) = {1 | u > 0, u <- {}}'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R23.generators]
  - {name: after-its-comprehension, module: 'functions f(x: int) = ({u | u <- {}}, u)', error: [syntax, static, runtime]}
  - {name: match-clause-subject, module: 'functions f(x: int) = {a | a <- {}, match u with | _}', error: [syntax, static, runtime]}
  - name: in-the-expression
    module: 'types'
    expr: 'if true then 1 else u'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 1}}
  - {name: parameter-of-another-function, module: 'functions f(u: int) = 1  g(x: int) = u', error: [syntax, static, runtime]}
  - name: in-top
    module: 'lattices L where type = int top = u bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - {name: in-bottom, module: 'lattices L where type = int top = 1 lub(a, b) = a bottom = a', error: [syntax, static, runtime]}
  - name: in-lub
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = u'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - {name: in-glb, module: 'lattices L where type = int top = 1 bottom = 0 glb(c, d) = a', error: [syntax, static, runtime]}
  - name: in-a-forward-rule
    module: 'properties p: MaySet property rules p(prev -> A(x)) = u'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - {name: in-a-backward-rule, module: 'properties p: MaySet property rules p(A(x) -> next) = u', error: [syntax, static, runtime]}
  - name: in-a-start-rule
    module: 'properties p: MaySet property rules p(_.start) = u'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - {name: in-an-end-rule, module: 'properties p: MaySet property rules p(A(u).end) = u  p(_.end) = u', error: [syntax, static, runtime]}
  - name: in-a-chain
    module: 'control-flow rules A(x) = entry -> u -> exit'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - {name: after-node-in-a-chain, module: 'control-flow rules A(x) = entry -> node u -> exit', error: [syntax, static, runtime]}
  - {name: in-a-later-chain, module: 'control-flow rules A(x) = entry -> exit, u', error: [syntax, static, runtime]}
  - name: in-a-root-chain
    module: 'control-flow rules node B(u) root A(x) = start -> u -> end'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - name: this-outside-a-chain
    module: 'properties p: MaySet property rules p(prev -> _) = {this}'
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R2.reserved
  - {name: host-object-member, module: 'functions f(x: int) = constructor', error: [syntax, static, runtime]}
