section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R39.input
rule: Where paths meet, the fact is the join of what leaves every one of them, in the lattice of the property.
defaults:
  prelude: |
    control-flow rules
      root Main(a, b, c, last) = start -> a -> last -> end, start -> b -> last, start -> c -> last
      root Fork(first, a, b, c) = start -> first -> a -> end, first -> b -> end, first -> c -> end
      node N(_)
      node N2(_, _)
      node Nop()
    types Number = | Never() | Is(int) | Any()
    lattices
      Flat where
        type = Number
        top = Any()
        bottom = Never()
        lub(a, b) = match (a, b) with | (Never(), _) => b | (_, Never()) => a | _ => if a == b then a else Any()
cases:
  - name: may
    module: |
      properties p: MaySet[int]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1), N(2), N(3), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{} => {2}', /2: '{} => {3}', /3 end: '{1, 2, 3}'}
    note: Joins only two predecessors, or picks one
  - name: may-backward
    module: |
      properties p: MaySet[int]
      property rules
        p(_.end) = {}
        p(N(x) -> next) = {x}
        p(_ -> next) = p(next)
    ast: 'Fork(Nop(), N(1), N(2), N(3))'
    edges: 'start -> /0 -> /1 -> end, /0 -> /2 -> end, /0 -> /3 -> end'
    facts:
      p: {start /0: '{1, 2, 3}', /1: '{1} => {}', /2: '{2} => {}', /3: '{3} => {}', end: '{}'}
  - name: must
    module: |
      properties p: MustSet[int]
      property rules
        p(_.start) = {}
        p(prev -> N2(x, y)) = {0, x, y}
        p(prev -> _) = p(prev)
    ast: 'Main(N2(1, 2), N2(2, 3), N2(1, 3), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '{}', /0: '{} => {0, 1, 2}', /1: '{} => {0, 2, 3}', /2: '{} => {0, 1, 3}', /3 end: '{0}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: must-backward
    module: |
      properties p: MustSet[int]
      property rules
        p(_.end) = {}
        p(N2(x, y) -> next) = {0, x, y}
        p(_ -> next) = p(next)
    ast: 'Fork(Nop(), N2(1, 2), N2(2, 3), N2(1, 3))'
    edges: 'start -> /0 -> /1 -> end, /0 -> /2 -> end, /0 -> /3 -> end'
    facts:
      p: {start /0: '{0}', /1: '{0, 1, 2} => {}', /2: '{0, 2, 3} => {}', /3: '{0, 1, 3} => {}', end: '{}'}
    or_facts: [{p: {end: '{} => *'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: must-with-an-empty-first-branch
    module: |
      properties p: MustSet[int]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Nop(), N(1), N(1), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '{}', /0: '{}', /1: '{} => {1}', /2: '{} => {1}', /3 end: '{}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Takes an empty set for a fact not yet computed
  - name: must-with-an-empty-last-branch
    module: |
      properties p: MustSet[int]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1), N(1), Nop(), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{} => {1}', /2: '{}', /3 end: '{}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: flat-all-agree
    module: |
      properties p: Flat
      property rules
        p(_.start) = Never()
        p(prev -> N(x)) = Is(x)
        p(prev -> _) = p(prev)
    ast: 'Main(N(4), N(4), N(4), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: 'Never()', /0: 'Never() => Is(4)', /1: 'Never() => Is(4)', /2: 'Never() => Is(4)', /3 end: 'Is(4)'}
  - name: flat-middle-differs
    module: |
      properties p: Flat
      property rules
        p(_.start) = Never()
        p(prev -> N(x)) = Is(x)
        p(prev -> _) = p(prev)
    ast: 'Main(N(4), N(5), N(4), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: 'Never()', /0: 'Never() => Is(4)', /1: 'Never() => Is(5)', /2: 'Never() => Is(4)', /3 end: 'Any()'}
    note: Takes the larger of two facts for their join
  - name: flat-last-differs-backward
    module: |
      properties p: Flat
      property rules
        p(_.end) = Never()
        p(N(x) -> next) = Is(x)
        p(_ -> next) = p(next)
    ast: 'Fork(Nop(), N(4), N(4), N(5))'
    edges: 'start -> /0 -> /1 -> end, /0 -> /2 -> end, /0 -> /3 -> end'
    facts:
      p: {start /0: 'Any()', /1: 'Is(4) => Never()', /2: 'Is(4) => Never()', /3: 'Is(5) => Never()', end: 'Never()'}
  - name: flat-bottom-is-neutral
    module: |
      properties p: Flat
      property rules
        p(_.start) = Never()
        p(prev -> N(x)) = Is(x)
        p(prev -> _) = p(prev)
    ast: 'Main(Nop(), N(4), Nop(), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: 'Never()', /0: 'Never()', /1: 'Never() => Is(4)', /2: 'Never()', /3 end: 'Is(4)'}
  - name: map-keeps-every-key
    module: |
      properties p: Map[int, Flat]
      property rules
        p(_.start) = {}
        p(prev -> N2(k, v)) = {k |-> Is(v)}
        p(prev -> _) = p(prev)
    ast: 'Main(N2(1, 4), N2(2, 5), N2(3, 6), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p:
        start: '{}'
        /0: '{} => {1 |-> Is(4)}'
        /1: '{} => {2 |-> Is(5)}'
        /2: '{} => {3 |-> Is(6)}'
        /3 end: '{1 |-> Is(4), 2 |-> Is(5), 3 |-> Is(6)}'
  - name: map-joins-shared-keys
    module: |
      properties p: Map[int, Flat]
      property rules
        p(_.start) = {}
        p(prev -> N2(k, v)) = {0 |-> Is(0), k |-> Is(v)}
        p(prev -> _) = p(prev)
    ast: 'Main(N2(1, 4), N2(1, 5), N2(2, 6), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p:
        start: '{}'
        /0: '{} => {0 |-> Is(0), 1 |-> Is(4)}'
        /1: '{} => {0 |-> Is(0), 1 |-> Is(5)}'
        /2: '{} => {0 |-> Is(0), 2 |-> Is(6)}'
        /3 end: '{0 |-> Is(0), 1 |-> Any(), 2 |-> Is(6)}'
    note: Joins maps by their union
  - name: map-of-must-sets-backward
    module: |
      properties p: Map[int, MustSet[int]]
      property rules
        p(_.end) = {}
        p(N2(x, y) -> next) = {7 |-> {0, x, y}}
        p(_ -> next) = p(next)
    ast: 'Fork(Nop(), N2(1, 2), N2(2, 3), N2(1, 3))'
    edges: 'start -> /0 -> /1 -> end, /0 -> /2 -> end, /0 -> /3 -> end'
    facts:
      p:
        start /0: '{7 |-> {0}}'
        /1: '{7 |-> {0, 1, 2}} => {}'
        /2: '{7 |-> {0, 2, 3}} => {}'
        /3: '{7 |-> {0, 1, 3}} => {}'
        end: '{}'
  - name: map-of-maps
    module: |
      properties p: Map[int, Map[int, MaySet[int]]]
      property rules
        p(_.start) = {}
        p(prev -> N2(k, v)) = {0 |-> {k |-> {v}}}
        p(prev -> _) = p(prev)
    ast: 'Main(N2(1, 4), N2(1, 5), N2(2, 6), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p:
        start: '{}'
        /0: '{} => {0 |-> {1 |-> {4}}}'
        /1: '{} => {0 |-> {1 |-> {5}}}'
        /2: '{} => {0 |-> {2 |-> {6}}}'
        /3 end: '{0 |-> {1 |-> {4, 5}, 2 |-> {6}}}'
  - name: glb
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 9
        p(prev -> N(x)) = x
        p(prev -> _) = p(prev)
    ast: 'Main(N(5), N(2), N(7), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '9', /0: '9 => 5', /1: '9 => 2', /2: '9 => 7', /3 end: '2'}
    or_facts: [{p: {start: '0 => 9'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: own-lattice-of-sets-that-intersects
    module: |
      properties p: Shared
      lattices Shared where type = Set[int] top = {} bottom = {1, 2, 3} lub(a, b) = a /\ b
      property rules
        p(_.start) = {1, 2, 3}
        p(prev -> N2(x, y)) = {x, y}
        p(prev -> _) = p(prev)
    ast: 'Main(N2(1, 2), N2(2, 3), Nop(), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: '{1, 2, 3}', /0: '{1, 2, 3} => {1, 2}', /1: '{1, 2, 3} => {2, 3}', /2: '{1, 2, 3}', /3 end: '{2}'}
    note: Unites any two sets, whatever the lattice
  - name: own-lattice-of-booleans
    module: |
      properties p: And
      lattices And where type = bool top = false bottom = true lub(a, b) = a && b
      property rules
        p(_.start) = true
        p(prev -> N(x)) = x > 0
        p(prev -> _) = p(prev)
    ast: 'Main(N(1), N(0), N(1), Nop())'
    edges: 'start -> /0 -> /3 -> end, start -> /1 -> /3, start -> /2 -> /3'
    facts:
      p: {start: 'true', /0: 'true', /1: 'true => false', /2: 'true', /3 end: 'false'}
    note: Leaves a falsy fact out of the join
  - name: wide
    sizes: [33, 65, 256]
    module: |
      control-flow rules root W(<<x#{i}<|>, >>) = <<start -> x#{i} -> end<|>, >>
      properties p: MaySet[int]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'W(<<N(#{i})<|>, >>)'
    edges: '<<start -> /#{i-1} -> end<|>, >>'
    facts:
      p: {start: '{}', $each: {'/#{i-1}': '{} => {#{i}}'}, end: '{<<#{i}<|>, >>}'}
  - name: branches-of-unequal-length
    module: |
      control-flow rules root R(a, b, c, d, e) = start -> a -> e -> end, start -> b -> c -> d -> e
      properties p: MaySet[int]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'R(N(1), N(2), N(3), N(4), N(5))'
    edges: 'start -> /0 -> /4 -> end, start -> /1 -> /2 -> /3 -> /4'
    facts:
      p:
        start: '{}'
        /0: '{} => {1}'
        /1: '{} => {2}'
        /2: '{2} => {2, 3}'
        /3: '{2, 3} => {2, 3, 4}'
        /4: '{1, 2, 3, 4} => {1, 2, 3, 4, 5}'
        end: '{1, 2, 3, 4, 5}'
    note: Visits each node once, breadth first
  - name: many-properties
    sizes: 33
    module: |
      control-flow rules root R(a) = start -> a -> end
      properties <<p#{i}: MaySet[int] >>
      property rules <<p#{i}(_.start) = {} p#{i}(prev -> N(x)) = {x + #{i}} p#{i}(prev -> _) = p#{i}(prev) >>
    ast: 'R(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      $each: {'p#{i}': {start: '{}', /0: '{} => {#{i+1}}', end: '{#{i+1}}'}}
