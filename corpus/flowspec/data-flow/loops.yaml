section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R40.least
rule: Facts go round a loop of any shape until nothing changes, however many rounds that takes.
defaults:
  prelude: |
    control-flow rules
      root Ring(a, b) = start -> a -> b -> a -> end
      root Twice(a, b) = start -> a -> b -> a -> end, start -> b
      root Knot(a, b, c) = start -> a -> b -> c -> b -> a, start -> c -> end
      node N(_)
      node Move(_, _)
      node Nop()
cases:
  - name: two-entries
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Twice(N(1), N(2))'
    edges: 'start -> /0 -> /1 -> /0 -> end, start -> /1'
    facts:
      p: {start: '{}', /0 /1 end: '{1, 2}'}
  - name: two-entries-must
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Twice(N(1), N(2))'
    edges: 'start -> /0 -> /1 -> /0 -> end, start -> /1'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{} => {2}', end: '{1}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: two-entries-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Twice(N(1), N(2))'
    edges: 'start -> /0 -> /1 -> /0 -> end, start -> /1'
    facts:
      p: {start /0 /1: '{1, 2}', end: '{}'}
  - name: two-entries-must-backward
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Twice(N(1), N(2))'
    edges: 'start -> /0 -> /1 -> /0 -> end, start -> /1'
    facts:
      p: {start: '{1}', /0: '{1} => {}', /1: '{1, 2} => {1}', end: '{}'}
    or_facts: [{p: {end: '{} => *'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: against-both-orders
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Knot(N(1), Nop(), N(3))'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> /0, start -> /2 -> end'
    facts:
      p: {start: '{}', /0 /1 /2 end: '{1, 3}'}
    note: Takes every loop to have one header
  - name: knot-that-overwrites
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Knot(N(1), Nop(), N(3))'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> /0, start -> /2 -> end'
    facts:
      p: {start: '{}', /0: '{1, 3} => {1}', /1: '{1, 3}', /2: '{1, 3} => {3}', end: '{3}'}
  - name: input-grows-though-the-output-does-not
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Ring(N(1), N(2))'
    edges: 'start -> /0 -> /1 -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{2} => {1}', /1: '{1} => {2}', end: '{1}'}
    note: Stores an input only when the output changes
  - name: must-set-keeps-what-no-round-removes
    module: |
      control-flow rules root R(a, b, c) = start -> a -> b -> c -> b -> end
      properties p: MustSet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {1, 2, x}
        p(prev -> Move(x, _)) = {n | n <- p(prev), n != x}
        p(prev -> _) = p(prev)
    ast: 'R(N(3), Nop(), Move(2, 0))'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1, 2, 3}', /1 /2 end: '{1, 3}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: must-set-keeps-it-backward
    module: |
      control-flow rules root R(a, b, c) = start -> a -> b -> a -> c -> end
      properties p: MustSet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = {1, 2, x}
        p(Move(x, _) -> next) = p(next) \ {x}
        p(_ -> next) = p(next)
    ast: 'R(Nop(), Move(2, 0), N(3))'
    edges: 'start -> /0 -> /1 -> /0 -> /2 -> end'
    facts:
      p: {start /0 /1: '{1, 3}', /2: '{1, 2, 3} => {}', end: '{}'}
    or_facts: [{p: {end: '{} => *'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: counts-up
    sizes: [4, 12, 33, 65]
    module: |
      properties p: Max
      lattices Max where type = int top = 9999 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = if p(prev) < #{n} then p(prev) + x else #{n}
        p(prev -> _) = p(prev)
    ast: 'Ring(Nop(), N(1))'
    edges: 'start -> /0 -> /1 -> /0 -> end'
    facts:
      p: {start: '0', /0 /1 end: '#{n}'}
  - name: counts-up-backward
    sizes: [5, 33]
    module: |
      properties p: Max
      lattices Max where type = int top = 9999 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.end) = 0
        p(N(x) -> next) = if p(next) < #{n} then p(next) + x else #{n}
        p(_ -> next) = p(next)
    ast: 'Ring(Nop(), N(1))'
    edges: 'start -> /0 -> /1 -> /0 -> end'
    facts:
      p: {start /0 /1: '#{n}', end: '0'}
  - name: counts-up-far
    sizes: [256, 1001, 2500]
    module: |
      properties p: Max
      lattices Max where type = int top = 9999 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = if p(prev) < #{n} then p(prev) + x else #{n}
        p(prev -> _) = p(prev)
    ast: 'Twice(Nop(), N(1))'
    one_of:
      - edges: 'start -> /0 -> /1 -> /0 -> end, start -> /1'
        facts:
          p: {start: '0', /0 /1 end: '#{n}'}
      - {error: limit}
    note: Stops after a fixed number of rounds, and says nothing
  - name: set-grows-by-one
    sizes: [33, 65]
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x} \/ {k + 1 | k <- p(prev), k < #{n}}
        p(prev -> _) = p(prev)
    ast: 'Ring(Nop(), N(1))'
    one_of:
      - edges: 'start -> /0 -> /1 -> /0 -> end'
        facts:
          p: {start: '{}', /0 /1 end: '{<<#{i}<|>, >>}'}
      - {error: limit}
  - name: set-shrinks-by-one
    sizes: 12
    module: |
      control-flow rules root R(a, b, c) = start -> a -> b -> c -> b -> end
      properties p: MustSet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {0<<, #{i}>>}
        p(prev -> Move(_, _)) = {0} \/ {k + 1 | k <- p(prev), k > 0}
        p(prev -> _) = p(prev)
    ast: 'R(N(0), Nop(), Move(0, 0))'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> end'
    facts:
      p: {start: '{}', /0: '{} => {0<<, #{i}>>}', /1 /2 end: '{0}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: copies-against-the-flow
    sizes: [6, 20]
    module: |
      control-flow rules root R(<<x#{i}, >>z) = start -> <<x#{i} -> >>z -> x1, z -> end
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> Move(a, b)) = p(prev) \/ {a | k <- p(prev), k == b}
        p(prev -> _) = p(prev)
    ast: 'R(<<Move(#{i}, #{i+1}), >>N(#{n+1}))'
    edges: 'start -> <</#{i-1} -> >>/#{n} -> /0, /#{n} -> end'
    facts:
      p: {start: '{}', '<</#{i-1} >>/#{n} end': '{<<#{i}, >>#{n+1}}'}
    note: Each round carries the fact one copy further
  - name: back-through-a-ladder
    sizes: [6, 33]
    module: |
      control-flow rules root R(<<x#{i}, >>x#{n+1}) = start -> <<x#{i} -> >>x#{n+1} -> end<<, x#{i+1} -> x#{i}>>
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'R(<<Nop(), >>N(7))'
    edges: 'start -> <</#{i-1} -> >>/#{n} -> end<<, /#{i} -> /#{i-1}>>'
    facts:
      p: {start: '{}', '<</#{i-1} >>/#{n} end': '{7}'}
    note: Makes a fixed number of passes
  - name: long-line-backward
    sizes: [65, 256]
    module: |
      control-flow rules root R(<<x#{i}, >>z) = start -> <<x#{i} -> >>z -> end
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'R(<<Nop(), >>N(7))'
    one_of:
      - edges: 'start -> <</#{i-1} -> >>/#{n} -> end'
        facts:
          p: {'start<< /#{i-1}>>': '{7}', '/#{n}': '{7} => {}', end: '{}'}
      - {error: limit}
  - name: long-list
    sizes: [1001]
    module: |
      control-flow rules root R(body) = start -> body -> end
      properties p: Max
      lattices Max where type = int top = 9999 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = p(prev) + x
        p(prev -> _) = p(prev)
    ast: 'R([<<N(1)<|>, >>])'
    one_of:
      - edges: 'start -> <</0/#{i-1} -> >>end'
        facts:
          p: {start: '0', $each: {'/0/#{i-1}': '#{i-1} => #{i}'}, end: '#{n}'}
      - {error: [limit, runtime]}
    premises: [FLOWSPEC-R32.list-flow]
  - name: map-value-climbs
    module: |
      types Number = | Never() | Is(int) | Any()
      lattices
        Flat where
          type = Number
          top = Any()
          bottom = Never()
          lub(a, b) = match (a, b) with | (Never(), _) => b | (_, Never()) => a | _ => if a == b then a else Any()
      properties p: Map[int, Flat]
      control-flow rules root R(a, b, c) = start -> a -> b -> c -> b -> end
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {1 |-> Is(x), 2 |-> Is(x), 3 |-> Is(x + 1)}
        p(prev -> Move(_, _)) = {k - 1 |-> v | (k |-> v) <- p(prev), k > 1}
        p(prev -> _) = p(prev)
    ast: 'R(N(4), Nop(), Move(0, 0))'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> end'
    facts:
      p:
        start: '{}'
        /0: '{} => {1 |-> Is(4), 2 |-> Is(4), 3 |-> Is(5)}'
        /1 end: '{1 |-> Any(), 2 |-> Any(), 3 |-> Is(5)}'
        /2: '{1 |-> Any(), 2 |-> Any(), 3 |-> Is(5)} => {1 |-> Any(), 2 |-> Is(5)}'
    note: Sees no change while the keys stay the same
  - name: a-loop-in-each-root
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Unit(Ring(Nop(), N(1)), Ring(Nop(), N(2)))'
    edges: '/0:start -> /0/0 -> /0/1 -> /0/0 -> /0:end, /1:start -> /1/0 -> /1/1 -> /1/0 -> /1:end'
    facts:
      p: {'/0:start /1:start': '{}', '/0/0 /0/1 /0:end': '{1}', '/1/0 /1/1 /1:end': '{2}'}
    note: Iterates only the first graph
  - name: second-property-is-slower
    module: |
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      properties p: MaySet q: Max
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
        q(_.start) = 0
        q(prev -> N(x)) = if q(prev) < 9 then q(prev) + x else 9
        q(prev -> _) = q(prev)
    ast: 'Ring(Nop(), N(1))'
    edges: 'start -> /0 -> /1 -> /0 -> end'
    facts:
      p: {start /0 /1 end: '{}'}
      q: {start: '0', /0 /1 end: '9'}
    note: Stops when one property has settled
  - name: own-lattice-invents-nothing
    module: |
      types Number = | Never() | Is(int) | Any()
      lattices
        Flat where
          type = Number
          top = Any()
          bottom = Never()
          lub(a, b) = match (a, b) with | (Never(), _) => b | (_, Never()) => a | _ => if a == b then a else Any()
      properties p: Flat
      control-flow rules root R(a, b, c) = start -> a -> b -> c -> b -> end
      property rules
        p(_.start) = Never()
        p(prev -> N(x)) = Is(x)
        p(prev -> _) = p(prev)
    ast: 'R(N(4), Nop(), Nop())'
    edges: 'start -> /0 -> /1 -> /2 -> /1 -> end'
    facts:
      p: {start: 'Never()', /0: 'Never() => Is(4)', /1 /2 end: 'Is(4)'}
    note: Iterates from top
