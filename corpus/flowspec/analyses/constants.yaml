section: Data Flow
level: must
ruling: FLOWSPEC-R40.least
rule: A forward analysis over a map into a lattice of its own finds the variables that hold one known number.
defaults:
  prelude: |
    control-flow rules
      root Proc(body) = start -> body -> end
      Pass() = entry -> exit
      Only(a) = entry -> a -> exit
      Seq(a, b) = entry -> a -> b -> exit
      Seq3(a, b, c) = entry -> a -> b -> c -> exit
      Seq4(a, b, c, d) = entry -> a -> b -> c -> d -> exit
      Seq5(a, b, c, d, e) = entry -> a -> b -> c -> d -> e -> exit
      node Let(_, _)
      node Show(_)
      Return(_) = entry -> this -> end
      If(_, yes, no) = entry -> this -> yes -> exit, this -> no -> exit
      While(_, body) = entry -> this -> body -> this -> exit
      Repeat(body, _) = entry -> body -> this -> body, this -> exit
      Forever(body) = entry -> this -> body -> this
    types
      Number = | Never() | Is(int) | Any()
    lattices
      Flat where
        type = Number
        top = Any()
        bottom = Never()
        lub(a, b) = if a == b || b == Never() then a else if a == Never() then b else Any()
    functions
      without(m: Map[name, Flat], x: name) = {k |-> v | (k |-> v) <- m, k != x}
    properties
      known: Map[name, Flat]
    property rules
      known(_.start) = Map[name, Flat].bottom
      known(prev -> Let(x, Num(n))) = without(known(prev), x) \/ {x |-> Is(n)}
      known(prev -> Let(x, Var(y))) = without(known(prev), x) \/ {x |-> v | (k |-> v) <- known(prev), k == y}
      known(prev -> Let(x, _)) = without(known(prev), x) \/ {x |-> Any()}
      known(prev -> _) = known(prev)
