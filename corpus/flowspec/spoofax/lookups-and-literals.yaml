section: Match
level: must
ruling: FLOWSPEC-R43.published
rule: >-
  With `spoofax`, `m[k]` looks a key up, tighter than any prefix, and integers, strings and booleans are patterns that
  match by equality.
defaults:
  features: [spoofax]
cases:
  - name: lookup
    expr: '{1 |-> 5, 2 |-> 6}[2]'
    value: 6
  - {name: lookup-spread, expr: '{1 |-> 5} [ 0 + 1 ]', value: 5}
  - {name: lookup-by-a-term, expr: 'match {A(1) |-> 5} with | m => m[A(1)]', value: 5}
  - {name: lookup-three-times, expr: '{1 |-> {2 |-> {3 |-> 4}}}[1][2] [3]', value: 4}
  - {name: lookup-before-minus, expr: '-{1 |-> 5}[1]', value: -5}
  - {name: lookup-before-not, expr: '!{1 |-> true}[1]', value: false}
  - {name: lookup-before-times, expr: '2 * {1 |-> 5}[1]', value: 10}
  - {name: missing-key, expr: '{1 |-> 5}[2]', error: [static, runtime]}
  - {name: key-of-another-kind, expr: '{1 |-> 5}[true]', error: [static, runtime]}
  - {name: lookup-in-empty, expr: '{}[1]', error: [static, runtime]}
  - {name: lookup-in-a-set, expr: '{1}[1]', error: [syntax, static, runtime]}
  - {name: lookup-in-a-tuple, expr: '(1, 2)[0]', error: [syntax, static, runtime]}
  - name: unknown-key-variable
    expr: 'if true then 1 else {}[u]'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: unknown-map-variable
    expr: 'if true then 1 else u[1]'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - {name: no-key, expr: 'm[]', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - {name: two-keys, expr: 'm[1, 2]', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: integer-pattern
    expr: 'match 2 with | 1 => 10 | 2 => 20 | _ => 30'
    value: 20
  - {name: negative-pattern, expr: 'match -1 with | 1 => 10 | -1 => 20', value: 20}
  - {name: string-pattern, expr: 'match "b" with | "a" => 10 | "B" => 20 | "b" => 30', value: 30}
  - {name: true-pattern, expr: 'match true with | false => 10 | true => 20', value: 20}
  - {name: false-pattern, expr: 'match false with | true => 10 | false => 20', value: 20}
  - {name: pattern-of-another-kind, expr: 'match 1 with | true => 10 | "1" => 20 | _ => 30', value: 30, note: Uses the equality of Python}
  - {name: variable-starts-with-true, expr: 'match 4 with | trueish => trueish', value: 4}
  - name: in-a-generator
    expr: '{b | (1, b) <- {(1, 5), (2, 6)}}'
    gives: '{5}'
    premises: [FLOWSPEC-R23.unfit-member]
  - name: in-a-flow-rule
    module: 'control-flow rules root A(1, "a") = start -> end'
    ast: '[A(2, "a"), A(1, "a"), A(1, "b")]'
    edges: '/1:start -> /1:end'
  - name: pattern-too-large
    expr: 'match 1 with | 9223372036854775808 => 1'
    accepted: false
    premises: [FLOWSPEC-R5.huge-literal, FLOWSPEC-R43.forms]
  - name: list-patterns-stay-out
    expr: 'match x with | [] => 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {accepted: true}}
  - name: list-pattern-on-a-list
    module: 'control-flow rules root A([]) = start -> end'
    ast: '[A([1]), A([])]'
    error: syntax
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {edges: '/1:start -> /1:end'}}
  - {name: lookup-of-false, expr: '{1 |-> false}[1]', value: false}
  - name: thirty-unclosed
    sizes: 30
    expr: '<<if true then 1 else m[>>'
    one_of: [{accepted: false}, {error: limit}]
    note: Reads each key again after a failure
    premises: [FLOWSPEC-R43.forms]
  - name: thirty-unclosed-after-a-sign
    sizes: 30
    expr: '<<-1[>>'
    one_of: [{accepted: false}, {error: limit}]
    note: Reads each key twice, for a sign and for a negation
    premises: [FLOWSPEC-R43.forms]
