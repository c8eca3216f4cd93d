section: Term Positions
level: must
ruling: FLOWSPEC-R25.subterms
rule: >-
  A constructor term of the program keeps its path wherever it is passed. For us every other subterm does too, and a
  built value has none.
defaults:
  prelude: |
    control-flow rules root Main(a) = start -> a -> end node R(_, _, _)
    properties p: MaySet
    functions same(x: term) = x
    property rules p(_.start) = {}
  ast: 'Main(R(A("s", 7), [B(), B(), C()], (B(), [])))'
cases:
  - name: whole-tree
    prelude: |
      control-flow rules root A() = start -> end
      properties p: MaySet
      property rules
    module: |
      p(w.start) = {position(w)}
      p(prev -> _) = p(prev)
    ast: 'A()'
    edges: 'start -> end'
    facts:
      p: {start end: '{/}'}
    or_facts: [{p: {start: '{} => {/}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: child
    module: |
      p(prev -> R(a, _, _)) = {position(a)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', end: '{/0/0}'}
  - name: string
    module: |
      p(prev -> R(A(s, _), _, _)) = {position(s)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0/0}', end: '{/0/0/0}'}
    ruling: FLOWSPEC-R25.leaves
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: integer
    module: |
      p(prev -> R(A(_, n), _, _)) = {position(n)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0/1}', end: '{/0/0/1}'}
    ruling: FLOWSPEC-R25.leaves
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: list
    module: |
      p(prev -> R(_, l, _)) = {position(l)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/1}', end: '{/0/1}'}
    ruling: FLOWSPEC-R25.leaves
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: empty-list
    module: |
      p(prev -> R(_, _, (_, l))) = {position(l)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/2/1}', end: '{/0/2/1}'}
    ruling: FLOWSPEC-R25.leaves
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: tuple
    module: |
      p(prev -> R(_, _, t)) = {position(t)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/2}', end: '{/0/2}'}
    ruling: FLOWSPEC-R25.leaves
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: third-element
    module: |
      p(prev -> R(_, Cons(_, Cons(_, Cons(x, _))), _)) = {position(x)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/1/2}', end: '{/0/1/2}'}
    premises: [FLOWSPEC-R32.list-patterns]
  - name: alias
    module: |
      p(prev -> R(a@A(_, _), _, _)) = {position(a)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', end: '{/0/0}'}
  - name: through-a-call
    module: |
      p(prev -> R(a, _, _)) = {position(same(a))}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', end: '{/0/0}'}
    ruling: FLOWSPEC-R25.argument
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: through-if
    module: |
      p(prev -> R(a, _, (b, _))) = {position(if false then a else b)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/2/0}', end: '{/0/2/0}'}
    ruling: FLOWSPEC-R25.argument
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: through-match
    module: |
      p(prev -> R(a, _, _)) = {match a with | A(_, n) => position(n)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0/1}', end: '{/0/0/1}'}
    premises: [FLOWSPEC-R25.leaves]
  - name: through-a-built-term
    module: |
      p(prev -> R(a, _, _)) = {match W((1, a)) with | W((_, x)) => position(x)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', end: '{/0/0}'}
  - name: through-a-set
    module: |
      p(prev -> R(a, _, (l, _))) = {{position(x) | x <- {a} \/ {l}}}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {{/0/0, /0/2/0}}', end: '{{/0/0, /0/2/0}}'}
    ruling: FLOWSPEC-R25.from-a-set
    readings:
      other:
        one_of:
          - edges: 'start -> /0 -> end'
            facts:
              p: {start: '{}', /0: '{} => {{/0/0, /0/1/0}}', end: '{{/0/0, /0/1/0}}'}
          - edges: 'start -> /0 -> end'
            facts:
              p: {start: '{}', /0: '{} => {{/0/0, /0/1/1}}', end: '{{/0/0, /0/1/1}}'}
      refused: {error: [syntax, static, runtime]}
  - name: through-a-map
    module: |
      p(prev -> R(a, _, (l, _))) = {{position(k) |-> position(v) | (k |-> v) <- {a |-> l}}}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {{/0/0 |-> /0/2/0}}', end: '{{/0/0 |-> /0/2/0}}'}
    premises: [FLOWSPEC-R25.from-a-set]
  - name: equal-terms-differ-in-position
    module: |
      p(prev -> R(_, Cons(x, Cons(y, _)), _)) = {(x == y, position(x) == position(y))}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {(true, false)}', end: '{(true, false)}'}
    premises: [FLOWSPEC-R32.list-patterns]
  - name: one-term-has-one-position
    module: |
      p(prev -> R(x@y, _, _)) = {position(x) == position(y)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {true}', end: '{true}'}
  - name: equal-terms-are-one-member
    module: |
      p(prev -> R(_, Cons(x, _), (y, _))) = {({x, y, B()}, {position(x), position(y)})}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {({B()}, {/0/1/0, /0/2/0})}', end: '{({B()}, {/0/1/0, /0/2/0})}'}
    premises: [FLOWSPEC-R32.list-patterns]
  - name: equal-to-a-built-term
    module: |
      p(prev -> R(a, _, _)) = {(a == A("s", 7), A("s", 7) in {a}, a == A("s", 8))}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {(true, true, false)}', end: '{(true, true, false)}'}
  - name: leaves-are-plain-values
    module: |
      p(prev -> R(A(s, n), _, _)) = {(n + 1, -n, n < 8, s == "s", {7} \ {n})}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {(8, -7, true, true, {})}', end: '{(8, -7, true, true, {})}'}
  - name: position-is-no-string
    module: |
      p(prev -> R(a, _, _)) = {position(a) == "/0"}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {false}', end: '{false}'}
    level: open
    ruling: FLOWSPEC-R19.kinds
  - name: tail-is-a-list
    module: |
      p(prev -> R(_, Cons(_, t), _)) = {t}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {[B(), C()]}', end: '{[B(), C()]}'}
    premises: [FLOWSPEC-R32.list-patterns]
  - name: empty-tail-equals-the-empty-list
    module: |
      p(prev -> R(_, l@Cons(_, Cons(_, Cons(_, t))), (_, e))) = {(t == e, t == l)}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {(true, false)}', end: '{(true, false)}'}
    premises: [FLOWSPEC-R32.list-patterns]
  - name: list-is-no-built-term
    module: |
      p(prev -> R(_, _, (_, e))) = {(e == Nil(), e == (), e == {})}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {(false, false, false)}', end: '{(false, false, false)}'}
    level: open
    ruling: FLOWSPEC-R19.kinds
  - name: of-a-tail
    module: |
      p(prev -> R(_, Cons(_, t), _)) = {position(t)}
      p(prev -> _) = p(prev)
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R25.built
    premises: [FLOWSPEC-R32.list-patterns]
  - name: of-a-rebuilt-term
    module: |
      p(prev -> R(A(s, n), _, _)) = {position(A(s, n))}
      p(prev -> _) = p(prev)
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R25.built
  - name: of-a-computed-integer
    module: |
      p(prev -> R(A(_, n), _, _)) = {position(n + 0)}
      p(prev -> _) = p(prev)
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R25.built
  - name: of-a-position
    module: |
      p(prev -> w@R(_, _, _)) = {position(position(w))}
      p(prev -> _) = p(prev)
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R25.built
  - name: positions-have-no-order
    module: |
      p(prev -> R(a, l, _)) = {position(a) < position(l)}
      p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R17.order
  - name: list-is-no-generator
    module: |
      p(prev -> R(_, l, _)) = {{x | x <- l}}
      p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R32.list-members
    readings:
      elements: {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {{B(), C()}}', end: '{{B(), C()}}'}}}
  - name: list-has-no-members
    module: |
      p(prev -> R(_, l, _)) = {B() in l}
      p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R32.list-members
    readings: {elements: {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {true}', end: '{true}'}}}}
  - name: cons-takes-a-list-apart
    module: |
      p(prev -> R(_, Cons(x, _), _)) = {x}
      p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {B()}', end: '{B()}'}
    ruling: FLOWSPEC-R32.list-patterns
    readings: {never: {facts: {p: {start /0 end: '{}'}}}}
