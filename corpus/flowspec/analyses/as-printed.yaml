section: Data Flow
level: must
ruling: FLOWSPEC-R38.initial-rule
rule: >-
  Analyses run that are written as the examples are: expressions as nodes, kills by comprehension, and an `.end` rule
  beside forward rules.
defaults:
  prelude: |
    control-flow rules
      root Unit(_, a, b) = start -> a -> b -> end
      node Lit(_)
      node Ref(_)
      Plus(l, r) = entry -> l -> r -> this -> exit
      Bind(_, e) = entry -> e -> this -> exit
    types Number = | Never() | Is(int) | Any()
    lattices
      Flat where
        type = Number
        top = Any()
        bottom = Never()
        lub(a, b) = match (a, b) with | (Never(), _) => b | (_, Never()) => a | _ => if a == b then a else Any()
  ast: 'Unit("u", Bind("a", Lit(2)), Bind("b", Plus(Ref("a"), Ref("c"))))'
  edges: 'start -> /1/1 -> /1 -> /2/1/0 -> /2/1/1 -> /2/1 -> /2 -> end'
cases:
  - name: constants-from-start
    module: |
      properties known: Map[name, Flat]
      property rules
        known(_.start) = Map[string, Flat].bottom
        known(prev -> Bind(x, Lit(n))) = { k |-> v | (k |-> v) <- known(prev), k != x } \/ {x |-> Is(n)}
        known(prev -> Bind(x, _)) = { k |-> v | (k |-> v) <- known(prev), k != x } \/ {x |-> Any()}
        known(prev -> _) = known(prev)
    facts:
      known:
        start /1/1: '{}'
        /1: '{} => {a |-> Is(2)}'
        /2/1/0 /2/1/1 /2/1: '{a |-> Is(2)}'
        /2: '{a |-> Is(2)} => {a |-> Is(2), b |-> Any()}'
        end: '{a |-> Is(2), b |-> Any()}'
  - name: constants-with-an-end-rule
    module: |
      properties known: Map[name, Flat]
      property rules
        known(_.end) = Map[string, Flat].bottom
        known(prev -> Bind(x, Lit(n))) = { k |-> v | (k |-> v) <- known(prev), k != x } \/ {x |-> Is(n)}
        known(prev -> Bind(x, _)) = { k |-> v | (k |-> v) <- known(prev), k != x } \/ {x |-> Any()}
        known(prev -> _) = known(prev)
    facts:
      known:
        start /1/1: '{}'
        /1: '{} => {a |-> Is(2)}'
        /2/1/0 /2/1/1 /2/1: '{a |-> Is(2)}'
        /2: '{a |-> Is(2)} => {a |-> Is(2), b |-> Any()}'
        end: '{a |-> Is(2), b |-> Any()}'
    or_facts: [{known: {end: '{a |-> Is(2), b |-> Any()} => {}'}}, {known: {end: '{}'}}]
    tolerates: [FLOWSPEC-R38.other-keyword]
  - name: live-names
    module: |
      properties live: MaySet[name]
      property rules
        live(_.end) = MaySet.bottom
        live(Bind(x, _) -> next) = { k | k <- live(next), k != x }
        live(Ref(x) -> next) = live(next) \/ { x }
        live(_ -> next) = live(next)
    facts:
      live: {start /1/1: '{c}', /1: '{c} => {a, c}', /2/1/0: '{a, c} => {c}', /2/1/1: '{c} => {}', /2/1 /2 end: '{}'}
