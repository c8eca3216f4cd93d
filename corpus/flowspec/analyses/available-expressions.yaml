section: Data Flow
level: must
ruling: FLOWSPEC-R40.least
rule: A forward analysis over `MustSet` finds the sums that every path has computed since their variables last changed.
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
    functions
      read(s: term) = match s with
        | Let(_, e) => e | Show(e) => e | Return(e) => e | If(e, _, _) => e | While(e, _) => e | Repeat(_, e) => e
        | _ => Num(0)
      uses(e: term) = match e with | Var(x) => {x} | Add(a, b) => uses(a) \/ uses(b) | _ => {}
      sums(e: term) = match e with | Add(a, b) => {e} \/ sums(a) \/ sums(b) | _ => {}
    properties
      available: MustSet[term]
    property rules
      available(_.start) = {}
      available(prev -> Let(x, e)) = {a | a <- available(prev) \/ sums(e), !(x in uses(a))}
      available(prev -> s) = available(prev) \/ sums(read(s))
  or_facts: [{available: {start: '* => {}'}}]
  tolerates: [FLOWSPEC-R41.initial-node]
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
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(a), Var(c))}'
        /0/2: '{Add(Var(a), Var(c))} => {Add(Var(b), Var(c))}'
        /0/3: '{Add(Var(b), Var(c))} => {Add(Var(a), Var(c)), Add(Var(b), Var(c))}'
        end: '{Add(Var(a), Var(c)), Add(Var(b), Var(c))}'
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
      available:
        start: '{}'
        /0/0: '{} => {Add(Var(i), Var(n))}'
        /0/1: '{Add(Var(i), Var(n))} => {}'
        /0/2 /0/3: '{}'
        /0/4: '{} => {Add(Var(i), Var(n))}'
        end: '{Add(Var(i), Var(n))}'
  - name: branches-agree
    ast: |
      Proc(Seq(
        If(Var("c"), Seq(Let("x", Num(1)), Show(Add(Var("a"), Var("b")))), Seq(Show(Add(Var("a"), Var("b"))), Let("x", Num(1)))),
        Let("y", Var("x"))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/1 -> end, /0/0 -> /0/0/2/0 -> /0/0/2/1 -> /0/1'
    facts:
      available:
        start /0/0 /0/0/1/0: '{}'
        /0/0/1/1 /0/0/2/0: '{} => {Add(Var(a), Var(b))}'
        /0/0/2/1 /0/1 end: '{Add(Var(a), Var(b))}'
  - name: branches-differ
    ast: |
      Proc(Seq(
        If(Var("c"), Seq(Let("x", Num(1)), Let("y", Add(Var("a"), Var("b")))), Seq(Let("x", Num(2)), Let("z", Add(Var("a"), Var("c"))))),
        Show(Add(Var("x"), Var("y")))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/1 -> end, /0/0 -> /0/0/2/0 -> /0/0/2/1 -> /0/1'
    facts:
      available:
        start /0/0 /0/0/1/0: '{}'
        /0/0/1/1: '{} => {Add(Var(a), Var(b))}'
        /0/0/2/0: '{}'
        /0/0/2/1: '{} => {Add(Var(a), Var(c))}'
        /0/1: '{} => {Add(Var(x), Var(y))}'
        end: '{Add(Var(x), Var(y))}'
  - name: empty-else
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq(Let("x", Num(2)), Let("a", Var("x"))), Pass()),
        Show(Add(Var("a"), Var("b")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> /0/2 -> end, /0/1 -> /0/2'
    facts:
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(a), Var(b))}'
        /0/1/1/0: '{Add(Var(a), Var(b))}'
        /0/1/1/1: '{Add(Var(a), Var(b))} => {}'
        /0/2: '{} => {Add(Var(a), Var(b))}'
        end: '{Add(Var(a), Var(b))}'
  - name: both-branches-empty
    ast: 'Proc(Seq3(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Pass(), Pass()), Show(Add(Var("a"), Var("b")))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    facts:
      available: {start: '{}', /0/0: '{} => {Add(Var(a), Var(b))}', /0/1 /0/2 end: '{Add(Var(a), Var(b))}'}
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
      available:
        start /0/0 /0/1 /0/1/1/0 /0/1/1/0/1/0: '{}'
        /0/1/1/0/2/0 /0/1/2/0 /0/2: '{} => {Add(Var(x), Var(a))}'
        end: '{Add(Var(x), Var(a))}'
  - name: loop
    ast: |
      Proc(Seq4(
        Let("i", Num(0)),
        Let("k", Num(5)),
        While(Add(Var("i"), Var("n")), Seq(Let("s", Add(Var("k"), Var("n"))), Let("i", Add(Var("i"), Var("k"))))),
        Show(Add(Var("k"), Var("n")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/2/1/0 -> /0/2/1/1 -> /0/2 -> /0/3 -> end'
    facts:
      available:
        start /0/0 /0/1: '{}'
        /0/2: '{} => {Add(Var(i), Var(n))}'
        /0/2/1/0: '{Add(Var(i), Var(n))} => {Add(Var(i), Var(n)), Add(Var(k), Var(n))}'
        /0/2/1/1: '{Add(Var(i), Var(n)), Add(Var(k), Var(n))} => {Add(Var(k), Var(n))}'
        /0/3: '{Add(Var(i), Var(n))} => {Add(Var(i), Var(n)), Add(Var(k), Var(n))}'
        end: '{Add(Var(i), Var(n)), Add(Var(k), Var(n))}'
  - name: loop-with-an-empty-body
    ast: 'Proc(Seq3(Let("x", Num(3)), While(Add(Var("x"), Var("y")), Pass()), Let("y", Var("x"))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/1 -> /0/2 -> end'
    facts:
      available: {start /0/0: '{}', /0/1: '{} => {Add(Var(x), Var(y))}', /0/2: '{Add(Var(x), Var(y))} => {}', end: '{}'}
  - name: loop-at-the-start
    ast: |
      Proc(Seq(
        While(Var("a"), Seq(Let("b", Add(Var("a"), Var("c"))), Let("a", Num(0)))),
        Show(Add(Var("a"), Var("c")))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/0 -> /0/1 -> end'
    facts:
      available:
        start /0/0: '{}'
        /0/0/1/0: '{} => {Add(Var(a), Var(c))}'
        /0/0/1/1: '{Add(Var(a), Var(c))} => {}'
        /0/1: '{} => {Add(Var(a), Var(c))}'
        end: '{Add(Var(a), Var(c))}'
  - name: copies-around-a-loop
    ast: |
      Proc(Seq4(
        Let("a", Num(1)),
        Let("b", Num(1)),
        Let("c", Num(1)),
        While(Add(Var("a"), Var("c")), Seq3(Let("a", Var("b")), Let("b", Var("c")), Let("c", Num(2))))))
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> /0/3 -> /0/3/1/0 -> /0/3/1/1 -> /0/3/1/2 -> /0/3 -> end'
    facts:
      available:
        start /0/0 /0/1 /0/2: '{}'
        /0/3: '{} => {Add(Var(a), Var(c))}'
        /0/3/1/0: '{Add(Var(a), Var(c))} => {}'
        /0/3/1/1 /0/3/1/2: '{}'
        end: '{Add(Var(a), Var(c))}'
  - name: nested-loops
    ast: |
      Proc(Seq3(
        Let("i", Num(0)),
        While(Add(Var("i"), Var("n")), Seq3(Let("j", Num(0)), While(Add(Var("j"), Var("n")), Only(Let("j", Var("i")))), Let("i", Num(1)))),
        Show(Add(Var("j"), Var("n")))))
    edges: >-
      start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> /0/1/1/1/1/0 -> /0/1/1/1 -> /0/1/1/2 -> /0/1 -> /0/2 -> end
    facts:
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(i), Var(n))}'
        /0/1/1/0: '{Add(Var(i), Var(n))}'
        /0/1/1/1: '{Add(Var(i), Var(n))} => {Add(Var(i), Var(n)), Add(Var(j), Var(n))}'
        /0/1/1/1/1/0: '{Add(Var(i), Var(n)), Add(Var(j), Var(n))} => {Add(Var(i), Var(n))}'
        /0/1/1/2: '{Add(Var(i), Var(n)), Add(Var(j), Var(n))} => {Add(Var(j), Var(n))}'
        /0/2: '{Add(Var(i), Var(n))} => {Add(Var(i), Var(n)), Add(Var(j), Var(n))}'
        end: '{Add(Var(i), Var(n)), Add(Var(j), Var(n))}'
  - name: branch-in-a-loop
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        While(Add(Var("a"), Var("b")), Only(If(Var("x"), Only(Let("a", Var("x"))), Only(Let("y", Add(Var("a"), Var("b"))))))),
        Show(Var("y"))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/0/1/0 -> /0/1 -> /0/2 -> end, /0/1/1/0 -> /0/1/1/0/2/0 -> /0/1'
    facts:
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(a), Var(b))}'
        /0/1/1/0: '{Add(Var(a), Var(b))}'
        /0/1/1/0/1/0: '{Add(Var(a), Var(b))} => {}'
        /0/1/1/0/2/0 /0/2 end: '{Add(Var(a), Var(b))}'
  - name: body-before-the-test
    ast: |
      Proc(Seq(
        Repeat(Seq(Let("x", Num(1)), Let("y", Add(Var("a"), Var("x")))), Add(Var("y"), Var("b"))),
        Show(Add(Var("a"), Var("x")))))
    edges: 'start -> /0/0/0/0 -> /0/0/0/1 -> /0/0 -> /0/0/0/0, /0/0 -> /0/1 -> end'
    facts:
      available:
        start: '{}'
        /0/0: '{Add(Var(a), Var(x))} => {Add(Var(a), Var(x)), Add(Var(y), Var(b))}'
        /0/0/0/0: '{}'
        /0/0/0/1: '{} => {Add(Var(a), Var(x))}'
        /0/1 end: '{Add(Var(a), Var(x)), Add(Var(y), Var(b))}'
  - name: early-return
    ast: |
      Proc(Seq4(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq(Let("y", Num(2)), Return(Add(Var("x"), Var("y")))), Pass()),
        Let("x", Num(3)),
        Show(Add(Var("x"), Var("y")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> /0/1/1/1 -> end, /0/1 -> /0/2 -> /0/3 -> end'
    facts:
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(a), Var(b))}'
        /0/1/1/0: '{Add(Var(a), Var(b))}'
        /0/1/1/1: '{Add(Var(a), Var(b))} => {Add(Var(a), Var(b)), Add(Var(x), Var(y))}'
        /0/2: '{Add(Var(a), Var(b))}'
        /0/3: '{Add(Var(a), Var(b))} => {Add(Var(a), Var(b)), Add(Var(x), Var(y))}'
        end: '{Add(Var(a), Var(b)), Add(Var(x), Var(y))}'
  - name: return-from-a-loop
    ast: |
      Proc(Seq(
        While(Var("a"), Seq3(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Only(Return(Add(Var("a"), Var("b")))), Pass()), Let("a", Num(1)))),
        Show(Add(Var("b"), Var("c")))))
    edges: >-
      start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> /0/0/1/1/1/0 -> end, /0/0 -> /0/1 -> end, /0/0/1/1 -> /0/0/1/2 -> /0/0
    facts:
      available:
        start /0/0: '{}'
        /0/0/1/0: '{} => {Add(Var(a), Var(b))}'
        /0/0/1/1 /0/0/1/1/1/0: '{Add(Var(a), Var(b))}'
        /0/0/1/2: '{Add(Var(a), Var(b))} => {}'
        /0/1: '{} => {Add(Var(b), Var(c))}'
        end: '{}'
  - name: code-after-a-return
    ast: 'Proc(Seq4(Let("x", Num(1)), Return(Add(Var("x"), Var("a"))), Let("y", Add(Var("b"), Var("c"))), Show(Var("y"))))'
    edges: 'start -> /0/0 -> /0/1 -> end, /0/2 -> /0/3 -> end'
    facts:
      available: {start /0/0: '{}', /0/1: '{} => {Add(Var(x), Var(a))}', /0/2 /0/3: '*', end: '{Add(Var(x), Var(a))}'}
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: both-branches-return
    ast: |
      Proc(Seq(
        If(Var("a"), Seq(Let("x", Num(1)), Return(Add(Var("a"), Var("b")))), Only(Return(Add(Var("a"), Var("b"))))),
        Let("x", Var("c"))))
    edges: 'start -> /0/0 -> /0/0/1/0 -> /0/0/1/1 -> end, /0/0 -> /0/0/2/0 -> end, /0/1 -> end'
    facts:
      available:
        start /0/0 /0/0/1/0: '{}'
        /0/0/1/1 /0/0/2/0: '{} => {Add(Var(a), Var(b))}'
        /0/1: '*'
        end: '{Add(Var(a), Var(b))}'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: dead-code-joins-live-code
    ast: |
      Proc(Seq3(
        Let("x", Num(1)),
        If(Add(Var("a"), Var("b")), Seq3(Return(Var("x")), Let("x", Num(2)), Let("a", Var("c"))), Pass()),
        Show(Add(Var("x"), Var("a")))))
    edges: 'start -> /0/0 -> /0/1 -> /0/1/1/0 -> end, /0/1 -> /0/2 -> end, /0/1/1/1 -> /0/1/1/2 -> /0/2'
    facts:
      available:
        start /0/0: '{}'
        /0/1: '{} => {Add(Var(a), Var(b))}'
        /0/1/1/0: '{Add(Var(a), Var(b))}'
        /0/1/1/1 /0/1/1/2: '*'
        /0/2: '{Add(Var(a), Var(b))} => {Add(Var(a), Var(b)), Add(Var(x), Var(a))}'
        end: '{Add(Var(a), Var(b))}'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: endless-loop
    ast: 'Proc(Seq3(Let("x", Num(1)), Forever(Seq(Let("y", Add(Var("x"), Var("a"))), Let("x", Num(2)))), Show(Var("z"))))'
    edges: 'start -> /0/0 -> /0/1 -> /0/1/0/0 -> /0/1/0/1 -> /0/1, /0/2 -> end'
    facts:
      available:
        start /0/0 /0/1: '{}'
        /0/1/0/0: '{} => {Add(Var(x), Var(a))}'
        /0/1/0/1: '{Add(Var(x), Var(a))} => {}'
        /0/2 end: '*'
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
  - name: endless-loop-with-a-way-out
    ast: |
      Proc(Only(
        Forever(Seq(Let("x", Add(Var("a"), Var("b"))), If(Var("x"), Only(Return(Add(Var("a"), Var("b")))), Only(Let("a", Num(1))))))))
    edges: 'start -> /0/0 -> /0/0/0/0 -> /0/0/0/1 -> /0/0/0/1/1/0 -> end, /0/0/0/1 -> /0/0/0/1/2/0 -> /0/0'
    facts:
      available:
        start /0/0: '{}'
        /0/0/0/0: '{} => {Add(Var(a), Var(b))}'
        /0/0/0/1 /0/0/0/1/1/0: '{Add(Var(a), Var(b))}'
        /0/0/0/1/2/0: '{Add(Var(a), Var(b))} => {}'
        end: '{Add(Var(a), Var(b))}'
  - name: two-procedures
    ast: |
      Unit(Proc(Seq(Let("x", Num(1)), Show(Add(Var("x"), Var("y"))))),
       Proc(Seq(Let("y", Var("x")), While(Add(Var("x"), Var("y")), Only(Let("x", Num(2)))))))
    edges: '/0:start -> /0/0/0 -> /0/0/1 -> /0:end, /1:start -> /1/0/0 -> /1/0/1 -> /1/0/1/1/0 -> /1/0/1 -> /1:end'
    facts:
      available:
        '/0:start /0/0/0': '{}'
        /0/0/1: '{} => {Add(Var(x), Var(y))}'
        '/0:end': '{Add(Var(x), Var(y))}'
        '/1:start /1/0/0': '{}'
        /1/0/1: '{} => {Add(Var(x), Var(y))}'
        /1/0/1/1/0: '{Add(Var(x), Var(y))} => {}'
        '/1:end': '{Add(Var(x), Var(y))}'
    or_facts: [{available: {'/0:start': '* => {}', '/1:start': '* => {}'}}]
