section: Property Lookup
level: must
ruling: FLOWSPEC-R43.older
rule: >-
  With `spoofax`, the input may supply an external property: by a term's path, else by an equal term, else for every
  term.
defaults:
  features: [spoofax]
  prelude: |
    control-flow rules root Main(a) = start -> a -> end node N(_)
    properties p: MaySet external kin: Set(name) size: int row: term
    property rules p(_.start) = {}
  module: |
    p(prev -> N(x)) = kin(x)
    p(prev -> _) = p(prev)
  ast: 'Main(N(A(1)))'
cases:
  - name: by-path
    input: {external: {kin: {'_': {$set: [any]}, 'A(1)': {$set: [term]}, /0/0: {$set: [path]}}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {path}', end: '{path}'}
  - name: by-term
    input: {external: {kin: {'_': {$set: [any]}, 'A(2)': {$set: [other]}, 'A(1)': {$set: [term]}, /0: {$set: [path]}}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {term}', end: '{term}'}
  - name: for-every-term
    input: {external: {kin: {'A(2)': {$set: [other]}, '_': {$set: [any]}}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {any}', end: '{any}'}
  - {name: none-fits, input: {external: {kin: {'A(2)': {$set: [other]}}}}, error: [static, runtime]}
  - name: of-the-own-node
    module: |
      p(prev -> N(x)) = kin(prev)
      p(prev -> _) = p(prev)
    input: {external: {kin: {/0: {$set: [node]}, /0/0: {$set: [child]}}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {node}', end: '{node}'}
  - name: list-for-a-set
    input: {external: {kin: {'_': [a, b, a]}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {a, b}', end: '{a, b}'}
  - name: list-stays-a-list
    module: |
      p(prev -> N(x)) = {row(x)}
      p(prev -> _) = p(prev)
    input: {external: {row: {'_': [2, 1, 2]}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {[2, 1, 2]}', end: '{[2, 1, 2]}'}
  - name: each-property-has-its-own
    module: |
      p(prev -> N(x)) = {size(x) + 1}
      p(prev -> _) = p(prev)
    input: {external: {kin: {'_': {$set: [a]}}, size: {'_': 4}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {5}', end: '{5}'}
  - name: built-argument
    module: |
      p(prev -> N(x)) = {size(B(1))}
      p(prev -> _) = p(prev)
    input: {external: {size: {'B(1)': 4, '_': 0}}}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {4}', end: '{4}'}
