section: Term Positions
level: open
ruling: FLOWSPEC-R25
rule: Every subterm of the program keeps its path wherever it is passed. A built value and the tail of a list have none.
defaults:
  prelude: |
    control-flow rules root _ = start -> end
    properties p: MaySet
    functions same(x: term) = x
  ast: 'R(A("s", 7), [B(), B(), C()], (B(), []))'
cases:
  - name: whole-tree
    module: 'property rules p(w.start) = {position(w)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/}'}
  - name: child
    module: 'property rules p(R(a, _, _).start) = {position(a)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0}'}
  - name: string
    module: 'property rules p(R(A(s, _), _, _).start) = {position(s)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0/0}'}
  - name: integer
    module: 'property rules p(R(A(_, n), _, _).start) = {position(n)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0/1}'}
  - name: list
    module: 'property rules p(R(_, l, _).start) = {position(l)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/1}'}
  - name: empty-list
    module: 'property rules p(R(_, _, (_, l)).start) = {position(l)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/2/1}'}
  - name: tuple
    module: 'property rules p(R(_, _, t).start) = {position(t)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/2}'}
  - name: third-element
    module: 'property rules p(R(_, Cons(_, Cons(_, Cons(x, _))), _).start) = {position(x)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/1/2}'}
  - name: alias
    module: 'property rules p(R(a@A(_, _), _, _).start) = {position(a)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0}'}
  - name: through-a-call
    module: 'property rules p(R(a, _, _).start) = {position(same(a))}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0}'}
  - name: through-if
    module: 'property rules p(R(a, l, _).start) = {position(if false then a else l)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/1}'}
  - name: through-match
    module: 'property rules p(R(a, _, _).start) = {match a with | A(_, n) => position(n)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0/1}'}
  - name: through-a-built-term
    module: 'property rules p(R(a, _, _).start) = {match W((1, a)) with | W((_, x)) => position(x)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0}'}
  - name: through-a-set
    module: 'property rules p(R(a, l, _).start) = {{position(x) | x <- {a} \/ {l}}}'
    edges: 'start -> end'
    facts:
      p: {start end: '{{/0, /1}}'}
  - name: through-a-map
    module: 'property rules p(R(a, l, _).start) = {{(position(k), position(v)) | (k |-> v) <- {a |-> l}}}'
    edges: 'start -> end'
    facts:
      p: {start end: '{{(/0, /1)}}'}
  - name: equal-terms-differ-in-position
    module: 'property rules p(R(_, Cons(x, Cons(y, _)), _).start) = {(x == y, position(x) == position(y))}'
    edges: 'start -> end'
    facts:
      p: {start end: '{(true, false)}'}
  - name: one-term-has-one-position
    module: 'property rules p(R(x@y, _, _).start) = {position(x) == position(y)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{true}'}
  - name: equal-terms-are-one-member
    module: 'property rules p(R(_, Cons(x, _), (y, _)).start) = {({x, y, B()}, {position(x), position(y)})}'
    edges: 'start -> end'
    facts:
      p: {start end: '{({B()}, {/1/0, /2/0})}'}
  - name: equal-to-a-built-term
    module: 'property rules p(R(a, _, _).start) = {(a == A("s", 7), A("s", 7) in {a}, a == A("s", 8))}'
    edges: 'start -> end'
    facts:
      p: {start end: '{(true, true, false)}'}
  - name: leaves-are-plain-values
    module: 'property rules p(R(A(s, n), _, _).start) = {(n + 1, -n, n < 8, s == "s", {7 |-> 1} \ {n})}'
    edges: 'start -> end'
    facts:
      p: {start end: '{(8, -7, true, true, {})}'}
  - name: position-is-no-string
    module: 'property rules p(R(a, _, _).start) = {position(a) == "/0"}'
    edges: 'start -> end'
    facts:
      p: {start end: '{false}'}
  - name: tail-is-a-list
    module: 'property rules p(R(_, Cons(_, t), _).start) = {t}'
    edges: 'start -> end'
    facts:
      p: {start end: '{[B(), C()]}'}
  - name: empty-tail-equals-the-empty-list
    module: 'property rules p(R(_, l@Cons(_, Cons(_, Cons(_, t))), (_, e)).start) = {(t == e, t == l)}'
    edges: 'start -> end'
    facts:
      p: {start end: '{(true, false)}'}
  - name: list-is-no-built-term
    module: 'property rules p(R(_, _, (_, e)).start) = {(e == Nil(), e == (), e == {})}'
    edges: 'start -> end'
    facts:
      p: {start end: '{(false, false, false)}'}
  - {name: of-a-tail, module: 'property rules p(R(_, Cons(_, t), _).start) = {position(t)}', error: runtime}
  - {name: of-a-rebuilt-term, module: 'property rules p(R(A(s, n), _, _).start) = {position(A(s, n))}', error: runtime}
  - {name: of-a-computed-integer, module: 'property rules p(R(A(_, n), _, _).start) = {position(n + 0)}', error: runtime}
  - {name: of-a-position, module: 'property rules p(w.start) = {position(position(w))}', error: runtime}
  - {name: positions-have-no-order, module: 'property rules p(R(a, l, _).start) = {position(a) < position(l)}', error: [runtime, static]}
  - {name: list-is-no-generator, module: 'property rules p(R(_, l, _).start) = {{x | x <- l}}', error: [runtime, static]}
  - {name: list-has-no-members, module: 'property rules p(R(_, l, _).start) = {B() in l}', error: [runtime, static]}
