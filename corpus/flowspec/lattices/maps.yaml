section: Data Flow, Properties
level: open
ruling: FLOWSPEC-R29
rule: >-
  `Map[K, L]` lifts the lattice `L` over keys: `lub` keeps every key, `glb` the shared ones, and there is no top.
defaults:
  prelude: |
    lattices
      Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      Full where
        type = int top = 9 bottom = 0
        lub(a, b) = if a > b then a else b
        glb(a, b) = if a < b then a else b
cases:
  - {name: bottom, expr: 'Map[string, Max].bottom', gives: '{}'}
  - {name: bottom-is-a-map, expr: 'Map[string, Max].bottom \/ {1}', error: [runtime, static], ruling: [FLOWSPEC-R21, FLOWSPEC-R29]}
  - {name: top, expr: 'Map[string, Max].top', error: runtime}
  - {name: lub-keeps-every-key, expr: 'Map[int, Max].lub({1 |-> 5}, {2 |-> 6})', gives: '{1 |-> 5, 2 |-> 6}'}
  - name: lub-joins-shared-keys
    expr: 'Map[int, Max].lub({1 |-> 5, 2 |-> 3}, {1 |-> 4, 2 |-> 6})'
    gives: '{1 |-> 5, 2 |-> 6}'
    note: Uses the union of maps
  - {name: lub-with-empty-left, expr: 'Map[int, Max].lub({}, {1 |-> 5})', gives: '{1 |-> 5}'}
  - {name: lub-with-empty-right, expr: 'Map[int, Max].lub({1 |-> 5}, {})', gives: '{1 |-> 5}'}
  - {name: lub-keeps-a-bottom-value, expr: 'Map[int, Max].lub({1 |-> 0}, {1 |-> 0, 2 |-> 0})', gives: '{1 |-> 0, 2 |-> 0}'}
  - {name: lub-of-may-sets, expr: 'Map[int, MaySet].lub({1 |-> {5}}, {1 |-> {6}})', gives: '{1 |-> {5, 6}}'}
  - {name: lub-of-must-sets, expr: 'Map[int, MustSet[int]].lub({1 |-> {5, 6}, 2 |-> {7}}, {1 |-> {6}})', gives: '{1 |-> {6}, 2 |-> {7}}'}
  - name: lub-of-maps
    expr: 'Map[int, Map[int, Max]].lub({1 |-> {2 |-> 5}}, {1 |-> {2 |-> 4, 3 |-> 1}})'
    gives: '{1 |-> {2 |-> 5, 3 |-> 1}}'
  - name: lub-keeps-sides
    expr: 'Map[int, Odd].lub({1 |-> 7}, {1 |-> 2, 2 |-> 3})'
    module: 'lattices Odd where type = int top = 9 bottom = 0 lub(a, b) = a - b'
    gives: '{1 |-> 5, 2 |-> 3}'
  - name: glb-keeps-shared-keys
    expr: 'Map[int, Full].glb({1 |-> 5, 2 |-> 3, 3 |-> 1}, {1 |-> 4, 2 |-> 6, 4 |-> 1})'
    gives: '{1 |-> 4, 2 |-> 3}'
  - {name: glb-with-empty, expr: 'Map[int, Full].glb({1 |-> 5}, {})', gives: '{}'}
  - {name: glb-keeps-a-bottom-value, expr: 'Map[int, MaySet].glb({1 |-> {5}}, {1 |-> {6}})', gives: '{1 |-> {}}'}
  - {name: glb-of-a-lattice-without-lub, expr: 'Map[int, Min].glb({1 |-> 5}, {1 |-> 4})', gives: '{1 |-> 4}'}
  - {name: leq-by-value, expr: 'Map[int, Max].leq({1 |-> 4}, {1 |-> 5, 2 |-> 1})', value: true}
  - {name: leq-with-a-larger-value, expr: 'Map[int, Max].leq({1 |-> 6}, {1 |-> 5})', value: false}
  - {name: bottom-value-is-not-absent, expr: 'Map[int, Max].leq({1 |-> 0}, {})', value: false}
  - {name: lub-of-a-set-left, expr: 'Map[int, Max].lub({1}, {1 |-> 5})', error: [runtime, static]}
  - {name: glb-of-an-integer-right, expr: 'Map[int, Full].glb({1 |-> 5}, 1)', error: [runtime, static]}
  - {name: no-arguments, expr: 'Map.bottom', error: static}
  - {name: one-argument, expr: 'Map[Max].bottom', error: static}
  - {name: three-arguments, expr: 'Map[int, Max, Max].bottom', error: static}
  - {name: values-are-no-lattice, expr: 'Map[Max, int].bottom', error: static}
  - {name: values-are-a-tuple, expr: 'Map[int, Max * Max].bottom', error: static}
  - {name: inner-lattice-is-unknown, expr: 'Map[int, Map[int, Nowhere]].bottom', error: static}
  - name: shared-key-bound-to-zero
    expr: '(Map[int, Full].glb({1 |-> 0}, {1 |-> 4}), Map[int, Full].glb({1 |-> 4}, {1 |-> 0}))'
    gives: '({1 |-> 0}, {1 |-> 0})'
