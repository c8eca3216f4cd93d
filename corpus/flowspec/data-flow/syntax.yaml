section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  A property rule names a property and has, in brackets, a name and a pattern around an arrow or a pattern with `.start`
  or `.end`; then `=` and an expression.
cases:
  - {name: forward, module: 'properties p: MaySet property rules p(prev -> A(x)) = p(prev)', accepted: true}
  - {name: backward, module: 'properties p: MaySet property rules p(A(x) -> next) = p(next)', accepted: true}
  - {name: start, module: 'properties p: MaySet property rules p(A(x).start) = {x}', accepted: true}
  - {name: end, module: 'properties p: MaySet property rules p(_.end) = {1}', accepted: true}
  - {name: variable-and-start, module: 'properties p: MaySet property rules p(x.start) = {x}', accepted: true}
  - {name: two-names, module: 'properties p: MaySet property rules p(prev -> A()) = {1} p(prev -> b) = {b}', accepted: true}
  - {name: alias-before-the-arrow, module: 'properties p: MaySet property rules p(x@A() -> next) = {x}', accepted: true}
  - {name: alias-after-the-arrow, module: 'properties p: MaySet property rules p(prev -> x@A()) = {x}', accepted: true}
  - name: end-rule-beside-forward-rules
    module: 'properties p: Map[name, MaySet] property rules p(_.end) = Map[name, MaySet].bottom p(prev -> A(x)) = {x |-> {1}} p(prev -> _) = p(prev)'
    accepted: true
    ruling: FLOWSPEC-R38.initial-rule
  - {name: two-patterns, module: 'property rules p(A() -> B()) = 1', accepted: false}
  - {name: two-wildcards, module: 'property rules p(_ -> _) = 1', accepted: false}
  - {name: two-arrows, module: 'property rules p(prev -> A() -> next) = 1', accepted: false}
  - {name: pattern-alone, module: 'property rules p(A()) = 1', accepted: false}
  - {name: empty-brackets, module: 'property rules p() = 1', accepted: false}
  - {name: dot-entry, module: 'property rules p(_.entry) = 1', accepted: false}
  - {name: dot-alone, module: 'property rules p(_.) = 1', accepted: false}
  - {name: no-dot, module: 'property rules p(_ start) = 1', accepted: false}
  - {name: start-without-a-pattern, module: 'property rules p(.start) = 1', accepted: false}
  - {name: arrow-and-end, module: 'property rules p(prev -> _.end) = 1', accepted: false}
  - {name: no-brackets, module: 'property rules p prev -> _ = 1', accepted: false}
  - {name: no-equals, module: 'property rules p(_.end) 1', accepted: false}
  - {name: no-body, module: 'property rules p(_.end) =', accepted: false}