cases:
  - name: straight-line
    ast: |
      Proc(Seq4(
        Let("a", Num(1)),
        Let("b", Add(Var("a"), Var("c"))),
        Let("a", Add(Var("b"), Var("c"))),
        Show(Add(Var("a"), Var("c")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/3 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {a |-> Is(1)}'
        /0/1: '{a |-> Is(1)} => {a |-> Is(1), b |-> Any()}'
        /0/2: '{a |-> Is(1), b |-> Any()} => {a |-> Any(), b |-> Any()}'
        /0/3 end: '{a |-> Any(), b |-> Any()}'
  - name: assigns-what-it-reads
    ast: |
      Proc(Seq5(
        Show(Add(Var("i"), Var("n"))),
        Let("i", Add(Var("i"), Var("n"))),
        Let("k", Num(2)),
        Let("j", Var("k")),
        Show(Add(Var("i"), Var("n")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/3 -> /0/4 -> end'
    facts:
      known:
        start /0/0: '{}'
        /0/1: '{} => {i |-> Any()}'
        /0/2: '{i |-> Any()} => {i |-> Any(), k |-> Is(2)}'
        /0/3: '{i |-> Any(), k |-> Is(2)} => {i |-> Any(), j |-> Is(2), k |-> Is(2)}'
        /0/4 end: '{i |-> Any(), j |-> Is(2), k |-> Is(2)}'
  - name: branches-agree
    ast: |
      Proc(Seq(
        If(Var("c"), Seq(Let("x", Num(1)), Show(Add(Var("a"), Var("b")))), Seq(Show(Add(Var("a"), Var("b"))), Let("x", Num(1)))),
        Let("y", Var("x"))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/1 -> end, /0/0 -> /0/0/2/0 -> /0/0/2/1 -> /0/1'
    facts:
      known:
        start /0/0: '{}'
        /0/0/1/0: '{} => {x |-> Is(1)}'
        /0/0/1/1: '{x |-> Is(1)}'
        /0/0/2/0: '{}'
        /0/0/2/1: '{} => {x |-> Is(1)}'
        /0/1: '{x |-> Is(1)} => {x |-> Is(1), y |-> Is(1)}'
        end: '{x |-> Is(1), y |-> Is(1)}'
  - name: branches-differ
    ast: |
      Proc(Seq(
        If(Var("c"), Seq(Let("x", Num(1)), Let("y", Add(Var("a"), Var("b")))), Seq(Let("x", Num(2)), Let("z", Add(Var("a"), Var("c"))))),
        Show(Add(Var("x"), Var("y")))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/1 -> end, /0/0 -> /0/0/2/0 -> /0/0/2/1 -> /0/1'
    facts:
      known:
        start /0/0: '{}'
        /0/0/1/0: '{} => {x |-> Is(1)}'
        /0/0/1/1: '{x |-> Is(1)} => {x |-> Is(1), y |-> Any()}'
        /0/0/2/0: '{} => {x |-> Is(2)}'
        /0/0/2/1: '{x |-> Is(2)} => {x |-> Is(2), z |-> Any()}'
        /0/1 end: '{x |-> Any(), y |-> Any(), z |-> Any()}'
  - name: empty-else
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq(Let("x", Num(2)), Let("a", Var("x"))), Pass()),
        Show(Add(Var("a"), Var("b")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> /0/2 -> end, /0/1 -> /0/2'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(1)}'
        /0/1: '{x |-> Is(1)}'
        /0/1/1/0: '{x |-> Is(1)} => {x |-> Is(2)}'
        /0/1/1/1: '{x |-> Is(2)} => {a |-> Is(2), x |-> Is(2)}'
        /0/2 end: '{a |-> Is(2), x |-> Any()}'
  - name: both-branches-empty
    ast: 'Proc(Seq3(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Pass(), Pass()), Show(Add(Var("a"), Var("b")))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    facts:
      known: {start: '{}', /0/0: '{} => {x |-> Any()}', /0/1 /0/2 end: '{x |-> Any()}'}
  - name: nested-branches
    ast: |
      Proc(Seq3(
        Let("x", Num(0)),
        If(Var("a"), Only(If(Var("b"), Only(Let("x", Num(1))), Only(Let("y", Add(Var("x"), Var("a")))))), Only(Let("y", Add(Var("x"), Var("a"))))),
        Show(Add(Var("x"), Var("a")))))
    edges: >-
      start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/0/1/0 -> /0/2 -> end, /0/1 -> /0/1/2/0 -> /0/2, /0/1/1/0 ->
      /0/1/1/0/2/0 -> /0/2
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(0)}'
        /0/1 /0/1/1/0: '{x |-> Is(0)}'
        /0/1/1/0/1/0: '{x |-> Is(0)} => {x |-> Is(1)}'
        /0/1/1/0/2/0 /0/1/2/0: '{x |-> Is(0)} => {x |-> Is(0), y |-> Any()}'
        /0/2 end: '{x |-> Any(), y |-> Any()}'
  - name: loop
    ast: |
      Proc(Seq4(
        Let("i", Num(0)),
        Let("k", Num(5)),
        While(Add(Var("i"), Var("n")), Seq(Let("s", Add(Var("k"), Var("n"))), Let("i", Add(Var("i"), Var("k"))))),
        Show(Add(Var("k"), Var("n")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/2/1/0 -> /0/2/1/1 -> /0/2 -> /0/3 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {i |-> Is(0)}'
        /0/1: '{i |-> Is(0)} => {i |-> Is(0), k |-> Is(5)}'
        /0/2 /0/2/1/0 /0/2/1/1 /0/3 end: '{i |-> Any(), k |-> Is(5), s |-> Any()}'
  - name: loop-with-an-empty-body
    ast: 'Proc(Seq3(Let("x", Num(3)), While(Add(Var("x"), Var("y")), Pass()), Let("y", Var("x"))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/1 -> /0/2 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(3)}'
        /0/1: '{x |-> Is(3)}'
        /0/2: '{x |-> Is(3)} => {x |-> Is(3), y |-> Is(3)}'
        end: '{x |-> Is(3), y |-> Is(3)}'
  - name: loop-at-the-start
    ast: |
      Proc(Seq(
        While(Var("a"), Seq(Let("b", Add(Var("a"), Var("c"))), Let("a", Num(0)))),
        Show(Add(Var("a"), Var("c")))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/0 -> /0/1 -> end'
    facts:
      known: {start: '{}', /0/0 /0/0/1/0 /0/0/1/1 /0/1 end: '{a |-> Is(0), b |-> Any()}'}
  - name: copies-around-a-loop
    ast: |
      Proc(Seq4(
        Let("a", Num(1)),
        Let("b", Num(1)),
        Let("c", Num(1)),
        While(Add(Var("a"), Var("c")), Seq3(Let("a", Var("b")), Let("b", Var("c")), Let("c", Num(2))))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/3 -> /0/3/1/0 -> /0/3/1/1 -> /0/3/1/2 -> /0/3 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {a |-> Is(1)}'
        /0/1: '{a |-> Is(1)} => {a |-> Is(1), b |-> Is(1)}'
        /0/2: '{a |-> Is(1), b |-> Is(1)} => {a |-> Is(1), b |-> Is(1), c |-> Is(1)}'
        /0/3 /0/3/1/0 /0/3/1/1: '{a |-> Any(), b |-> Any(), c |-> Any()}'
        /0/3/1/2: '{a |-> Any(), b |-> Any(), c |-> Any()} => {a |-> Any(), b |-> Any(), c |-> Is(2)}'
        end: '{a |-> Any(), b |-> Any(), c |-> Any()}'
  - name: nested-loops
    ast: |
      Proc(Seq3(
        Let("i", Num(0)),
        While(Add(Var("i"), Var("n")), Seq3(Let("j", Num(0)), While(Add(Var("j"), Var("n")), Only(Let("j", Var("i")))), Let("i", Num(1)))),
        Show(Add(Var("j"), Var("n")))))
    edges: >-
      start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> /0/1/1/1/1/0 -> /0/1/1/1 -> /0/1/1/2 -> /0/1 -> /0/2 -> end
    facts:
      known:
        start: '{}'
        /0/0: '{} => {i |-> Is(0)}'
        /0/1: '{i |-> Any(), j |-> Any()}'
        /0/1/1/0: '{i |-> Any(), j |-> Any()} => {i |-> Any(), j |-> Is(0)}'
        /0/1/1/1 /0/1/1/1/1/0: '{i |-> Any(), j |-> Any()}'
        /0/1/1/2: '{i |-> Any(), j |-> Any()} => {i |-> Is(1), j |-> Any()}'
        /0/2 end: '{i |-> Any(), j |-> Any()}'
  - name: branch-in-a-loop
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        While(Add(Var("a"), Var("b")), Only(If(Var("x"), Only(Let("a", Var("x"))), Only(Let("y", Add(Var("a"), Var("b"))))))),
        Show(Var("y"))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/0/1/0 -> /0/1 -> /0/2 -> end, /0/1/1/0 -> /0/1/1/0/2/0 -> /0/1'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(1)}'
        /0/1 /0/1/1/0 /0/1/1/0/1/0 /0/1/1/0/2/0 /0/2 end: '{a |-> Is(1), x |-> Is(1), y |-> Any()}'
  - name: body-before-the-test
    ast: |
      Proc(Seq(
        Repeat(Seq(Let("x", Num(1)), Let("y", Add(Var("a"), Var("x")))), Add(Var("y"), Var("b"))),
        Show(Add(Var("a"), Var("x")))))
    edges: 'start -> /0/0/0/0 -> /0/0/0/1 -> /0/0 -> /0/0/0/0, /0/0 -> /0/1 -> end'
    facts:
      known: {start: '{}', /0/0 /0/0/0/0 /0/0/0/1 /0/1 end: '{x |-> Is(1), y |-> Any()}'}
  - name: early-return
    ast: |
      Proc(Seq4(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq(Let("y", Num(2)), Return(Add(Var("x"), Var("y")))), Pass()),
        Let("x", Num(3)),
        Show(Add(Var("x"), Var("y")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> end, /0/1 -> /0/2 -> /0/3 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(1)}'
        /0/1: '{x |-> Is(1)}'
        /0/1/1/0: '{x |-> Is(1)} => {x |-> Is(1), y |-> Is(2)}'
        /0/1/1/1: '{x |-> Is(1), y |-> Is(2)}'
        /0/2: '{x |-> Is(1)} => {x |-> Is(3)}'
        /0/3: '{x |-> Is(3)}'
        end: '{x |-> Any(), y |-> Is(2)}'
  - name: return-from-a-loop
    ast: |
      Proc(Seq(
        While(Var("a"), Seq3(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Only(Return(Add(Var("a"), Var("b")))), Pass()), Let("a", Num(1)))),
        Show(Add(Var("b"), Var("c")))))
    edges: >-
      start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/0/1/1/1/0 -> end, /0/0 -> /0/1 -> end, /0/0/1/1 -> /0/0/1/2 -> /0/0
    facts:
      known: {start: '{}', /0/0 /0/0/1/0 /0/0/1/1 /0/0/1/1/1/0 /0/0/1/2 /0/1 end: '{a |-> Is(1), x |-> Any()}'}
  - name: code-after-a-return
    ast: 'Proc(Seq4(Let("x", Num(1)), Return(Add(Var("x"), Var("a"))), Let("y", Add(Var("b"), Var("c"))), Show(Var("y"))))'
    edges: 'start -> /0/0 -> /0/1 -> end, /0/2 -> /0/3 -> end'
    facts:
      known: {start: '{}', /0/0: '{} => {x |-> Is(1)}', /0/1: '{x |-> Is(1)}', /0/2 /0/3: '{}', end: '{x |-> Is(1)}'}
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: both-branches-return
    ast: |
      Proc(Seq(
        If(Var("a"), Seq(Let("x", Num(1)), Return(Add(Var("a"), Var("b")))), Only(Return(Add(Var("a"), Var("b"))))),
        Let("x", Var("c"))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> end, /0/0 -> /0/0/2/0 -> end, /0/1 -> end'
    facts:
      known:
        start /0/0: '{}'
        /0/0/1/0: '{} => {x |-> Is(1)}'
        /0/0/1/1: '{x |-> Is(1)}'
        /0/0/2/0 /0/1: '{}'
        end: '{x |-> Is(1)}'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: dead-code-joins-live-code
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq3(Return(Var("x")), Let("x", Num(2)), Let("a", Var("c"))), Pass()),
        Show(Add(Var("x"), Var("a")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> end, /0/1 -> /0/2 -> end, /0/1/1/1 -> /0/1/1/2 -> /0/2'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(1)}'
        /0/1 /0/1/1/0: '{x |-> Is(1)}'
        /0/1/1/1 /0/1/1/2: '{}'
        /0/2 end: '{x |-> Is(1)}'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: endless-loop
    ast: 'Proc(Seq3(Let("x", Num(1)), Forever(Seq(Let("y", Add(Var("x"), Var("a"))), Let("x", Num(2)))), Show(Var("z"))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/1/0/0 -> /0/1/0/1 -> /0/1, /0/2 -> end'
    facts:
      known:
        start: '{}'
        /0/0: '{} => {x |-> Is(1)}'
        /0/1 /0/1/0/0: '{x |-> Any(), y |-> Any()}'
        /0/1/0/1: '{x |-> Any(), y |-> Any()} => {x |-> Is(2), y |-> Any()}'
        /0/2 end: '{}'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: endless-loop-with-a-way-out
    ast: |
      Proc(Only(
        Forever(Seq(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Only(Return(Add(Var("a"), Var("b")))), Only(Let("a", Num(1))))))))
    edges: 'start -> /0/0 -> /0/0/0/0 -> /0/0/0/1 -> /0/0/0/1/1/0 -> end, /0/0/0/1 -> /0/0/0/1/2/0 -> /0/0'
    facts:
      known: {start: '{}', /0/0 /0/0/0/0 /0/0/0/1 /0/0/0/1/1/0 /0/0/0/1/2/0 end: '{a |-> Is(1), x |-> Any()}'}
  - name: two-procedures
    ast: |
      Unit(Proc(Seq(Let("x", Num(1)), Show(Add(Var("x"), Var("y"))))),
       Proc(Seq(Let("y", Var("x")), While(Add(Var("x"), Var("y")), Only(Let("x", Num(2)))))))
    edges: '/0:start -> /0/0/0 -> /0/0/1 -> /0:end, /1:start -> /1/0/0 -> /1/0/1 -> /1/0/1/1/0 -> /1/0/1 -> /1:end'
    facts:
      known:
        '/0:start': '{}'
        /0/0/0: '{} => {x |-> Is(1)}'
        '/0/0/1 /0:end': '{x |-> Is(1)}'
        '/1:start /1/0/0': '{}'
        '/1/0/1 /1/0/1/1/0 /1:end': '{x |-> Is(2)}'
