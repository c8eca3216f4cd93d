section: Variables and References
level: must
rule: >-
  Wildcards may repeat, and arms may share names. We refuse a name that is bound twice in one pattern or parameter list,
  or defined twice.
defaults:
  expr: '0'
cases:
  - name: in-a-constructor-pattern
    module: 'functions f(x: term) = match x with | A(a, a) => 1'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: in-a-tuple-pattern
    module: 'functions f(x: term) = match x with | _ => 1 | (a, b, a) => 1'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: at-two-depths
    module: 'functions f(x: term) = match x with | A(B(a), (_, a)) => 1'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: alias-and-its-part
    module: 'functions f(x: term) = match x with | a@A(a) => 1'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: in-a-generator
    module: 'functions f(x: int) = {1 | (a, a) <- x}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: key-and-value
    module: 'functions f(x: term) = {1 |-> 1 | (a |-> a) <- x}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: in-a-match-clause
    module: 'functions f(x: int) = {1 | y <- {1}, match x with | _ | (a, a)}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: in-a-node-rule
    module: 'control-flow rules node A(a, a)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: in-a-flow-rule
    module: 'control-flow rules A(a, a) = entry -> exit'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: in-a-root-rule
    module: 'control-flow rules root A(a, a) = start -> end'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: in-a-forward-rule
    module: 'properties p: MaySet property rules p(prev -> A(a, a)) = {}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: in-a-backward-rule
    module: 'properties p: MaySet property rules p(A(a, a) -> next) = {}'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: in-a-start-rule
    module: 'properties p: MaySet property rules p(A(a, a).start) = {}'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: neighbour-and-pattern
    module: 'properties p: MaySet property rules p(a -> A(a)) = {}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: function-parameters
    module: 'functions f(a: int, b: int, a: int) = 1'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: lub-parameters
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, a) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {value: 0}}
  - name: glb-parameters
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, a) = a'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.repeated-variable]
  - name: two-types
    module: 'types T = | A() T = | B()'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: two-lattices
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a L where type = int top = 1 bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: lattice-named-may-set
    module: 'lattices MaySet where type = int top = 1 bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: lattice-named-must-set
    module: 'lattices MustSet where type = int top = 1 bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.duplicate]
  - name: lattice-named-map
    module: 'lattices Map where type = int top = 1 bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: two-functions
    module: 'functions f(x: int) = 1  f(x: int) = 2'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: two-functions-of-different-counts
    module: 'functions f(x: int) = 1  f(x: int, y: int) = 2'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: two-functions-in-two-sections
    module: 'functions f(x: int) = 1 functions f(x: int) = 1'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.duplicate]
  - name: two-properties
    module: 'properties p: MaySet p: MaySet'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: property-then-function
    module: 'properties p: MaySet functions p(x: int) = 1'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: function-then-property
    module: 'functions p(x: int) = 1 properties p: MaySet'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.duplicate]
  - name: type-and-lattice-may-share
    module: 'types L = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = a'
    one_of: [{value: 0}, {error: [syntax, static]}]
  - {name: wildcards-may-repeat, module: 'functions f(x: int) = match (x, x) with | (_, _) => 1', value: 0}
  - {name: arms-may-reuse-a-name, module: 'functions f(x: int) = match A(x) with | A(a) => a | B(a) => a', value: 0}
  - name: repeated-variable-is-matched
    expr: 'match (1, 2) with | (a, a) => a | _ => 0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.repeated-variable
    readings: {one-binds: {one_of: [{value: 1}, {value: 2}]}, equal: {value: 0}}
  - name: first-variable-counts-too
    expr: 'match (1, 2) with | (a, a) => 0 | _ => 0'
    error: [syntax, static, runtime]
    same_as: {source: 'module m', input: {expr: 'match (0, 1, 2) with | (b, a, a) => 0 | _ => 0'}}
    ruling: FLOWSPEC-R14.repeated-variable
    tolerates: [FLOWSPEC-R14.repeated-variable]
    note: Fails only where `(b, a, a)` gets another answer, as when the index 0 stands for "not found"
