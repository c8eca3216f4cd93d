section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R41.sides
rule: >-
  Facts flow along the edges, forward for `prev -> pattern` and backward for `pattern -> next`. The first rule that
  matches a node transforms what arrives, and where paths meet their facts are joined by the lattice.
# Each analysis starts from bottom, ends with a rule that passes facts on, and has rules that distribute over the join.
# So it matters neither how start and end get their facts, nor whether a rule runs before or after a join.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node Lift()
      node Drop()
      node Bump()
      node Nop()
      Seq(a, b) = entry -> a -> b -> exit
      Either(a, b) = entry -> a -> exit, entry -> b -> exit
      Loop(test, body) = entry -> test -> body -> test, test -> exit
    types
      Height = | Low() | Mid() | High()
    functions
      raise(h: Height) = match h with | Low() => Mid() | _ => High()
    lattices
      Peak where
        type = Height
        lub(a, b) = match (a, b) with | (Low(), _) => b | (_, Low()) => a | (Mid(), Mid()) => Mid() | _ => High()
        top = High()
        bottom = Low()
  module: |
    properties p: Peak
    property rules
      p(_.start) = Peak.bottom
      p(prev -> Lift()) = High()
      p(prev -> Drop()) = Low()
      p(prev -> Bump()) = raise(p(prev))
      p(prev -> _) = p(prev)
cases:
  - name: forward-one-node
    ast: 'Main(Bump())'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: 'Low()', /0: 'Low() => Mid()', end: 'Mid()'}
  - name: backward-one-node
    module: |
      properties p: Peak
      property rules
        p(_.end) = Peak.bottom
        p(Lift() -> next) = High()
        p(Drop() -> next) = Low()
        p(Bump() -> next) = raise(p(next))
        p(_ -> next) = p(next)
    ast: 'Main(Bump())'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: 'Mid()', /0: 'Mid() => Low()', end: 'Low()'}
  - name: forward-reads-the-predecessor
    ast: 'Main(Seq(Bump(), Bump()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: 'Low()', /0/0: 'Low() => Mid()', /0/1: 'Mid() => High()', end: 'High()'}
  - name: backward-reads-the-successor
    module: |
      properties p: Peak
      property rules
        p(_.end) = Peak.bottom
        p(Lift() -> next) = High()
        p(Drop() -> next) = Low()
        p(Bump() -> next) = raise(p(next))
        p(_ -> next) = p(next)
    ast: 'Main(Seq(Bump(), Bump()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: 'High()', /0/0: 'High() => Mid()', /0/1: 'Mid() => Low()', end: 'Low()'}
  - name: last-rule-takes-the-rest
    ast: 'Main(Seq(Bump(), Nop()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: 'Low()', /0/0: 'Low() => Mid()', /0/1 end: 'Mid()'}
  - name: rule-may-lower-the-fact
    ast: 'Main(Seq(Lift(), Drop()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start end: 'Low()', /0/0: 'Low() => High()', /0/1: 'High() => Low()'}
  - name: backward-rule-may-lower-the-fact
    module: |
      properties p: Peak
      property rules
        p(_.end) = Peak.bottom
        p(Lift() -> next) = High()
        p(Drop() -> next) = Low()
        p(Bump() -> next) = raise(p(next))
        p(_ -> next) = p(next)
    ast: 'Main(Seq(Drop(), Lift()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start end: 'Low()', /0/0: 'Low() => High()', /0/1: 'High() => Low()'}
  - name: join-with-the-first-branch-higher
    ast: 'Main(Either(Lift(), Bump()))'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
    facts:
      p: {start: 'Low()', /0/0: 'Low() => High()', /0/1: 'Low() => Mid()', end: 'High()'}
  - name: join-with-the-last-branch-higher
    ast: 'Main(Either(Bump(), Lift()))'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
    facts:
      p: {start: 'Low()', /0/0: 'Low() => Mid()', /0/1: 'Low() => High()', end: 'High()'}
  - name: backward-joins-the-successors
    module: |
      properties p: Peak
      property rules
        p(_.end) = Peak.bottom
        p(Lift() -> next) = High()
        p(Drop() -> next) = Low()
        p(Bump() -> next) = raise(p(next))
        p(_ -> next) = p(next)
    ast: 'Main(Either(Bump(), Nop()))'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
    facts:
      p: {start: 'Mid()', /0/0: 'Mid() => Low()', /0/1 end: 'Low()'}
  - name: loop-runs-until-nothing-changes
    ast: 'Main(Loop(Nop(), Bump()))'
    edges: 'start -> /0/0 -> /0/1 -> /0/0 -> end'
    facts:
      p: {start: 'Low()', /0/0 /0/1 end: 'High()'}
  - name: backward-loop-runs-until-nothing-changes
    module: |
      properties p: Peak
      property rules
        p(_.end) = Peak.bottom
        p(Lift() -> next) = High()
        p(Drop() -> next) = Low()
        p(Bump() -> next) = raise(p(next))
        p(_ -> next) = p(next)
    ast: 'Main(Loop(Nop(), Bump()))'
    edges: 'start -> /0/0 -> /0/1 -> /0/0 -> end'
    facts:
      p: {start /0/0 /0/1: 'High()', end: 'Low()'}
  - name: two-properties-keep-apart
    module: |
      properties p: Peak q: Peak
      property rules
        p(_.start) = Peak.bottom
        p(prev -> Lift()) = High()
        p(prev -> Drop()) = Low()
        p(prev -> Bump()) = raise(p(prev))
        p(prev -> _) = p(prev)
        q(_.end) = Peak.bottom
        q(Lift() -> next) = High()
        q(Drop() -> next) = Low()
        q(Bump() -> next) = raise(q(next))
        q(_ -> next) = q(next)
    ast: 'Main(Seq(Bump(), Lift()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: 'Low()', /0/0: 'Low() => Mid()', /0/1: 'Mid() => High()', end: 'High()'}
      q: {start /0/0: 'High()', /0/1: 'High() => Low()', end: 'Low()'}
  - name: two-roots-keep-apart
    ast: 'Unit(Main(Lift()), Main(Nop()))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    facts:
      p: {'/0:start /1:start /1/0 /1:end': 'Low()', /0/0: 'Low() => High()', '/0:end': 'High()'}
  - name: equal-subterms-are-equal
    module: |
      control-flow rules node Pair(_, _)
      properties p: Peak
      property rules
        p(_.start) = Low()
        p(prev -> Pair(a, b)) = if a == b then High() else Mid()
        p(prev -> _) = p(prev)
    ast: 'Main(Pair(Nop(), Nop()))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: 'Low()', /0: 'Low() => High()', end: 'High()'}
  - name: equal-subterms-differ-in-position
    module: |
      control-flow rules node Pair(_, _)
      properties p: Peak
      property rules
        p(_.start) = Low()
        p(prev -> Pair(a, b)) = if position(a) == position(b) then High() else Mid()
        p(prev -> _) = p(prev)
    ast: 'Main(Pair(Nop(), Nop()))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: 'Low()', /0: 'Low() => Mid()', end: 'Mid()'}
  - name: one-subterm-has-one-position
    module: |
      control-flow rules node Pair(_, _)
      properties p: Peak
      property rules
        p(_.start) = Low()
        p(prev -> Pair(a, b)) = if position(b) == position(b) then High() else Mid()
        p(prev -> _) = p(prev)
    ast: 'Main(Pair(Nop(), Nop()))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: 'Low()', /0: 'Low() => High()', end: 'High()'}
