section: Modules
level: must
rule: Without the feature `spoofax` there are no literal patterns. We refuse its other forms too.
cases:
  - name: round-type-arguments
    module: 'properties p: MaySet(name)'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - name: external-imports
    module: 'imports a external b'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - name: wildcard-import
    module: 'imports a/-'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - name: external-properties
    module: 'properties p: MaySet external q: MaySet'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - name: namespace
    expr: 'Var{x}'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - name: from-list
    expr: 'Set.fromList(x)'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - name: where
    module: 'property rules p(prev -> _) = a where a = {}'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
  - {name: lookup, expr: '{1 |-> 5}[1]', error: syntax, ruling: FLOWSPEC-R43.without-the-feature, readings: {always-on: {value: 5}}}
  - {name: negative-pattern, expr: 'match x with | -1 => 1', accepted: false, ruling: FLOWSPEC-R10}
  - name: false-pattern
    expr: 'match x with | false => 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: in-an-imported-module
    module: 'imports a'
    modules: {a: 'module a functions f(s: Set(name)) = s'}
    expr: '0'
    error: syntax
    premises: [FLOWSPEC-R11.other-forms, FLOWSPEC-R43.without-the-feature]
  - name: on-in-an-imported-module
    features: [spoofax]
    module: 'imports a'
    modules: {a: 'module a functions f(s: Set(name)) = s'}
    expr: '0'
    value: 0
  - name: bare-map-join
    module: 'types Box = | Box(Map[int, MaySet])'
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
  - name: occurrence
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = {occurrence(t)}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
  - name: alt-syntax-line
    source: "#alt-syntax\nmodule m"
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.without-the-feature
    readings: {always-on: {accepted: true}}
