section: Data Flow, Properties
level: must
ruling: FLOWSPEC-R29.pointwise
rule: >-
  `Map[K, L]` lifts the lattice `L` over keys: its bottom is empty, and `lub` keeps every key and joins the shared ones.
defaults:
  prelude: 'lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b'
cases:
  - {name: bottom, expr: 'Map[string, Max].bottom', gives: '{}'}
  - name: bottom-is-a-map
    expr: 'Map[string, Max].bottom \/ {1}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{1}'}}
  - name: top
    expr: 'Map[string, Max].top'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.top
    readings: {everything: {gives: '*'}}
  - {name: lub-keeps-every-key, expr: 'Map[int, Max].lub({1 |-> 5}, {2 |-> 6})', gives: '{1 |-> 5, 2 |-> 6}'}
  - name: lub-joins-shared-keys
    expr: 'Map[int, Max].lub({1 |-> 5, 2 |-> 3}, {1 |-> 4, 2 |-> 6})'
    gives: '{1 |-> 5, 2 |-> 6}'
    note: Uses the union of maps
  - {name: lub-with-empty-left, expr: 'Map[int, Max].lub({}, {1 |-> 5})', gives: '{1 |-> 5}'}
  - {name: lub-with-empty-right, expr: 'Map[int, Max].lub({1 |-> 5}, {})', gives: '{1 |-> 5}'}
  - name: lub-keeps-a-bottom-value
    expr: 'Map[int, Max].lub({1 |-> 0}, {1 |-> 0, 2 |-> 0})'
    gives: '{1 |-> 0, 2 |-> 0}'
    ruling: FLOWSPEC-R29.bottom-values
    readings: {dropped: {gives: '{}'}}
  - {name: lub-of-may-sets, expr: 'Map[int, MaySet].lub({1 |-> {5}}, {1 |-> {6}})', gives: '{1 |-> {5, 6}}'}
  - name: lub-of-must-sets
    expr: 'Map[int, MustSet[int]].lub({1 |-> {5, 6}, 2 |-> {7}}, {1 |-> {6}})'
    gives: '{1 |-> {6}, 2 |-> {7}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: lub-of-maps
    expr: 'Map[int, Map[int, Max]].lub({1 |-> {2 |-> 5}}, {1 |-> {2 |-> 4, 3 |-> 1}})'
    gives: '{1 |-> {2 |-> 5, 3 |-> 1}}'
  - name: lub-keeps-sides
    module: 'lattices Odd where type = int top = 9 bottom = 0 lub(a, b) = a - b'
    expr: 'Map[int, Odd].lub({1 |-> 7}, {1 |-> 2, 2 |-> 3})'
    one_of: [{gives: '{1 |-> 5, 2 |-> 3}'}, {gives: '{1 |-> -5, 2 |-> 3}'}]
  - name: glb-keeps-shared-keys
    expr: 'Map[int, MaySet].glb({1 |-> {5, 6}, 3 |-> {1}}, {1 |-> {6, 7}, 4 |-> {1}})'
    gives: '{1 |-> {6}}'
    ruling: FLOWSPEC-R27.glb
    readings: {absent: {error: [syntax, static, runtime]}}
  - name: glb-with-empty
    module: 'lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b'
    expr: 'Map[int, Min].glb({1 |-> 5}, {})'
    gives: '{}'
    premises: [FLOWSPEC-R27.glb]
  - name: glb-keeps-a-bottom-value
    expr: 'Map[int, MaySet].glb({1 |-> {5}}, {1 |-> {6}})'
    gives: '{1 |-> {}}'
    premises: [FLOWSPEC-R27.glb, FLOWSPEC-R29.bottom-values]
  - name: glb-of-a-lattice-without-lub
    module: 'lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b'
    expr: 'Map[int, Min].glb({1 |-> 5}, {1 |-> 4})'
    gives: '{1 |-> 4}'
    premises: [FLOWSPEC-R27.glb]
  - name: leq-by-value
    expr: 'Map[int, Max].leq({1 |-> 4}, {1 |-> 5, 2 |-> 1})'
    value: true
    ruling: FLOWSPEC-R26.leq
    readings: {absent: {error: [syntax, static, runtime]}}
  - {name: leq-with-a-larger-value, expr: 'Map[int, Max].leq({1 |-> 6}, {1 |-> 5})', value: false, premises: [FLOWSPEC-R26.leq]}
  - name: bottom-value-is-not-absent
    expr: 'Map[int, Max].leq({1 |-> 0}, {})'
    value: false
    ruling: FLOWSPEC-R29.bottom-values
    readings: {dropped: {value: true}}
    premises: [FLOWSPEC-R26.leq]
  - {name: lub-of-a-set-left, expr: 'Map[int, Max].lub({1}, {1 |-> 5})', error: [syntax, static, runtime]}
  - name: glb-of-an-integer-right
    module: 'lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b'
    expr: 'Map[int, Min].glb({1 |-> 5}, 1)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R27.glb]
  - name: no-arguments
    expr: 'Map.bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
    tolerates: [FLOWSPEC-R43.without-the-feature]
  - name: one-argument
    expr: 'Map[Max].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
  - name: three-arguments
    expr: 'Map[int, Max, Max].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
  - name: values-are-no-lattice
    expr: 'Map[Max, int].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: values-are-a-tuple
    expr: 'Map[int, Max * Max].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
    tolerates: [FLOWSPEC-R11.other-forms, FLOWSPEC-R14.unknown-definition]
  - name: inner-lattice-is-unknown
    expr: 'Map[int, Map[int, Nowhere]].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: shared-key-bound-to-zero
    module: 'lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b'
    expr: '(Map[int, Min].glb({1 |-> 0}, {1 |-> 4}), Map[int, Min].glb({1 |-> 4}, {1 |-> 0}))'
    gives: '({1 |-> 0}, {1 |-> 0})'
    premises: [FLOWSPEC-R27.glb, FLOWSPEC-R29.bottom-values]
  - name: lub-keeps-a-false-value
    module: 'lattices And where type = bool top = false bottom = true lub(a, b) = a && b'
    expr: 'Map[int, And].lub({1 |-> false, 2 |-> true}, {1 |-> true, 2 |-> false})'
    gives: '{1 |-> false, 2 |-> false}'
    premises: [FLOWSPEC-R29.bottom-values]
    note: Takes a falsy value for an absent key
  - name: lub-leaves-its-operands
    expr: 'match ({1 |-> 5}, {1 |-> 6, 2 |-> 1}) with | (a, b) => (Map[int, Max].lub(a, b), a)'
    gives: '({1 |-> 6, 2 |-> 1}, {1 |-> 5})'
